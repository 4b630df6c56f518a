//! The lifetimes and auto traits that a cast claims, as bounds for the compiler to check.

use crate::check::{BoundedBy, Root};
use crate::types::{Lt, Witness};

/// The source's object outlives `'o`.
pub struct Bounded<'o, S: ?Sized>(Witness<Lt<'o>>, Witness<S>);

impl<S: ?Sized> Bounded<'_, S> {
    const IT: Self = Self(Witness::IT, Witness::IT);
}

/// For `unchecked_cast!`, which checks no bound.
///
/// # Safety
/// The result of the cast is not used as if the object lived longer than it does.
#[cfg_attr(not(debug_assertions), inline(always))]
pub unsafe fn assume_outlives<'o, S: ?Sized>(_: Witness<S>) -> Bounded<'o, S> {
    Bounded::IT
}

/// Checks that a witness is about this source.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn bound_of<'o, S: ?Sized>(_: Witness<S>, bound: Bounded<'o, S>) -> Bounded<'o, S> {
    bound
}

/// Finds the bound of a source `S` that may be a generic root.
///
/// `dyn Node<'a> + 'static` is not `'static`, though its object is. Only where the source is known
/// to be that very type can the bound be read off.
pub struct MaybeRoot<S: ?Sized>(pub Witness<S>);

impl<'source, S: ?Sized + BoundedBy<'source>> MaybeRoot<S> {
    /// The source is such a root.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __rootcast_bound<'o>(self) -> Bounded<'o, S>
    where
        'source: 'o,
    {
        Bounded::IT
    }
}

/// Any other source must outlive the bound as a whole.
pub trait AnySource<'o, S: ?Sized + 'o>: Sized {
    /// `Box<dyn Widget + 'a>` gives `Bounded<'a, _>`, since `dyn Widget + 'a` outlives `'a`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __rootcast_bound(self) -> Bounded<'o, S> {
        Bounded::IT
    }
}

impl<'o, S: ?Sized + 'o> AnySource<'o, S> for MaybeRoot<S> {}

/// `dyn AutoTraits + Send` is a type only if `Send` is an auto trait.
pub trait AutoTraits {}

/// Checks, by the coercion in the closure, that `Key` is `U` without its auto traits.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn same_trait<U: ?Sized, Key: ?Sized>(
    _: Witness<U>,
    _: Witness<Key>,
    _: fn(*const U) -> *const Key,
) {
}

/// Checks that two witnesses are of one type.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn same_type<T: ?Sized>(_: Witness<T>, _: Witness<T>) {}

/// Checks that a target or a root in which no lifetime is written has none.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn has_no_lifetime<T: ?Sized + 'static>(_: Witness<T>) {}

/// Checks `'long: 'short`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn outlives<'long: 'short, 'short: 'short>() {}

/// A lifetime in a target that is `'static` or was written before.
pub struct Again<'a>(Lt<'a>);

/// On a root's lifetime parameters: they agree, one by one, with those written in a target.
///
/// `cast!(node to dyn Name<'a>)` from a `dyn Node<'n>` asks `(Lt<'n>, ()): Agrees<(Lt<'a>, ())>`,
/// which makes `'a` and `'n` one lifetime.
///
/// # Safety
/// Only this module implements it.
#[diagnostic::on_unimplemented(
    message = "the target has a lifetime that the root does not carry",
    label = "a cast cannot choose this lifetime",
    note = "name the root, or write `'static` and end the cast with `in dyn Root + 'static`"
)]
pub unsafe trait Agrees<Written> {}

// SAFETY: it is this module's.
#[diagnostic::do_not_recommend]
unsafe impl<T> Agrees<()> for T {}
// SAFETY: it is this module's.
#[diagnostic::do_not_recommend]
unsafe impl<Rest> Agrees<(Again<'_>, Rest)> for () where (): Agrees<Rest> {}
// SAFETY: it is this module's.
#[diagnostic::do_not_recommend]
unsafe impl<'a, T: Agrees<Rest>, Rest> Agrees<(Again<'a>, Rest)> for (Lt<'a>, T) {}
// SAFETY: it is this module's.
#[diagnostic::do_not_recommend]
unsafe impl<'a, T: Agrees<Rest>, Rest> Agrees<(Lt<'a>, Rest)> for (Lt<'a>, T) {}

/// Checks that a root which was left out has no lifetime outside its lifetime parameters.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn has_only_own_lifetimes<R: ?Sized + Root<Others: 'static>>(_: Witness<R>) {}
