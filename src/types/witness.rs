//! Empty values and types that stand for a type or a lifetime while the compiler checks.

use core::marker::PhantomData;

/// Stands for the type `T` itself: it is invariant, so the compiler cannot adjust a lifetime in it.
pub struct Is<T: ?Sized>(PhantomData<fn(*const T) -> *const T>);

impl<T: ?Sized> Is<T> {
    /// The witness.
    pub const IT: Self = Self(PhantomData);
}

impl<T: ?Sized> Clone for Is<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for Is<T> {}

/// A lifetime as an invariant type.
pub struct Lt<'a>(PhantomData<fn(&'a ()) -> &'a ()>);

/// Holds where `Self` is `T`.
pub trait SameAs<T: ?Sized> {}

impl<T: ?Sized> SameAs<T> for T {}
