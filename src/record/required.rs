//! The admitted traits that every member has, as in `#[cast_root(admits(Debug))] trait R: Debug`.
//! They need no registration: the root makes their entries.

use super::entry::Entry;
use alloc::vec::Vec;
use core::mem::transmute;

/// The entry of one such trait for one member.
pub struct Required {
    pub(crate) entry: Entry,
    /// Whether it holds for a member that borrows.
    pub(crate) for_any_member: bool,
    /// Whether it holds for a root whose arguments borrow.
    pub(crate) for_any_arguments: bool,
}

/// Lists them for one member.
pub type ListRequired = fn() -> Vec<Required>;

/// On a type that stands for one member and one root: the admitted traits that the root requires.
///
/// A macro sees only the root's direct supertraits. For the others it asks whether `T: Root` gives
/// `T: Admitted`. The compiler says yes without regard to lifetimes, and only then rejects a program
/// for which `T` would have to be `'static`, as with `Any`. So that is asked of `'static` types.
///
/// # Safety
/// Only `#[cast_root]` implements it. Its methods do nothing but list entries.
pub unsafe trait Requires {
    /// Adds the direct supertraits, each with whether it mentions none of the root's parameters.
    fn direct(&self, add: &mut dyn FnMut(Option<Entry>, bool));

    /// Adds the others.
    fn indirect(&self, add: &mut dyn FnMut(Option<Entry>))
    where
        Self: 'static;
}

/// Lists what `requires` requires.
pub fn list_required(requires: &dyn Requires) -> Vec<Required> {
    let mut list = Vec::new();
    let mut add = |entry: Option<Entry>, for_any_member, for_any_arguments| {
        list.extend(entry.map(|entry| Required { entry, for_any_member, for_any_arguments }));
    };
    requires.direct(&mut |entry, is_fixed| add(entry, true, is_fixed));
    // SAFETY: only a lifetime changes, and compiled code does not depend on it. The entries are
    // those of the same types at `'static`, and are marked as holding only there.
    let requires = unsafe { transmute::<&dyn Requires, &(dyn Requires + 'static)>(requires) };
    requires.indirect(&mut |entry| add(entry, false, false));
    list
}
