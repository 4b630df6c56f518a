//! Run-time names for types, and for the places in a type where a lifetime stands.
//!
//! A `TypeId` forgets free lifetimes but keeps bound ones. So the id of
//! `dyn for<'x> Shape<Pair<'x, 'b>>`, a *footprint*, names the first lifetime position of `Pair`,
//! through whatever aliases the type was spelled.

use alloc::{string::String, vec::Vec};
use core::any::{TypeId, type_name};

/// Carries a type under a `for<..>` binder. Nothing implements it but its own objects.
pub trait Shape<T: ?Sized> {}

/// `dyn for<..> Instance<Lifetimes, Type = T>` is `T` at every choice of those lifetimes.
pub trait Instance<Lifetimes> {
    /// `T` at this choice.
    type Type: ?Sized;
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
    /// `lifetime` fills the positions that are bound in `Footprint`.
    pub const fn new<Footprint: ?Sized>(lifetime: Lifetime) -> Self {
        Self { footprint: typeid::of::<Footprint>, lifetime }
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
