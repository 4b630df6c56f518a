//! Decides whether an entry belongs in a cell: by `statics` if it can, and else by `borrow`.

use super::statics;
use crate::borrow;
use crate::borrow::RootImpl;
use crate::record::{Entry, Origin, Query};

/// Whether `entry` may answer `query` for the objects of a member. Their ids match already.
///
/// A member of `dyn Any` has no root impl. It is `'static`, and the entry is from the slice.
#[inline]
pub(super) fn answers(
    member: Option<RootImpl>,
    entry: &Entry,
    origin: Origin,
    query: &Query,
) -> bool {
    let Some(member) = member else { return query.unchecked || query.target_is_static() };
    query.unchecked
        || statics::answers(member.entry, entry, origin, query)
        || matches!(origin, Origin::Slice | Origin::Own)
            && borrow::answers(member, entry, origin, query)
}

/// Whether the objects of a member have the concrete type of `query`. Their ids match already.
pub(super) fn is_type(member: Option<RootImpl>, query: &Query) -> bool {
    let Some(member) = member else { return query.unchecked || query.target_is_static() };
    query.unchecked || statics::is_type(member.entry, query) || borrow::is_type(member, query)
}
