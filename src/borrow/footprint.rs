//! Names the positions in a type where one lifetime stands.
//!
//! A `TypeId` forgets free lifetimes but keeps bound ones. So the id of
//! `dyn for<'x> Shape<Pair<'x, 'b>>`, a *footprint*, names the first lifetime position of `Pair`,
//! through whatever aliases the type was spelled.

use crate::record::{Lifetime, Place};
use crate::types::{Instance, Lt, Shape, Witness};
use alloc::vec::Vec;
use core::any::TypeId;
use core::marker::PhantomData;

type At<Family, Lifetimes> = <Family as Instance<Lifetimes>>::Type;

/// The id of `Pattern` with only the positions that `Choice` selects bound, or `None` if there are
/// none, as where an alias ignores its parameter.
///
/// Both are [`Instance`] objects. For the second lifetime of `Pair<'a, 'b>`, the pattern takes
/// `('p, 'q)` to `Pair<'p, 'q>`, and the choice takes `'x` to `('static, 'x)`.
// The pattern's own projections must be resolved first, while all its lifetimes are bound, as
// rustc takes erased ones to be equal. Inlined into a generic caller, this would come too soon.
#[inline(never)]
fn footprint<Pattern, Choice>() -> Option<TypeId>
where
    Choice: ?Sized + for<'x> Instance<Lt<'x>>,
    Pattern: ?Sized + for<'x> Instance<At<Choice, Lt<'x>>>,
{
    let chosen = typeid::of::<dyn for<'x> Shape<At<Pattern, At<Choice, Lt<'x>>>>>();
    let none = typeid::of::<dyn Shape<At<Pattern, At<Choice, Lt<'static>>>>>();
    (chosen != none).then_some(chosen)
}

/// Proof that `P`, at the lifetimes that the user wrote, is exactly the type that the user wrote.
///
/// A pattern is a second copy of the user's tokens, and may mean something else: a macro may expand
/// otherwise, and in `&'b dyn Lives<'a>` the object bound is `'a` until a `for<'a>` makes it `'b`.
/// So only this proof yields the places of an impl's type.
pub struct Fitted<P: ?Sized>(Witness<P>);

impl<P: ?Sized> Clone for Fitted<P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P: ?Sized> Copy for Fitted<P> {}

impl<P: ?Sized> Fitted<P> {
    /// Compiles if `P` at the lifetimes `Written` is `T`.
    pub const fn new<Written, T: ?Sized>(
        pattern: Witness<P>,
        _: Witness<Written>,
        _: Witness<T>,
    ) -> Self
    where
        P: Instance<Written, Type = T>,
    {
        Self(pattern)
    }

    /// `lifetime` fills the positions that `Choice` selects. By value, it comes before any trait's method.
    pub const fn place<Choice>(self, lifetime: Lifetime) -> Place
    where
        Choice: ?Sized + for<'x> Instance<Lt<'x>>,
        P: for<'x> Instance<At<Choice, Lt<'x>>>,
    {
        Place { footprint: footprint::<P, Choice>, lifetime }
    }
}

/// In a cast's list of places: its lifetime `L` fills the positions that `Choice` selects.
pub struct Filled<Choice: ?Sized, const L: Lifetime>(PhantomData<Choice>);

/// A list `(Filled, (Filled, ()))` of places in the pattern `P`.
pub trait Places<P: ?Sized> {
    /// Appends them.
    fn list(places: &mut Vec<Place>);
}

impl<P: ?Sized> Places<P> for () {
    fn list(_: &mut Vec<Place>) {}
}

impl<P, Choice, const L: Lifetime, Rest: Places<P>> Places<P> for (Filled<Choice, L>, Rest)
where
    Choice: ?Sized + for<'x> Instance<Lt<'x>>,
    P: ?Sized + for<'x> Instance<At<Choice, Lt<'x>>>,
{
    fn list(places: &mut Vec<Place>) {
        places.push(Place { footprint: footprint::<P, Choice>, lifetime: L });
        Rest::list(places);
    }
}
