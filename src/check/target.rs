//! Which types may be targets under a root.

use super::member::Within;
use super::root::Root;

/// On a trait object: the root with this tag admits it.
pub trait AdmittedBy<Tag> {}

/// A target in the graph of its root.
pub enum BySupertrait {}

/// A target that its root admits.
pub enum ByAdmission {}

/// On a type: it may be a target under the root `R`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a target in `{R}`",
    label = "outside this graph",
    note = "a target is a member of the root, or a trait that has the root as a supertrait",
    note = "for a trait that you cannot edit, write `#[cast_root(admits(Trait))]` on the root"
)]
pub trait TargetIn<R: ?Sized, How> {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized + Within<R>, R: ?Sized> TargetIn<R, BySupertrait> for T {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized + AdmittedBy<R::Tag>, R: ?Sized + Root> TargetIn<R, ByAdmission> for T {}

/// Compiles if `T` may be a target under the root `R`.
pub const fn target_in<T: ?Sized + TargetIn<R, How>, R: ?Sized, How>() {}
