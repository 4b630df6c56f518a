//! `implements!` and `register_now!`, which speak of a `'static` type and need no object.

use super::methods::Statics;
use crate::check::{OneRootOrUseTheCastMacro, Root, TargetOf, Within};
use crate::lookup::{ColumnKey, LOOKUP};
use crate::record::Entry;
use crate::types::{Witness, erased};
use core::any::Any;
use core::ptr::NonNull;

/// Whether an object of the type `X` would cast to `U` in `R`.
#[must_use]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn implements<X, U, R>(_: Witness<X>, _: Witness<U>, _: Witness<R>) -> bool
where
    X: Within<R> + 'static,
    U: ?Sized + TargetOf<R> + 'static,
    R: ?Sized + Root + 'static,
{
    if X::IN_ANY && erased::<U>() == erased::<dyn Any>() {
        return true;
    }
    let key = const { &ColumnKey::new::<X, R, U, Statics>() };
    // SAFETY: `X` is a member of the key's root.
    unsafe { LOOKUP.find_member(NonNull::dangling(), X::who_is_type(), key) }.hit().is_some()
}

/// The root of an `implements!` that leaves it out.
#[inline(always)]
pub fn only_root_of<X, R: ?Sized, How>(_: Witness<X>) -> Witness<R>
where
    X: OneRootOrUseTheCastMacro<R, How>, // Name the root: end with `in dyn Root`.
{
    Witness::IT
}

/// Joins an entry to the tables, unless that has been done. Any entry that safe code can get is true.
#[inline]
pub fn register_now(entry: &'static Entry) {
    LOOKUP.register_once(entry);
}
