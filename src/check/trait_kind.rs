//! Lets a macro ask which kind of trait it has been given.

use super::member::InGraph;
use super::registered::Guarded;
use super::root::Root;
use crate::record::{ListRequired, Required, RootInfo};
use crate::types::Witness;
use alloc::vec::Vec;
use core::marker::PhantomData;

/// Facts about the trait object `T`, as constants.
///
/// `TraitKind::<dyn Widget>::CAST_ROOT` finds the inherent constant, `true`, as its bound holds.
/// For `dyn Debug` that bound fails, and the same path finds `false` in [`OrdinaryTrait`]. That trait
/// applies to every `T`, so a user's constant of the same name could only be ambiguous.
pub struct TraitKind<T: ?Sized, M = ()>(PhantomData<M>, PhantomData<T>);

impl<T, A: ?Sized, B: ?Sized> TraitKind<T, (Witness<()>, Witness<A>, Witness<B>)>
where
    T: ?Sized + Root + Guarded<true, A = A, B = B>,
{
    /// The root's info, if `T` is one and `Implemented<(), _, A, B>` is the impl that makes a member.
    /// Coherence allows a type only one such impl. The three witnesses are the asking impl's key, `A` and `B`.
    pub const ROOT: Option<&'static RootInfo> = Some(T::INFO);
}

impl<T: ?Sized + Root<Tag: Requiring<M>>, M> TraitKind<T, M> {
    /// What lists the admitted traits that the root `T` may require of its member `M`.
    pub const REQUIRED: (Option<ListRequired>, Witness<M>) =
        (Some(<T::Tag as Requiring<M>>::list), Witness::IT);
}

/// On the tag of a root that admits traits: `M` is a member.
///
/// # Safety
/// Only `#[cast_root]` implements it.
pub unsafe trait Requiring<M> {
    /// The entries for `M` of those admitted traits that the root requires.
    fn list() -> Vec<Required>;
}

impl<T: ?Sized + Send> TraitKind<T> {
    /// Whether `T` has `Send` as a supertrait.
    pub const IS_SEND: bool = true;
}

impl<T: ?Sized + Sync> TraitKind<T> {
    /// Whether `T` has `Sync` as a supertrait.
    pub const IS_SYNC: bool = true;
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
///
/// # Safety
/// Only the blanket impl implements it, and no trait has it as a supertrait. Its parameters are
/// inferred, so a `where` clause could select a second impl, and generated `unsafe` code trusts the answers.
#[allow(missing_docs)]
pub unsafe trait OrdinaryTrait<T: ?Sized, M> {
    const ROOT: Option<&'static RootInfo> = None;
    const REQUIRED: (Option<ListRequired>, Witness<M>) = (None, Witness::IT);
    const IS_SEND: bool = false;
    const IS_SYNC: bool = false;
    const IN_GRAPH: bool = false;
    const CAST_ROOT: bool = false;
    const CAST_TRAIT: bool = false;
}

// SAFETY: this is the blanket impl.
unsafe impl<T: ?Sized, M> OrdinaryTrait<T, M> for TraitKind<T, M> {}
