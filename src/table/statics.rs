//! Decides a cell where nothing borrows, which is all that most programs need.
//!
//! A type is `'static` when each of its free lifetimes is. Two such types with the same id are
//! therefore the same type, and the tables have matched the ids already. Only where these functions
//! say no does a cast depend on footprints, or on the deductions about borrowed data.
//! `docs/soundness.md` gives the argument.

use crate::record::{Entry, Origin, Query};

/// Whether `entry` is an impl of the very target of `query`, for the very type of every object
/// whose root impl is `member`, because all four are `'static`.
#[inline]
pub(crate) fn answers(member: &Entry, entry: &Entry, origin: Origin, query: &Query) -> bool {
    let holds_where_static = match origin {
        // It was checked for all lifetimes that meet its `'b: 'a` predicates, as `'static` does.
        Origin::Slice => true,
        // It was checked at the parameters of the impl that the object came through.
        Origin::Own => entry.parameters().target.is_static() || fixes_parameters(member, query),
        // It follows from the root's own bounds.
        Origin::Required { for_any_member, for_any_arguments } => {
            return query.target_is_static()
                && (for_any_member || object_is_static(member, query))
                && (for_any_arguments || query.has_static_root(member));
        }
    };
    holds_where_static && is_type(member, query)
}

/// Whether both the target of `query` and every object whose root impl is `member` are `'static`.
#[inline]
pub(crate) fn is_type(member: &Entry, query: &Query) -> bool {
    object_is_static(member, query) && query.target_is_static()
}

#[inline]
fn object_is_static(member: &Entry, query: &Query) -> bool {
    member.is_plain()
        || query.object_is_static
        || member.parameters().member.is_static()
        || member.root.is_some_and(|root| root.members_are_static())
}

/// Whether a `'static` object makes every parameter of its root impl `'static`. The compiler demands
/// that the type and the root determine each type parameter, but lets a lifetime stand free.
fn fixes_parameters(member: &Entry, query: &Query) -> bool {
    query.has_static_root(member) && member.parameters().shared == 0
}
