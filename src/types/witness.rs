//! Empty values and types that stand for a type or a lifetime while the compiler checks.

use core::marker::PhantomData;

/// An empty value that stands for the type `T`, so that one check can hand the next what the compiler
/// inferred. It is invariant, so the compiler cannot adjust a lifetime in `T` on the way.
pub struct Witness<T: ?Sized>(PhantomData<fn(*const T) -> *const T>);

impl<T: ?Sized> Witness<T> {
    /// The witness.
    pub const IT: Self = Self(PhantomData);
}

impl<T: ?Sized> Clone for Witness<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for Witness<T> {}

/// A lifetime as an invariant type.
pub struct Lt<'a>(PhantomData<fn(&'a ()) -> &'a ()>);

/// Holds where `Self` is `T`.
///
/// # Safety
/// Only the blanket impl implements it.
pub unsafe trait SameAs<T: ?Sized> {}

// SAFETY: this is the blanket impl.
unsafe impl<T: ?Sized> SameAs<T> for T {}
