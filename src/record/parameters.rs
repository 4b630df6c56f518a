//! What an entry records of an impl with lifetime, type or const parameters.

use super::entry::{Anchor, Entry};
use crate::types::Type;
use core::any::TypeId;

/// Where an impl's parameters stand.
pub struct Parameters {
    /// The implementing type.
    pub member: &'static Spelling,
    /// The trait.
    pub target: &'static Spelling,
    /// The impl's `'long: 'short` predicates.
    pub outlives: &'static [(Lifetime, Lifetime)],
    /// Whether the entry holds only beside its root impl, and so is ignored in the slice. That is so if
    /// the impl has type or const parameters, and so may have any `where` clause, and for a required trait.
    pub is_instance: bool,
    /// The last lifetime that belongs to the impl. A later one is elided in its `also` list.
    pub shared: Lifetime,
    /// Set in the entry of a generic impl, but not in those of its `also` list.
    pub generic: Option<&'static Generic>,
}

impl Parameters {
    /// Those of an impl that has none.
    pub(super) const NONE: Self = Self {
        member: &Spelling::NONE,
        target: &Spelling::NONE,
        outlives: &[],
        is_instance: false,
        shared: 0,
        generic: None,
    };

    /// Those of a trait that a root requires. Its entry answers only where that root lists it.
    pub const REQUIRED: &Self = &Self { is_instance: true, ..Self::NONE };
}

/// Where an impl's parameters stand in one type. Every other position holds `'static`.
pub struct Spelling {
    /// One place for each lifetime that is written. They do not overlap.
    pub places: &'static [Place],
    /// Where a lifetime is written twice, the same positions again as one place a lifetime. An
    /// alias can do likewise, and only places of equal extent can be matched.
    pub merged: &'static [Place],
    /// The bit set of the [`Generic::loose`] parameters that may put lifetimes in the type.
    pub mentions: u32,
    /// Those of them that must be `'static` if the type is.
    pub exposes: u32,
}

/// One instantiation of a generic root impl.
pub struct Generic {
    /// The impl.
    pub anchor: &'static Anchor,
    /// The arguments for the type parameters that have no `'static` bound.
    pub loose: &'static [&'static Type],
    /// The bit set of those that implement this same root.
    pub members: u32,
    /// The `also` or `castable` list. These hold for this impl's objects only.
    pub also: &'static [Entry],
}

impl Spelling {
    /// A type in which no parameter stands.
    pub const NONE: Self = Self { places: &[], merged: &[], mentions: 0, exposes: 0 };

    /// Whether the type is `'static` whatever the impl's parameters are.
    pub(crate) fn is_static(&self) -> bool {
        self.mentions == 0 && self.places.iter().all(|place| place.lifetime == 0)
    }
}

/// A lifetime of one impl or one cast: 0 is `'static`, and the others count from 1.
pub(crate) type Lifetime = u8;

/// The positions of a type that one lifetime in its spelling fills.
#[derive(Clone, Copy)]
pub struct Place {
    pub(crate) footprint: fn() -> Option<TypeId>,
    pub(crate) lifetime: Lifetime,
}

impl Place {
    pub(crate) fn footprint(&self) -> Option<TypeId> {
        (self.footprint)()
    }
}

impl PartialEq for Place {
    fn eq(&self, other: &Self) -> bool {
        self.lifetime == other.lifetime && self.footprint() == other.footprint()
    }
}
