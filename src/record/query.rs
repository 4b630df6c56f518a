//! What a cast asks of a table, and what it has proved to the compiler.

use super::auto_traits::AutoTraits;
use super::entry::Entry;
use super::parameters::{Lifetime, Place};
use alloc::vec::Vec;
use core::any::TypeId;

/// One question to a table. Every distinct query has a column.
#[derive(Clone, PartialEq)]
pub struct Query {
    pub(crate) target: TypeId,
    /// The lifetimes written in the target. Its other positions hold `'static`.
    pub(crate) target_places: Vec<Place>,
    pub(crate) root_places: Vec<Place>,
    /// Whether the root's other positions hold `'static` too.
    pub(crate) root_is_closed: bool,
    /// The cast's `'long: 'short` predicates.
    pub(crate) outlives: Vec<(Lifetime, Lifetime)>,
    pub(crate) object_is_static: bool,
    /// Whether the target has the root as a supertrait, rather than being admitted.
    pub(crate) in_graph: bool,
    /// The auto traits of the source, where the target may hide some.
    pub(crate) source_has: AutoTraits,
    /// That source, where only the list of a member's generic impl can tell more of it.
    pub(crate) unknown_source: Option<TypeId>,
    /// Whether lifetimes are to be ignored.
    pub(crate) unchecked: bool,
}

impl Query {
    /// The query of a cast to a trait of the graph that says nothing of lifetimes.
    pub(crate) fn plain(target: TypeId) -> Self {
        Self {
            target,
            target_places: Vec::new(),
            root_places: Vec::new(),
            root_is_closed: false,
            outlives: Vec::new(),
            object_is_static: false,
            in_graph: true,
            source_has: AutoTraits::NONE,
            unknown_source: None,
            unchecked: false,
        }
    }

    /// Whether the compiler has found the target to be `'static`.
    #[inline]
    pub(crate) fn target_is_static(&self) -> bool {
        self.target_places.iter().all(|place| place.lifetime == 0)
    }

    /// Whether the root is `'static`, where an object has it through the impl `member`.
    pub(crate) fn has_static_root(&self, member: &Entry) -> bool {
        member.is_plain()
            || member.root.is_some_and(|root| !root.has_parameters)
            || self.root_is_closed && self.root_places.iter().all(|place| place.lifetime == 0)
    }
}
