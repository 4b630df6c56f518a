//! The checks of the common cast, `cast!(p to dyn Trait)` with no argument, auto trait or bound.
//!
//! They decide what the general row of checks would, but as bounds on one call, which costs the
//! compiler far less. Where that row prefers one method to another, these need to prefer one impl.
//! So each choice has a parameter that the macro fills with the literal `0`. If one impl applies, it
//! decides that integer's type. If both do, the compiler falls back to `i32`, and so to the first.
//! Safe code can also choose, so each impl must be sound whether or not the other applies.

use super::source::RootOf;
use crate::borrow::{Admitted, Claim, Unchecked};
use crate::check::{
    AdmitsAll, AdmittedBy, BoundedBy, Guarded, InGraph, Lists, Member, Root, Roots, Within,
};
use crate::types::Witness;
use core::any::Any;

type First = i32;
type Second = u8;

/// `dyn for<'o> AtBound<'o, dyn Trait + 'o>` is one trait object at every object bound.
///
/// # Safety
/// Nothing implements it but its own objects.
pub unsafe trait AtBound<'o, U: ?Sized> {}

/// The cast ends in `in R`.
pub struct In<R: ?Sized>(Witness<R>);

/// The cast names no root.
pub enum NoRoot {}

/// On [`In`] or [`NoRoot`]: a cell or lock around `Inner` is looked through.
pub trait LooksInside<Inner: ?Sized> {}

impl<Inner: ?Sized + Member<R::Tag>, R: ?Sized + Root + Guarded<true>> LooksInside<Inner>
    for In<R>
{
}
impl<Inner: ?Sized> LooksInside<Inner> for In<dyn Any> {}
impl<Inner: ?Sized> LooksInside<Inner> for NoRoot {}

/// On [`In`] or [`NoRoot`]: `R` is the root of a cast from `S` to `Key`.
///
/// # Safety
/// Only this module implements it. `Key` has no free lifetime, or else it is the root.
pub unsafe trait Names<R: ?Sized, S: ?Sized, Key: ?Sized, Picks, Inferred> {
    /// What is claimed of the target's lifetimes.
    type Claims: Claim;

    /// Keeps this from being a supertrait of a trait object, which could then choose its own claims.
    fn has_no_objects() {}
}

// SAFETY: `Compares` promises the same.
unsafe impl<Named, R: ?Sized, S: ?Sized, Key: ?Sized, Pick, Route>
    Names<R, S, Key, (Pick, Route), ()> for In<Named>
where
    Named: ?Sized + Root<Object = R> + Compares<R, Key, Pick>,
{
    type Claims = Named::Claims;
}

// SAFETY: `Key` is `'static`.
unsafe impl<R: ?Sized, S, Key, Pick, Route, Tag> Names<R, S, Key, (Pick, Route), Tag> for NoRoot
where
    Key: ?Sized + 'static,
    S: ?Sized + HasOneRootOrEndTheCastWithInDynRoot<R>,
    Self: TakesHint<R, S, Key, (Pick, Route), Tag>,
{
    type Claims = ();
}

/// On a root: how the target `Key` stands to it. `R` is the root with the bound `'static`.
///
/// # Safety
/// As for [`Names`].
pub unsafe trait Compares<R: ?Sized, Key: ?Sized, Pick> {
    /// As in [`Names`].
    type Claims: Claim;

    /// As in [`Names`].
    fn has_no_objects() {}
}

// SAFETY: the target is the root, which every object has, whatever lifetimes that hides.
unsafe impl<Named: ?Sized, R: ?Sized> Compares<R, R, First> for Named {
    type Claims = Unchecked;
}

// SAFETY: `Key` is `'static`.
unsafe impl<Named: ?Sized, R: ?Sized, Key: ?Sized + 'static> Compares<R, Key, Second> for Named {
    type Claims = ();
}

