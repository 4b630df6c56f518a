//! What is recorded of a root.

use super::auto_traits::TraitInfo;
use super::entry::Entry;
use super::parameters::Place;
use crate::types::Type;
use core::any::Any;

/// What `#[cast_root]` records.
pub struct RootInfo {
    /// The root's trait object.
    pub ty: &'static Type,
    /// Its auto traits.
    pub info: TraitInfo,
    /// The admitted traits, or `None` if it admits them all.
    pub admits: Option<&'static [&'static Type]>,
    /// `for<'x> fn(&'x dyn Root)`, and the same with `dyn Root + 'static`. The Reference gives the
    /// first the object bound `'x`, unless a supertrait makes the trait `'static`. The root's own
    /// lifetimes are bound here too, so that `trait Root<'a>: 'a` cannot pass for `'static`.
    pub default_bound: [&'static Type; 2],
    /// The place of each lifetime parameter.
    pub places: &'static [Place],
    /// Whether it has lifetime or type parameters.
    pub has_parameters: bool,
    /// Whether its trait objects name associated types of its own.
    pub has_associated_types: bool,
}

impl RootInfo {
    /// The root `dyn Any`.
    pub(crate) const ANY: Self = Self {
        ty: Type::of::<dyn Any>(),
        info: TraitInfo::new::<dyn Any + Send, dyn Any + Sync, dyn Any + Send + Sync>([false; 3]),
        admits: None,
        default_bound: [Type::of::<fn(&dyn Any)>(), Type::of::<fn(&(dyn Any + 'static))>()],
        places: &[],
        has_parameters: false,
        has_associated_types: false,
    };

    /// Whether some chain of supertraits makes every member `'static`.
    pub(crate) fn members_are_static(&self) -> bool {
        self.default_bound[0].id() == self.default_bound[1].id()
    }

    /// Whether a target that implements the root by hand can tie its associated types to its
    /// parameters otherwise than a member does.
    pub(crate) fn may_be_masked(&self) -> bool {
        self.has_parameters && self.has_associated_types
    }

    /// Whether an entry's trait can be a target under this root, as far as is known at run time.
    #[inline]
    pub(crate) fn accepts(&self, entry: &Entry) -> bool {
        let is_listed = |list: &[&Type]| list.iter().any(|it| it.id() == entry.target.id());
        entry.info.in_graph || self.admits.is_none_or(is_listed)
    }
}
