//! The key of a cast: a constant that describes it, and whose address selects its column.
//!
//! Constants share an address only if they are equal. One that the compiler has duplicated costs
//! another slot, and leads to the same column. No `static` stands at the site, so a generic site has
//! a key for each instantiation.

use super::columns::STRIDE;
use crate::borrow::Claim;
use crate::check::Root;
use crate::record::{Query, RootInfo, Who};
use crate::table::Miss;
use crate::types::{Type, wide};

/// What selects the column of a cast, and makes its query if it has none yet.
pub struct ColumnKey {
    /// It is part of the key, so a source that misdescribes its objects is never warm.
    pub(crate) source: &'static Type,
    pub(crate) root: &'static RootInfo,
    pub(crate) target: &'static Type,
    claims: fn(&mut Query, &RootInfo),
    pub(crate) source_is_concrete: bool,
    pub(crate) target_is_concrete: bool,
}

const _: () = assert!(size_of::<ColumnKey>() >= STRIDE);

impl ColumnKey {
    /// The key of a cast from `S` to `Target` in `R`.
    pub(crate) const fn new<S: ?Sized, R: ?Sized + Root, Target: ?Sized, Claims: Claim>() -> Self {
        Self {
            source: Type::of::<S>(),
            root: R::INFO,
            target: Type::of::<Target>(),
            claims: Claims::apply,
            source_is_concrete: !wide::is_wide::<S>(),
            target_is_concrete: !wide::is_wide::<Target>(),
        }
    }

    #[inline]
    pub(super) fn address(&self) -> usize {
        core::ptr::from_ref(self).addr()
    }

    /// Stands for the root where no lock is held. Copies of its info only cost more slots.
    pub(super) fn root_address(&self) -> usize {
        core::ptr::from_ref(self.root).addr()
    }

    /// A miss of this cast in a table.
    pub(crate) fn miss(&self, table: usize, who: Who) -> Miss {
        let (source, source_is_concrete) = (self.source, self.source_is_concrete);
        Miss { table, who, source, source_is_concrete, root: self.root.ty, target: self.target }
    }

    pub(super) fn query(&self) -> Query {
        let (target, root) = (self.target.id(), self.root);
        let mut query = Query::plain(target);
        (self.claims)(&mut query, root);
        // Here every member, the root and the target are `'static`. No claim can add to that, so
        // casts that differ only in their claims share a column.
        let is_bare = !root.has_parameters && !root.has_associated_types;
        if is_bare
            && query.target_places.is_empty()
            && !query.unchecked
            && root.members_are_static()
        {
            return Query::plain(target);
        }
        query
    }
}
