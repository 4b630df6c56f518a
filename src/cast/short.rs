//! The common cast, as two calls: `pointer.site().cast(Target)`.
//!
//! `check::site::short` has its checks. The macros make the second call in an `unsafe` block.

use super::convert::{conclude, look};
use super::error::TraitCastError;
use crate::borrow::Claim;
use crate::check::{
    AtBound, Bare, In, Lasts, Lens, LooksInside, Names, NoRoot, Root, RoutedIn, Within, Wrapper,
};
use crate::lookup::Answer;
use crate::pointer::TraitCast;
use crate::types::Witness;

/// A pointer, and `In<Root>` or `NoRoot`.
pub struct Site<P, Named>(P, Witness<Named>);

/// Starts a cast. As the receiver of a method, a `&mut` is reborrowed rather than moved.
pub trait Start: Sized {
    /// The site of a cast that names no root.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __rootcast_site(self) -> Site<Self, NoRoot> {
        Site(self, Witness::IT)
    }

    /// The site of a cast in `R`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __rootcast_site_in<R: ?Sized>(self) -> Site<Self, In<R>> {
        Site(self, Witness::IT)
    }
}

impl<P> Start for P {}

/// On `()` for `cast!`, and on `bool` for `try_cast!`: what a failed cast of `P` gives.
pub trait Failure<P, Error> {
    /// Converts the result of `try_cast!`.
    fn of<T>(result: Result<T, TraitCastError<P>>) -> Result<T, Error>;
}

impl<P> Failure<P, P> for () {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn of<T>(result: Result<T, TraitCastError<P>>) -> Result<T, P> {
        super::plain(result)
    }
}

impl<P> Failure<P, TraitCastError<P>> for bool {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn of<T>(result: Result<T, TraitCastError<P>>) -> Result<T, TraitCastError<P>> {
        result
    }
}

/// On `In<Root>` or `NoRoot`: `P` leads through the lens `L` to a source that may be cast to the trait object
/// `U`, whose bound is `'o`, and which `F` gives at every bound. The compiler infers the rest.
///
/// # Safety
/// Only the one impl implements it.
pub unsafe trait Casts<'o, P, L, F: ?Sized, U: ?Sized, Output, Error, Picks, Inferred> {
    /// Casts.
    ///
    /// # Safety
    /// `F` is `dyn for<'o> AtBound<'o, dyn Trait + 'o>`, and `U` is that at `'o`.
    unsafe fn finish(pointer: P) -> Result<Output, Error>;
}

// SAFETY: this is the one impl.
unsafe impl<'o, P, Named, L, F, U: ?Sized, O, E, Naming, Route, Bound, Fails, S, R, Key, Tag>
    Casts<
        'o,
        P,
        L,
        F,
        U,
        O,
        E,
        (Naming, Route, Bound, Fails),
        (*const S, *const R, *const Key, Tag),
    > for Named
where
    P: TraitCast<L::Around<U>, Output = O, Source = L::Around<S>>,
    L: Lens,
    F: ?Sized + AtBound<'static, Key>,
    Named: Names<R, F, S, Key, (Naming, Route), Tag>,
    R: ?Sized + Finds<S>,
    S: ?Sized + Lasts<'o, Bound>,
    Key: ?Sized + RoutedIn<R, Route>,
    Fails: Failure<P, E>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    unsafe fn finish(pointer: P) -> Result<O, E> {
        let answer = R::look::<P, L, U, Key, (Named::Claims, Key::Claims)>(&pointer);
        // SAFETY: the vtable is that of the object's type for `U`, whose bound the object outlives.
        // `U` has no other lifetime, or else it is the root.
        Fails::of(unsafe { conclude::<P, L, U>(pointer, answer) })
    }
}

/// On a root: it can look up an `S`. With the root as `Self`, an unknown one gives no second error.
///
/// # Safety
/// Only the blanket impl implements it.
pub unsafe trait Finds<S: ?Sized> {
    /// As [`look`].
    fn look<P, L: Lens, U: ?Sized, Key: ?Sized, Claims: Claim>(pointer: &P) -> Answer
    where
        P: TraitCast<L::Around<U>, Source = L::Around<S>>;
}

// SAFETY: this is the blanket impl.
unsafe impl<R: ?Sized + Root, S: ?Sized + Within<R>> Finds<S> for R {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn look<P, L: Lens, U: ?Sized, Key: ?Sized, Claims: Claim>(pointer: &P) -> Answer
    where
        P: TraitCast<L::Around<U>, Source = L::Around<S>>,
    {
        look::<P, L, S, R, U, Key, ()>(pointer, Witness::<Claims>::IT)
    }
}

impl<P: TraitCast<(), Source = W>, W, Named: LooksInside<W::Inner>> Site<P, Named>
where
    W: ?Sized + Wrapper,
{
    /// Casts through a cell or lock. Being inherent, this comes before [`Direct`]'s.
    ///
    /// # Safety
    /// As for that method.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub unsafe fn __rootcast_cast<
        'o,
        F: ?Sized + AtBound<'o, U>,
        U: ?Sized,
        O,
        E,
        Picks,
        Inferred,
    >(
        self,
        _: Witness<F>,
        _: Picks,
    ) -> Result<O, E>
    where
        Named: Casts<'o, P, W::Lens, F, U, O, E, Picks, Inferred>,
    {
        // SAFETY: the caller's promise.
        unsafe { Named::finish(self.0) }
    }
}

/// Any other pointer leads to the object itself.
pub trait Direct<P, Named>: Sized {
    /// The pointer.
    fn __rootcast_pointer(self) -> P;

    /// Casts to the trait object of `F`.
    ///
    /// # Safety
    /// `F` is `dyn for<'o> AtBound<'o, dyn Trait + 'o>`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    unsafe fn __rootcast_cast<'o, F: ?Sized + AtBound<'o, U>, U: ?Sized, O, E, Picks, Inferred>(
        self,
        _: Witness<F>,
        _: Picks,
    ) -> Result<O, E>
    where
        Named: Casts<'o, P, Bare, F, U, O, E, Picks, Inferred>,
    {
        // SAFETY: the caller's promise.
        unsafe { Named::finish(self.__rootcast_pointer()) }
    }
}

impl<P, Named> Direct<P, Named> for Site<P, Named> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __rootcast_pointer(self) -> P {
        self.0
    }
}
