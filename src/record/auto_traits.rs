//! `Send` and `Sync` at run time, for a target that hides them in an alias or a type parameter.
//!
//! Where a cast spells out `dyn Store + Send`, the macro asks the tables for `dyn Store`, and the
//! compiler checks the source. Given only `U`, it cannot. So each entry lists the ids of its trait
//! with those auto traits, and the tables work out both what `U` adds and what the source has.

use crate::types::erased;
use core::any::TypeId;

/// A subset of `Send` and `Sync`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct AutoTraits(u8);

impl AutoTraits {
    pub(crate) const NONE: Self = Self(0);

    const fn new(send: bool, sync: bool) -> Self {
        Self(send as u8 | (sync as u8) << 1)
    }

    pub(crate) fn and(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(crate) fn covers(self, other: Self) -> bool {
        self.and(other) == self
    }
}

/// What is known of a trait besides its id.
#[derive(Clone, Copy)]
pub struct TraitInfo {
    /// Whether it has some root as a supertrait.
    pub(crate) in_graph: bool,
    /// The auto traits among its supertraits.
    pub(crate) implied: AutoTraits,
    variants: Option<fn() -> [TypeId; 3]>,
}

impl TraitInfo {
    /// For a trait `T` whose objects are `Send` and `Sync` as given. The arguments are
    /// `dyn T + Send`, `dyn T + Sync` and `dyn T + Send + Sync`.
    pub const fn new<WithSend: ?Sized, WithSync: ?Sized, WithBoth: ?Sized>(
        [in_graph, send, sync]: [bool; 3],
    ) -> Self {
        let variants = Some(ids::<WithSend, WithSync, WithBoth> as _);
        Self { in_graph, implied: AutoTraits::new(send, sync), variants }
    }

    /// For a trait that is spelled with a macro, so that no other copy of it can be trusted.
    pub const fn bare(in_graph: bool) -> Self {
        Self { in_graph, implied: AutoTraits::NONE, variants: None }
    }

    /// The ids of the trait with auto traits added, each with what it adds.
    pub(crate) fn variants(&self) -> impl Iterator<Item = (TypeId, AutoTraits)> + use<> {
        let added = [(true, false), (false, true), (true, true)];
        let added = added.map(|(send, sync)| AutoTraits::new(send, sync));
        self.variants.into_iter().flat_map(move |ids| ids().into_iter().zip(added))
    }

    /// What `ty` adds to this trait, whose own id is `plain`. `None` if it is another type.
    pub(crate) fn added_by(&self, plain: TypeId, ty: TypeId) -> Option<AutoTraits> {
        if ty == plain {
            return Some(AutoTraits::NONE);
        }
        self.variants().find(|(id, _)| *id == ty).map(|(_, added)| added)
    }
}

fn ids<A: ?Sized, B: ?Sized, C: ?Sized>() -> [TypeId; 3] {
    [erased::<A>(), erased::<B>(), erased::<C>()]
}
