//! A root impl, with what holds of its type parameters under every cast.

use super::lifetime_free::is_lifetime_free;
use crate::record::Entry;
use core::any::TypeId;

/// The impl that makes a type a member of a root.
#[derive(Clone, Copy)]
pub(crate) struct RootImpl {
    pub(crate) entry: &'static Entry,
    /// Its loose type parameters that cannot borrow, whatever the cast.
    pub(super) settled: u32,
}

impl RootImpl {
    /// `is_plain_member` says whether a type has a root impl with no parameter, of this same root.
    /// Only the `'static` form of such a type implements the root.
    pub(crate) fn new(entry: &'static Entry, is_plain_member: impl Fn(TypeId) -> bool) -> Self {
        let mut settled = 0;
        if let Some(generic) = entry.generic() {
            for (index, argument) in generic.loose.iter().map(|ty| ty.id()).enumerate() {
                let is_member = generic.members >> index & 1 == 1;
                let is_settled =
                    is_lifetime_free(argument) || is_member && is_plain_member(argument);
                settled |= u32::from(is_settled) << index;
            }
        }
        Self { entry, settled }
    }
}
