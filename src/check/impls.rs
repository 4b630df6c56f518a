//! Rejects a registration that could never answer a cast. Each trait is there for its message.

use super::member::Member;
use super::root::Root;
use super::target::{AdmitsAll, AdmittedBy};

/// A root, as a generic impl needs.
#[diagnostic::on_unimplemented(
    message = "a generic impl of `{Self}` cannot be registered, because the trait is not a root",
    label = "only a root's impl may have type or const parameters",
    note = "for every instantiation, name the trait on the root's impl: `#[cast_impl(also(Trait))]`",
    note = "for one instantiation, write `register!(Type<Argument> => dyn Trait)`",
    note = "for an impl with bounds of its own, run `register_now!(Type<T> => dyn Trait)` in a function that has them"
)]
pub trait AllowsGenericImpl {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized + Root + super::Guarded<true>> AllowsGenericImpl for T {}

/// Compiles if `T` is a root.
pub const fn generic_impl<T: ?Sized + AllowsGenericImpl>() {}

/// A root, as an impl needs whose trait carries its lifetime, and that has no `in`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` carries a lifetime of the impl, so `#[cast_impl]` must name the root",
    label = "write `#[cast_impl(in dyn Root<..>)]`, or end `register!(impl ..)` in `in dyn Root<..>`"
)]
pub trait IsItsOwnRoot {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized + Root> IsItsOwnRoot for T {}

/// Compiles if `T` is a root.
pub const fn impl_without_root<T: ?Sized + IsItsOwnRoot>() {}

/// A root, as the first of a `castable` list must be.
#[diagnostic::on_unimplemented(
    message = "`#[castable(..)]` starts with a root, and `{Self}` is not one",
    label = "not a root",
    note = "put the `#[cast_root]` trait first"
)]
pub trait MayComeFirst {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized + Root> MayComeFirst for T {}

/// Compiles if `T` is a root.
pub const fn first_castable<T: ?Sized + MayComeFirst>() {}

/// As `TargetIn`, for a trait that carries a lifetime of the impl.
///
/// Under `trait Root: 'static`, only `dyn Sub<'static>` implements the root, though an impl of
/// `Sub<'a>` holds for every `'a`. So this asks only for the root's hidden supertrait.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a target in `{R}`",
    label = "outside this graph",
    note = "a target is a member of the root, or a trait that has the root as a supertrait",
    note = "for a trait that you cannot edit, write `#[cast_root(admits(Trait))]` on the root, or `admits(_)` for all"
)]
pub trait BorrowingTargetIn<R: ?Sized, How> {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized + Member<R::Tag>, R: ?Sized + Root<Admits = ()>> BorrowingTargetIn<R, ()> for T {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized + AdmittedBy<R::Tag>, R: ?Sized + Root<Admits = ()>> BorrowingTargetIn<R, bool>
    for T
{
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized, R: ?Sized + Root<Admits = AdmitsAll>> BorrowingTargetIn<R, AdmitsAll> for T {}

/// Compiles if `T` may be a target under the root `R`.
pub const fn borrowing_target_in<T: ?Sized + BorrowingTargetIn<R, How>, R: ?Sized, How>() {}

/// Compiles if `T` is `Sized`. The compiler's own error names the mend, and this name says why.
pub const fn a_member_is_sized<T>() {}

/// A declared root, as the first of a generic type's `castable` list must be.
#[diagnostic::on_unimplemented(
    message = "`#[castable(..)]` starts with a root, and `{Self}` is not one",
    label = "not a `#[cast_root]` trait",
    note = "put the `#[cast_root]` trait first; for `dyn Any`, a generic type needs `register!` or `register_now!`"
)]
pub trait MayComeFirstIfGeneric {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized + super::Guarded<true>> MayComeFirstIfGeneric for T {}

/// Compiles if `T` carries `#[cast_root]`.
pub const fn first_generic_castable<T: ?Sized + MayComeFirstIfGeneric>() {}
