//! The types that cannot borrow, whatever alias names them.

use crate::types::erased;
use alloc::{string::String, vec::Vec};
use core::any::TypeId;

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
