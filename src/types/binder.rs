//! Traits whose objects carry a type under a `for<..>`, as a function of its lifetimes.
//!
//! They are `unsafe`, since a hand-written impl for such an object could give another type.

/// Carries a type under a `for<..>` binder.
///
/// # Safety
/// Nothing implements it but its own objects.
pub unsafe trait Shape<T: ?Sized> {}

/// `dyn for<..> Instance<Lifetimes, Type = T>` is `T` at every choice of those lifetimes.
///
/// # Safety
/// Nothing implements it but its own objects.
pub unsafe trait Instance<Lifetimes: ?Sized> {
    /// `T` at this choice.
    type Type: ?Sized;
}

/// `dyn for<'o> Family<'o, Object = dyn Trait + 'o>` is one trait object at every object bound.
///
/// The type is written once, so a lifetime that the compiler infers in it is the same in each.
///
/// # Safety
/// Nothing implements it but its own objects.
pub unsafe trait Family<'o> {
    /// The trait object with the bound `'o`.
    type Object: ?Sized;
}

/// On a [`Family`]: its trait object with the bound `'static` is `T`.
///
/// # Safety
/// Only the blanket impl implements it.
pub unsafe trait FamilyOf<T: ?Sized> {}

// SAFETY: this is the blanket impl.
unsafe impl<F: ?Sized + Family<'static>> FamilyOf<F::Object> for F {}
