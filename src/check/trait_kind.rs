//! Lets a macro ask which kind of trait it has been given.

use super::member::{InGraph, Within};
use super::registered::Guarded;
use super::root::Root;
use crate::record::RootInfo;
use crate::types::Witness;
use core::marker::PhantomData;

/// Facts about the trait object `T`, as constants.
///
/// `TraitKind::<dyn Widget>::CAST_ROOT` finds the inherent constant, `true`, as its bound holds.
/// For `dyn Debug` that bound fails, and the same path finds `false` in [`OrdinaryTrait`]. That trait
/// applies to every `T`, so a user's constant of the same name could only be ambiguous.
pub struct TraitKind<T: ?Sized>(PhantomData<T>);

impl<T: ?Sized + Root> TraitKind<T> {
    /// The root's info, if `T` is one.
    pub const ROOT: Option<&'static RootInfo> = Some(T::INFO);

    /// Compiles if `M` implements that root.
    pub fn has_member<M: ?Sized + Within<T>>(_: Witness<T>) {}
}

impl<T: ?Sized + InGraph> TraitKind<T> {
    /// Whether `T` is in some graph.
    pub const IN_GRAPH: bool = true;
}

impl<T: ?Sized + Guarded<true>> TraitKind<T> {
    /// Whether the trait carries `#[cast_root]`.
    pub const CAST_ROOT: bool = true;
}

impl<T: ?Sized + Guarded<false>> TraitKind<T> {
    /// Whether the trait carries `#[cast_trait]`.
    pub const CAST_TRAIT: bool = true;
}

/// The answers of a [`TraitKind`] whose bound does not hold.
#[allow(missing_docs)]
pub trait OrdinaryTrait<T: ?Sized> {
    const ROOT: Option<&'static RootInfo> = None;
    const IN_GRAPH: bool = false;
    const CAST_ROOT: bool = false;
    const CAST_TRAIT: bool = false;
    fn has_member<M: ?Sized>(_: Witness<T>) {}
}

impl<T: ?Sized> OrdinaryTrait<T> for TraitKind<T> {}
