//! Traits whose objects carry a type under a `for<..>`, as a function of its lifetimes.

/// Carries a type under a `for<..>` binder. Nothing implements it but its own objects.
pub trait Shape<T: ?Sized> {}

/// `dyn for<..> Instance<Lifetimes, Type = T>` is `T` at every choice of those lifetimes.
pub trait Instance<Lifetimes: ?Sized> {
    /// `T` at this choice.
    type Type: ?Sized;
}

/// `dyn for<'o> Family<'o, Object = dyn Trait + 'o>` is one trait object at every object bound.
///
/// The type is written once, so a lifetime that the compiler infers in it is the same in each.
pub trait Family<'o> {
    /// The trait object with the bound `'o`.
    type Object: ?Sized;
}

/// On a [`Family`]: its trait object with the bound `'static` is `T`.
pub trait FamilyOf<T: ?Sized> {}

impl<F: ?Sized + Family<'static>> FamilyOf<F::Object> for F {}
