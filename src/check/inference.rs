//! Finds the root of a source for the methods, which have no place to name one.
//!
//! The compiler prints the names here where it cannot choose, so they say what is needed.

use super::site::{Bare, Wrapper};
use alloc::{boxed::Box, rc::Rc};
use core::marker::PhantomData;
use core::pin::Pin;

/// Stands for all the roots of a program.
pub enum Roots {}

/// On [`Roots`]: `S` implements the root `R`.
///
/// `#[cast_root] trait Widget` emits `impl<S: Widget> Lists<dyn Widget, S> for Roots`. With `Self`
/// known and `R` not, the compiler tries each root in turn. It thus finds the root of a source, and
/// also that `Box<dyn Widget>` has none, so that a method call goes on to what the box holds.
pub trait Lists<R: ?Sized, S: ?Sized> {}

/// On a type: it is a source under the root `R`.
///
/// A box may be a member itself, by `impl<W: Widget> Widget for Box<W>`. A method call would stop
/// there, and cast the box. The second impl makes that ambiguous, and so an error.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is in no graph",
    label = "cannot be cast",
    note = "the methods serve a member of a `#[cast_root]` trait, a trait object that has one as a supertrait, and `dyn Any`",
    note = "for another subtrait of `Any`, write `cast!(source to dyn Trait in dyn Any)`"
)]
pub trait OneRootOrUseTheCastMacro<R: ?Sized, How> {}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, R: ?Sized> OneRootOrUseTheCastMacro<R, ()> for S where Roots: Lists<R, S> {}

/// The pointer is a member of `Own`, and what it holds is a source by `How`.
pub struct ThePointerIsAMemberSoDerefIt<Own: ?Sized, How>(PhantomData<How>, PhantomData<Own>);

#[diagnostic::do_not_recommend]
impl<P, R: ?Sized, Own: ?Sized, How>
    OneRootOrUseTheCastMacro<R, ThePointerIsAMemberSoDerefIt<Own, How>> for P
where
    P: StdPointer<Pointee: OneRootOrUseTheCastMacro<R, How>>,
    Roots: Lists<Own, P>,
{
}

/// A pointer of the standard library.
pub trait StdPointer {
    /// What it points to.
    type Pointee: ?Sized;
}

macro_rules! std_pointers {
    ($($pointer:ty),*) => {$(
        impl<T: ?Sized> StdPointer for $pointer {
            type Pointee = T;
        }
    )*};
}

std_pointers!(&T, &mut T, Box<T>, Rc<T>);
#[cfg(target_has_atomic = "ptr")]
std_pointers!(alloc::sync::Arc<T>);

impl<P: StdPointer> StdPointer for Pin<P> {
    type Pointee = P::Pointee;
}

/// On what a pointer points to: it is a source, or a cell or lock around one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is in no graph",
    label = "cannot be cast",
    note = "`cast_into` takes a pointer to a member or to a trait object of a graph, or to a cell or lock around one"
)]
pub trait Holds<R: ?Sized, How> {
    /// The way in.
    type Lens;
    /// The source.
    type Source: ?Sized;
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized + OneRootOrUseTheCastMacro<R, How>, R: ?Sized, How> Holds<R, (How,)> for S {
    type Lens = Bare;
    type Source = S;
}

#[diagnostic::do_not_recommend]
impl<W, R: ?Sized, How> Holds<R, [How; 1]> for W
where
    W: ?Sized + Wrapper<Inner: OneRootOrUseTheCastMacro<R, How>>,
{
    type Lens = W::Lens;
    type Source = W::Inner;
}
