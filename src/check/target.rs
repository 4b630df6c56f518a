//! Which types may be targets under a root.
//!
//! None of this is `unsafe`: a target that the root should not have accepted only misses.

use super::header::Proven;
use super::member::Member;
use crate::record::Entry;
use crate::types::SameAs;
use core::marker::PhantomData;

/// On a type: it may be a target under the root `R`.
///
/// That holds for the root, the traits of its graph, its members, and the traits that it admits;
/// under `admits(_)` or `dyn Any`, for every type. With this bound a generic function takes any of
/// them. It is implemented for you.
///
/// ```
/// use rootcast::prelude::*;
/// use std::fmt::Display;
///
/// #[cast_root(admits(Display))]
/// trait Value: 'static {}
/// #[cast_impl(also(Display))]
/// impl Value for u32 {}
///
/// fn first<U: ?Sized + TargetOf<dyn Value> + 'static>(values: &[Box<dyn Value>]) -> Option<&U> {
///     values.iter().find_map(|value| value.cast_ref())
/// }
///
/// let values: [Box<dyn Value>; 1] = [Box::new(7u32)];
/// assert_eq!(first::<dyn Display>(&values).unwrap().to_string(), "7");
/// assert_eq!(first::<u32>(&values), Some(&7));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a target in `{R}`",
    label = "outside this graph",
    note = "a target is a member of the root, or a trait that has the root as a supertrait",
    note = "for a trait that you cannot edit, write `#[cast_root(admits(Trait))]` on the root, or `admits(_)` for all"
)]
pub trait TargetOf<R: ?Sized> {}

#[diagnostic::do_not_recommend]
impl<U: ?Sized, R: ?Sized + Accepts<U>> TargetOf<R> for U {}

/// On a root: `U` is one of its targets.
///
/// A root has one impl for its graph, and one for each trait that it admits. Where such a trait may
/// be in the graph as well, its impl would overlap the first, and so has an `ASIDE` other than 0.
pub trait Accepts<U: ?Sized, const ASIDE: u8 = 0> {}

/// Says of a root that it admits every trait.
pub enum AdmitsAll {}

/// On a trait object: the root with this tag lists it in `admits(..)`.
pub trait AdmittedBy<Tag> {}

/// Whether the trait object `T` is in the graph with this tag, as `TraitKind` tells other facts.
pub struct Admission<T: ?Sized, Tag>(PhantomData<Tag>, PhantomData<T>);

impl<T: ?Sized + Member<Tag>, Tag> Admission<T, Tag> {
    /// It is.
    pub const IS_NEEDLESS: bool = true;
}

impl<T: ?Sized + SameAs<dyn Send + Sync>, Tag> Admission<T, Tag> {
    /// `T`, a trait with `Send` and `Sync` added, has no other trait.
    pub const IS_ONLY_AUTO_TRAITS: bool = true;
}

/// The answers of an [`Admission`], and of a root's questions about a member, whose bound fails.
#[allow(missing_docs)]
pub trait NotImplied {
    const IS_NEEDLESS: bool = false;
    const IS_ONLY_AUTO_TRAITS: bool = false;
    const __ROOTCAST_REQUIRED: Proven<Self, Option<Entry>> = Proven::NONE;
}

impl<T: ?Sized> NotImplied for T {}

/// On a type: it may be registered as a target under the root `R`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a target in `{R}`",
    label = "outside this graph",
    note = "a target is a member of the root, or a trait that has the root as a supertrait",
    note = "for a trait that you cannot edit, write `#[cast_root(admits(Trait))]` on the root, or `admits(_)` for all"
)]
pub trait TargetIn<R: ?Sized, How> {}

#[diagnostic::do_not_recommend]
impl<U: ?Sized, R: ?Sized + Accepts<U>> TargetIn<R, ()> for U {}

#[diagnostic::do_not_recommend]
impl<U: ?Sized, R: ?Sized + Accepts<U, 1>> TargetIn<R, bool> for U {}

/// Compiles if `T` may be a target under the root `R`.
pub const fn target_in<T: ?Sized + TargetIn<R::Object, How>, R: ?Sized + super::Root, How>() {}

/// Stands in for a name in `admits(..)` that nothing declares. It alone is not `Declared`.
pub type Undeclared = [()];

/// Any sized type.
#[diagnostic::on_unimplemented(
    message = "`admits(..)` lists one instantiation of a generic trait at a time",
    label = "not a parameter of the root",
    note = "list each one, as in `admits(Trait<u8>, Trait<char>)`, or write `admits(_)` to admit every trait"
)]
pub trait Declared {}

#[diagnostic::do_not_recommend]
impl<T> Declared for T {}

/// Compiles if `T` is not the stand-in.
pub const fn is_declared<T: ?Sized + Declared>() {}
