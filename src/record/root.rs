//! What is recorded of a root.

use super::entry::Entry;
use super::parameters::Place;
use crate::types::Type;

/// What `#[cast_root]` records.
pub struct RootInfo {
    /// The admitted traits.
    pub admits: &'static [&'static Type],
    /// Whether a supertrait makes every member `'static`.
    pub members_are_static: bool,
    /// The place of each lifetime parameter.
    pub places: &'static [Place],
    /// Whether it has lifetime or type parameters.
    pub has_parameters: bool,
    /// Whether its trait objects name associated types of its own.
    pub has_associated_types: bool,
}

impl RootInfo {
    /// Whether a target that implements the root by hand can tie its associated types to its
    /// parameters otherwise than a member does.
    pub(crate) fn may_be_masked(&self) -> bool {
        self.has_parameters && self.has_associated_types
    }

    /// Whether an entry's trait can be a target under this root, as far as is known at run time.
    #[inline]
    pub(crate) fn accepts(&self, entry: &Entry) -> bool {
        entry.in_graph || self.admits.iter().any(|admitted| admitted.id() == entry.target.id())
    }
}
