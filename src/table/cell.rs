//! Decides whether an entry belongs in a cell: by `statics` if it can, and else by `borrow`.

use super::statics;
use crate::borrow;
use crate::borrow::RootImpl;
use crate::record::{Entry, Origin, Query};

/// Whether `entry` may answer `query` for the objects of a member. Their ids match already.
#[inline]
pub(super) fn answers(member: RootImpl, entry: &Entry, origin: Origin, query: &Query) -> bool {
    query.unchecked
        || statics::answers(member.entry, entry, origin, query)
        || borrow::answers(member, entry, origin, query)
}

/// Whether the objects of a member have the concrete type of `query`. Their ids match already.
pub(super) fn is_type(member: RootImpl, query: &Query) -> bool {
    query.unchecked || statics::is_type(member.entry, query) || borrow::is_type(member, query)
}
