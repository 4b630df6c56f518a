//! Run-time names for types, and for the places in a type where a lifetime stands.
//!
//! A `TypeId` forgets free lifetimes but keeps bound ones. So the id of
//! `dyn for<'x> Shape<Pair<'x, 'b>>`, a *footprint*, names the first lifetime position of `Pair`,
//! through whatever aliases the type was spelled.

use crate::graph::Lt;
use crate::site::Is;
use alloc::{string::String, vec::Vec};
use core::any::{TypeId, type_name};
use core::marker::PhantomData;

/// Carries a type under a `for<..>` binder. Nothing implements it but its own objects.
pub trait Shape<T: ?Sized> {}

/// `dyn for<..> Instance<Lifetimes, Type = T>` is `T` at every choice of those lifetimes.
pub trait Instance<Lifetimes: ?Sized> {
    /// `T` at this choice.
    type Type: ?Sized;
}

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
pub struct Fitted<P: ?Sized>(Is<P>);

impl<P: ?Sized> Fitted<P> {
    /// Compiles if `P` at the lifetimes `Written` is `T`.
    pub const fn new<Written, T: ?Sized>(pattern: Is<P>, _: Is<Written>, _: Is<T>) -> Self
    where
        P: Instance<Written, Type = T>,
    {
        Self(pattern)
    }

    /// `lifetime` fills the positions that `Choice` selects.
    pub const fn place<Choice>(&self, lifetime: Lifetime) -> Place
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

/// The id of `T` with every free lifetime erased.
#[inline(always)]
pub(crate) fn erased<T: ?Sized>() -> TypeId {
    typeid::of::<T>()
}

/// A type with its lifetimes erased.
pub struct Type {
    id: fn() -> TypeId,
    name: fn() -> &'static str,
}

impl Type {
    /// Describes `T`.
    pub const fn of<T: ?Sized>() -> &'static Self {
        const { &Self { id: erased::<T>, name: type_name::<T> } }
    }

    pub(crate) fn id(&self) -> TypeId {
        (self.id)()
    }

    pub(crate) fn name(&self) -> &'static str {
        (self.name)()
    }
}

/// A lifetime of one impl or one cast: 0 is `'static`, and the others count from 1.
pub(crate) type Lifetime = u8;

/// The positions of a type that one lifetime in its spelling fills.
#[derive(Clone, Copy)]
pub struct Place {
    footprint: fn() -> Option<TypeId>,
    pub(crate) lifetime: Lifetime,
}

impl Place {
    pub(crate) fn footprint(&self) -> Option<TypeId> {
        (self.footprint)()
    }
}

impl PartialEq for Place {
    fn eq(&self, other: &Self) -> bool {
        self.lifetime == other.lifetime && self.footprint() == other.footprint()
    }
}

/// A type that is known to have no lifetime position, and so cannot borrow.
///
/// The compiler cannot tell an arbitrary type from an alias that hides a `'static`, hence a list.
/// The trait only selects which check a cast makes; answers rest on [`is_lifetime_free`].
pub trait LifetimeFree {}

impl LifetimeFree for () {}
impl<Head: ?Sized + LifetimeFree, Rest: LifetimeFree> LifetimeFree for (*const Head, Rest) {}

macro_rules! lifetime_free {
    ($($ty:ty),*) => {
        $(impl LifetimeFree for $ty {} impl LifetimeFree for Vec<$ty> {})*

        /// Whether `id`, from [`erased`], is that of a [`LifetimeFree`] type.
        pub(crate) fn is_lifetime_free(id: TypeId) -> bool {
            id == erased::<()>() $(|| id == erased::<$ty>() || id == erased::<Vec<$ty>>())*
        }
    };
}

lifetime_free!(
    bool, char, f32, f64, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, String
);
