//! Run-time names for types, and for the places in a type where a lifetime stands.
//!
//! A `TypeId` forgets free lifetimes but keeps bound ones. So the id of
//! `dyn for<'x> Shape<Pair<'x, 'b>>`, a *footprint*, names the first lifetime position of `Pair`,
//! through whatever aliases the type was spelled.

use crate::graph::Lt;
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

/// A type that names the positions of one lifetime.
pub trait Footprint {
    /// The id of the type with only those positions bound.
    fn id() -> TypeId;
}

/// The positions of `Pattern` that `Choice` selects. Both are [`Instance`] objects: the first gives
/// the type at a tuple of lifetimes, and the second that tuple at the chosen lifetime.
pub struct Positions<Pattern: ?Sized, Choice: ?Sized>(PhantomData<Pattern>, PhantomData<Choice>);

type At<Family, Lifetimes> = <Family as Instance<Lifetimes>>::Type;

impl<Pattern: ?Sized, Choice: ?Sized> Footprint for Positions<Pattern, Choice>
where
    Choice: for<'x> Instance<Lt<'x>>,
    Pattern: for<'x> Instance<At<Choice, Lt<'x>>>,
{
    // The pattern's own projections must be resolved first, while all its lifetimes are bound, as
    // rustc takes erased ones to be equal. Inlined into a generic caller, this would come too soon.
    #[inline(never)]
    fn id() -> TypeId {
        typeid::of::<dyn for<'x> Shape<At<Pattern, At<Choice, Lt<'x>>>>>()
    }
}

/// The id of `T` with every lifetime erased. It is also the footprint of no position at all.
#[inline(always)]
pub(crate) fn erased<T: ?Sized>() -> TypeId {
    typeid::of::<dyn Shape<T>>()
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
    footprint: fn() -> TypeId,
    pub(crate) lifetime: Lifetime,
}

impl Place {
    /// `lifetime` fills the positions that `F` names.
    pub const fn new<F: Footprint>(lifetime: Lifetime) -> Self {
        Self { footprint: F::id, lifetime }
    }

    pub(crate) fn footprint(&self) -> TypeId {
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
