//! Rejects a registration that could never answer a cast. Each trait is there for its message.

use super::root::Root;

/// A root, as a generic impl needs.
#[diagnostic::on_unimplemented(
    message = "a generic impl of `{Self}` cannot be registered, because the trait is not a root",
    label = "only a root's impl may have type or const parameters",
    note = "for every instantiation, name the trait on the root's impl: `#[cast_impl(also(Trait))]`",
    note = "for one instantiation, write `register!(Type<Argument> => dyn Trait)`"
)]
pub trait AllowsGenericImpl {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized + Root> AllowsGenericImpl for T {}

/// Compiles if `T` is a root.
pub const fn generic_impl<T: ?Sized + AllowsGenericImpl>() {}

/// A root, as an impl needs whose trait carries its lifetime, and that has no `in`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` carries a lifetime of the impl, so `#[cast_impl]` must name the root",
    label = "write `#[cast_impl(in dyn Root<..>)]`"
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
