//! The common cast, as two calls: `pointer.site().cast(Target)`.
//!
//! `check::site::short` has its checks. Both calls are safe: safe code can get an [`AtEveryBound`] from a
//! cast, so they must be sound for any pointer and any picks.
//!
//! Every parameter and bound here is paid for at each site, so measure a change with the report's `--compile`.

use super::convert::{conclude, look};
use super::error::TraitCastError;
use crate::borrow::Claim;
use crate::check::{
    AtBound, Bare, In, Lasts, Lens, LookedThrough, Names, NoRoot, Root, RoutedIn, Within, Wrapper,
};
use crate::lookup::Answer;
use crate::pointer::TraitCast;
use crate::types::Witness;

/// A pointer, and `In<Root>` or `NoRoot`.
pub struct Site<P, Named>(P, Witness<Named>);

/// The target of a cast, as `dyn for<'o> AtBound<'o, dyn Trait + 'o>`.
pub struct AtEveryBound<F: ?Sized>(Witness<F>);

/// Names the target of a cast.
///
/// # Safety
/// `F` is `dyn for<'o> AtBound<'o, dyn Trait + 'o>`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub unsafe fn at_every_bound<F: ?Sized>() -> AtEveryBound<F> {
    AtEveryBound(Witness::IT)
}

/// The two calls.
pub trait Calls: Sized {
    /// The site of a cast that names no root. As a receiver, a `&mut` is reborrowed rather than moved.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __rootcast_site(self) -> Site<Self, NoRoot> {
        Site(self, Witness::IT)
    }

    /// The site of a cast in `R`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __rootcast_site_in<R: ?Sized>(self) -> Site<Self, In<R>> {
        Site(self, Witness::IT)
    }

    /// On a site whose pointer leads to the object itself: casts to the trait object of `F`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __rootcast_cast<'o, F, U: ?Sized, Key: ?Sized, Outcome, Picks, Inferred>(
        self,
        _: AtEveryBound<F>,
        _: Picks,
    ) -> Outcome
    where
        F: ?Sized + AtBound<'o, U> + AtBound<'static, Key>,
        Picks: Casts<'o, Self, Bare, U, Key, Outcome, Picks, Inferred>,
    {
        // SAFETY: with an `F` that `at_every_bound` takes, `U` is `Key` with the bound `'o`.
        unsafe { Picks::finish(self) }
    }
}

impl<T> Calls for T {}

impl<P: TraitCast<(), Source: LookedThrough<Named>>, Named> Site<P, Named> {
    /// Casts through a cell or lock. Being inherent, this comes before the method of [`Calls`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __rootcast_cast<'o, F, U: ?Sized, Key: ?Sized, Outcome, Picks, Inferred>(
        self,
        _: AtEveryBound<F>,
        _: Picks,
    ) -> Outcome
    where
        F: ?Sized + AtBound<'o, U> + AtBound<'static, Key>,
        Picks: Casts<'o, Self, <P::Source as Wrapper>::Lens, U, Key, Outcome, Picks, Inferred>,
    {
        // SAFETY: as there.
        unsafe { Picks::finish(self) }
    }
}

/// On any type: the pointer of `Site` leads through the lens `L` to a source that may be cast to the trait
/// object `U`, which is `Key` with the bound `'o`. The compiler infers the rest.
///
/// Two things keep it cheap. It is asked of the picks, the last argument, so the compiler starts no check
/// before it can finish it. And it names no binder, which would differ between sites, so the borrow checker
/// proves it once for all sites of one target. An impl for the picks alone would be quoted in every error.
///
/// # Safety
/// Only this module implements it.
pub unsafe trait Casts<'o, Site, L, U: ?Sized, Key: ?Sized, Outcome, Picks, Inferred> {
    /// The pointer of `Site`.
    type Pointer;

    /// Looks up `Key` for the object. That has no lifetime but its bound, or else it is the root.
    fn look(pointer: &Self::Pointer) -> Answer;

    /// Casts.
    ///
    /// # Safety
    /// `U` is `Key` with the bound `'o`.
    unsafe fn finish(site: Site) -> Outcome;
}

// SAFETY: it is this module's.
unsafe impl<'o, P, Named, L, U: ?Sized, Key, O, Naming, Route, Bound, S, R, Tag, Any>
    Casts<
        'o,
        Site<P, Named>,
        L,
        U,
        Key,
        Result<O, P>,
        (Naming, Route, Bound),
        (*const S, *const R, Tag),
    > for Any
where
    P: TraitCast<L::Around<U>, Output = O, Source = L::Around<S>>,
    L: Lens,
    Named: Names<R, S, Key, (Naming, Route), Tag>,
    R: ?Sized + Finds<S>,
    S: ?Sized + Lasts<'o, Bound>,
    Key: ?Sized + RoutedIn<R, Route>,
{
    type Pointer = P;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn look(pointer: &P) -> Answer {
        R::look::<P, L, U, Key, (Named::Claims, Key::Claims)>(pointer)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    unsafe fn finish(Site(pointer, _): Site<P, Named>) -> Result<O, P> {
        let answer = R::look::<P, L, U, Key, (Named::Claims, Key::Claims)>;
        // SAFETY: the vtable is that of the object's type for `U`, whose bound the object outlives.
        // `U` has no other lifetime, or else it is the root.
        super::plain(unsafe { conclude::<P, L, U>(pointer, answer) })
    }
}

/// The picks of a `try_cast!`.
pub struct Trying<Picks>(pub Picks);

// SAFETY: it is this module's.
unsafe impl<'o, P, Named, L, U: ?Sized, Key: ?Sized, O, Picks, Inferred, Any>
    Casts<'o, Site<P, Named>, L, U, Key, Result<O, TraitCastError<P>>, Trying<Picks>, Inferred>
    for Any
where
    Picks: Casts<'o, Site<P, Named>, L, U, Key, Result<O, P>, Picks, Inferred, Pointer = P>,
    P: TraitCast<L::Around<U>, Output = O>,
    L: Lens,
{
    type Pointer = P;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn look(pointer: &P) -> Answer {
        Picks::look(pointer)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    unsafe fn finish(site: Site<P, Named>) -> Result<O, TraitCastError<P>> {
        // SAFETY: as in the impl above, whose bounds hold.
        unsafe { conclude::<P, L, U>(site.0, Picks::look) }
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