/// On a source: it has the root `R`. The compiler prints this name where it finds several.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is in no graph",
    label = "cannot be cast",
    note = "a source points to a member of a `#[cast_root]` trait, or to a trait object that has one as a supertrait",
    note = "for a reference to a pointer, such as `&Box<dyn Trait>`, reach the object: `&**source` or `&mut **source`"
)]
pub trait HasOneRootOrEndTheCastWithInDynRoot<R: ?Sized> {}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, R: ?Sized> HasOneRootOrEndTheCastWithInDynRoot<R> for S where Roots: Lists<R, S> {}

/// On [`NoRoot`]: of the several roots that a concrete source may have, the target says which is meant.
pub trait TakesHint<R: ?Sized, S: ?Sized, Key: ?Sized, Picks, Tag> {}

impl<R, S, Key, Route, Tag> TakesHint<R, S, Key, (First, Route), Tag> for NoRoot
where
    // Whichever of these three knows the tag tells the others.
    R: ?Sized + Root<Tag = Tag>,
    S: Member<Tag>,
    Key: ?Sized + Hints<Tag, Route>,
    Tag: RootOf<S, Root = R>,
    Roots: Lists<R, S>,
{
}

impl<R: ?Sized, S: ?Sized, Key: ?Sized, Route> TakesHint<R, S, Key, (Second, Route), ()>
    for NoRoot
{
}

/// On a target: the tag of the graph that it is in, or else of the root that admits it.
pub trait Hints<Tag, Route> {}

impl<Key: ?Sized + Member<Tag>, Tag> Hints<Tag, First> for Key {}
impl<Key: ?Sized + AdmittedBy<Tag>, Tag> Hints<Tag, Second> for Key {}

/// On a root: `T` is [`Within`] it. With the root as `Self`, an unknown one gives no second error.
///
/// # Safety
/// Only the blanket impl implements it.
pub unsafe trait Contains<T: ?Sized> {}

// SAFETY: this is the blanket impl.
unsafe impl<R: ?Sized, T: ?Sized + Within<R>> Contains<T> for R {}

/// On a trait object: it is a target under the root `R`.
///
/// # Safety
/// Only this module implements it. Unless `Claims` says otherwise, it is in the graph.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a target in `{R}`",
    label = "outside this graph",
    note = "a target is a member of the root, or a trait that has the root as a supertrait",
    note = "for a trait that you cannot edit, write `#[cast_root(admits(Trait))]` on the root, or `admits(_)` for all"
)]
pub unsafe trait RoutedIn<R: ?Sized, Route> {
    /// What the route claims.
    type Claims: Claim;

    /// As in [`Names`].
    fn has_no_objects() {}
}

// SAFETY: it is in the graph.
#[diagnostic::do_not_recommend]
unsafe impl<Key: ?Sized + InGraph, R: ?Sized + Contains<Key>> RoutedIn<R, First> for Key {
    type Claims = ();
}

// SAFETY: it claims not to be.
#[diagnostic::do_not_recommend]
unsafe impl<Key: ?Sized, R: ?Sized + Root> RoutedIn<R, Second> for Key
where
    R::Admits: Allows<Key, R::Tag>,
{
    type Claims = Admitted;
}

/// On a root's `Admits`: the root with this tag admits `Key`.
pub trait Allows<Key: ?Sized, Tag> {}

impl<Key: ?Sized + AdmittedBy<Tag>, Tag> Allows<Key, Tag> for () {}
impl<Key: ?Sized, Tag> Allows<Key, Tag> for AdmitsAll {}

/// On a source: its object outlives `'o`.
///
/// # Safety
/// Only this module implements it.
pub unsafe trait Lasts<'o, Pick> {}

// SAFETY: `dyn Node<'a> + 'o` need not outlive `'o`, but its object does.
unsafe impl<'o, 'bound: 'o, S: ?Sized + BoundedBy<'bound>> Lasts<'o, First> for S {}

// SAFETY: the source outlives `'o` as a whole.
unsafe impl<'o, S: ?Sized + 'o> Lasts<'o, Second> for S {}
