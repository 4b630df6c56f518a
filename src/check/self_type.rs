//! Lets a macro name `Self::Item` outside the impl, without knowing which supertrait declares it.

use crate::types::Witness;

/// On what a generated alias yields: the type that it found, beside the alias's other parameters,
/// each of which it must mention.
pub trait Found {
    /// That type.
    type Type: ?Sized;
}

impl<T: ?Sized, Others> Found for (Witness<T>, Others) {
    type Type = T;
}
