//! Lets a macro ask which kind of trait it has been given.

use super::member::{InGraph, Within};
use super::registered::Guarded;
use super::root::Root;
use crate::record::RootInfo;
use crate::types::Is;
use core::marker::PhantomData;

/// Facts about the trait object `T`. An inherent constant applies where its bound holds, and
/// [`Unmarked`] supplies the rest.
pub struct Probe<T: ?Sized>(PhantomData<T>);

impl<T: ?Sized + Root> Probe<T> {
    /// The root's info, if `T` is one.
    pub const ROOT: Option<&'static RootInfo> = Some(T::INFO);

    /// Compiles if `M` implements that root.
    pub fn has_member<M: ?Sized + Within<T>>(_: Is<T>) {}
}

impl<T: ?Sized + InGraph> Probe<T> {
    /// Whether `T` is in some graph.
    pub const IN_GRAPH: bool = true;
}

impl<T: ?Sized + Guarded<true>> Probe<T> {
    /// Whether the trait carries `#[cast_root]`.
    pub const CAST_ROOT: bool = true;
}

impl<T: ?Sized + Guarded<false>> Probe<T> {
    /// Whether the trait carries `#[cast_trait]`.
    pub const CAST_TRAIT: bool = true;
}

/// The answers of a [`Probe`] whose bound does not hold.
#[allow(missing_docs)]
pub trait Unmarked<T: ?Sized> {
    const ROOT: Option<&'static RootInfo> = None;
    const IN_GRAPH: bool = false;
    const CAST_ROOT: bool = false;
    const CAST_TRAIT: bool = false;
    fn has_member<M: ?Sized>(_: Is<T>) {}
}

impl<T: ?Sized> Unmarked<T> for Probe<T> {}
