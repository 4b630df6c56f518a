//! The target: which type it is, and whether it belongs under the root.

use super::bounds::Bounded;
use crate::borrow::{Admitted, Claim, LifetimeFree, ObjectIsStatic};
use crate::check::{AdmittedBy, Guarded, MayBorrow, Root, TargetOf, Within};
use crate::record::{Query, RootInfo};
use crate::types::{Family, Witness};

/// An object behind an `S` has the auto traits and the object bound of `U`, which is `Key` in all
/// else. `Claims` is true of the object.
pub struct Target<S: ?Sized, U: ?Sized, Key: ?Sized, Claims>(
    Witness<S>,
    Witness<U>,
    Witness<Key>,
    Witness<Claims>,
);

impl<S: ?Sized, U: ?Sized, Key: ?Sized, Claims> Target<S, U, Key, Claims> {
    const IT: Self = Self(Witness::IT, Witness::IT, Witness::IT, Witness::IT);
}

/// The family's trait object with the bound `'static`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn at_static<F: ?Sized + Family<'static>>(_: Witness<F>) -> Witness<F::Object> {
    Witness::IT
}

/// A trait object as the target, with a bound that the source's object outlives.
///
/// # Safety
/// The lifetime of the family `F` is the object bound of its trait object. That object is `Key`,
/// plus auto traits that `S` has.
#[cfg_attr(not(debug_assertions), inline(always))]
pub unsafe fn object_target<'o, S: ?Sized, F: ?Sized + Family<'o>, Key: ?Sized>(
    _: Witness<F>,
    _: Witness<Key>,
    _: Bounded<'o, S>,
) -> Target<S, F::Object, Key, ()> {
    Target::IT
}

/// Checks, by the coercion in the closure, that only the object bound sets the target `U` apart from
/// its family's trait object at `'static`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn same_arguments<F: ?Sized + Family<'static>, S: ?Sized, U: ?Sized, Key: ?Sized>(
    _: Witness<F>,
    _: &Target<S, U, Key, ()>,
    _: fn(*const F::Object) -> *const U,
) {
}

/// For `unchecked_cast!`, a target that is not written with `dyn`.
///
/// # Safety
/// The result of the cast is not used as if the object lived longer than it does.
#[cfg_attr(not(debug_assertions), inline(always))]
pub unsafe fn assume_target<S: ?Sized, U: ?Sized>(
    _: Witness<S>,
    _: Witness<U>,
) -> Target<S, U, U, ()> {
    Target::IT
}

/// A target `U` that is not written with `dyn`: a concrete type, an alias or a type parameter.
///
/// The first of four methods that applies decides whether the source must be `'static`. A lifetime
/// error can carry no words of ours, but it prints the type of the witness, so that names the mend.
pub struct WithoutDyn<S: ?Sized, U: ?Sized, R: ?Sized>(
    pub Witness<S>,
    pub Witness<U>,
    pub Witness<R>,
);

impl<S: ?Sized, U, R> WithoutDyn<S, U, R>
where
    R: ?Sized
        + Guarded<true>
        + MayBorrow<U, <R as Guarded<true>>::A, <R as Guarded<true>>::B, Loose: LifetimeFree>,
{
    /// Not for a generic member whose arguments are known not to borrow.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __rootcast_target(self) -> Target<S, U, U, ()> {
        Target::IT
    }
}

/// For a generic member that may borrow it must, or the cast could never succeed.
pub trait BorrowingMember<S: ?Sized, U>: Sized {
    /// `cast!(item to Slot<Foo>)` under `impl<T> Item for Slot<T>` claims a `'static` object.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __rootcast_target(self) -> Target<S, U, U, AddStaticBoundToTheMembersRootImpl>
    where
        S: 'static,
    {
        Target::IT
    }
}

impl<S: ?Sized, U, R> BorrowingMember<S, U> for WithoutDyn<S, U, R> where
    R: ?Sized + Guarded<true> + MayBorrow<U, <R as Guarded<true>>::A, <R as Guarded<true>>::B>
{
}

/// Not for any other sized type, which has no object bound to keep.
pub trait SizedTarget<S: ?Sized, U> {
    /// `cast!(widget to Button)` claims nothing.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __rootcast_target(&self) -> Target<S, U, U, ()> {
        Target::IT
    }
}

impl<S: ?Sized, U, R: ?Sized> SizedTarget<S, U> for WithoutDyn<S, U, R> {}

/// For what may be a trait object it must, since that bound cannot be shortened to the source's.
pub trait MaybeUnsized<S: ?Sized, U: ?Sized> {
    /// `cast!(widget to U)` with `U: ?Sized` claims a `'static` object.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __rootcast_target(&mut self) -> Target<S, U, U, WriteTheTargetWithDynOrCastAStaticSource>
    where
        S: 'static,
    {
        Target::IT
    }
}

impl<S: ?Sized, U: ?Sized, R: ?Sized> MaybeUnsized<S, U> for WithoutDyn<S, U, R> {}

macro_rules! static_object_claims {
    ($($name:ident)*) => {$(
        /// The claim [`ObjectIsStatic`], named for what to do if it does not hold.
        pub struct $name;

        impl Claim for $name {
            fn apply(query: &mut Query, root: &RootInfo) {
                ObjectIsStatic::apply(query, root);
            }
        }
    )*};
}

static_object_claims!(AddStaticBoundToTheMembersRootImpl WriteTheTargetWithDynOrCastAStaticSource);

/// Decides how `Key` is a target under the root `R`.
pub struct Route<Key: ?Sized, R: ?Sized>(pub Witness<Key>, pub Witness<R>);

/// `Key` is a target under the root `R`, and is in its graph unless `Claims` says otherwise.
pub struct Routed<Key: ?Sized, R: ?Sized, Claims>(Route<Key, R>, Witness<Claims>);

impl<Key: ?Sized + Within<R>, R: ?Sized> Route<Key, R> {
    /// It is in the graph.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __rootcast_route(self) -> Routed<Key, R, ()> {
        Routed(self, Witness::IT)
    }
}

/// Or the root lists it.
pub trait AdmittedRoute<Key: ?Sized, R: ?Sized>: Sized {
    /// `cast!(widget to dyn Debug)` needs `admits(Debug)` on the root.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __rootcast_route(self) -> Routed<Key, R, Admitted> {
        Routed(Route(Witness::IT, Witness::IT), Witness::IT)
    }
}

impl<Key: ?Sized + AdmittedBy<R::Tag>, R: ?Sized + Root> AdmittedRoute<Key, R> for Route<Key, R> {}

/// Or the root admits every trait, or a bound says that it is a target.
pub trait AnyRoute<Key: ?Sized, R: ?Sized> {
    /// `cast!(widget to U)` needs `U: TargetOf<dyn Widget>`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __rootcast_route(&self) -> Routed<Key, R, Admitted>
    where
        Key: TargetOf<R>,
    {
        Routed(Route(Witness::IT, Witness::IT), Witness::IT)
    }
}

impl<Key: ?Sized, R: ?Sized> AnyRoute<Key, R> for Route<Key, R> {}
