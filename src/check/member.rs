//! What makes a type a member, and a source or a target part of a graph.

use super::registered::{Guarded, Registered};
use super::root::{Root, Tags};
use crate::record::{Entry, Identity, Who};

/// The supertrait that `#[cast_root]` adds. Its method takes one slot of the root's vtables.
///
/// `#[cast_root] trait Widget {}` becomes `trait Widget: Member<WidgetTag> {}`. The one impl needs the
/// `Implemented` that `#[cast_impl]` emits, so a bare `impl Widget for Button` lacks a supertrait.
///
/// # Safety
/// Only the blanket impl implements it, so no user can override the method.
#[diagnostic::on_unimplemented(
    message = "this impl of a root for `{Self}` is not registered",
    label = "needs `#[cast_impl]`",
    note = "put `#[cast_impl]` on the impl, or name the root in `#[derive(Castable)] #[castable(..)]`",
    note = "if another macro writes the impl, repeat its header and bounds beside it: `register!(impl Trait for Type)`",
    note = "only a `Sized` type can be registered"
)]
pub unsafe trait Member<Tag>: InGraph {
    /// The object's token and root entry.
    ///
    /// # Safety
    /// Only rootcast calls it. A function of the user's that returned the same could be folded
    /// with it, and the row index relies on distinct members having distinct vtables.
    #[doc(hidden)]
    unsafe extern "C" fn __rootcast_identity(&self) -> Identity;

    /// The root entry, without an object.
    #[doc(hidden)]
    fn __rootcast_root_entry() -> &'static Entry
    where
        Self: Sized;
}

// SAFETY: this is the blanket impl.
#[diagnostic::do_not_recommend]
unsafe impl<T, Tag: Tags<T, Object: Registered<true, T>>> Member<Tag> for T {
    #[inline]
    unsafe extern "C" fn __rootcast_identity(&self) -> Identity {
        Identity::new(<Tag::Object as Registered<true, T>>::ENTRY)
    }

    #[inline]
    fn __rootcast_root_entry() -> &'static Entry {
        <Tag::Object as Registered<true, T>>::ENTRY
    }
}

/// Holds for the objects of every trait that is in some graph. For diagnostics only.
pub trait InGraph {}

impl<T> InGraph for T {}

/// On a type: it belongs to the graph of the root `R`.
///
/// # Safety
/// Only the blanket impl implements it, and the one for `dyn Any`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not in the graph of `{R}`",
    label = "cannot be cast in `{R}`",
    note = "a source points to a member of the root, or to a trait object that has the root as a supertrait",
    note = "for a reference to a pointer, such as `&Box<dyn Trait>`, reach the object: `&**source` or `&mut **source`"
)]
pub unsafe trait Within<R: ?Sized> {
    /// Whether the root is `dyn Any`.
    const IN_ANY: bool = false;

    /// Which member the object is. This checks its token.
    fn who(&self) -> Who;

    /// Which member this concrete type is.
    fn who_is_type() -> Who
    where
        Self: Sized;
}

// SAFETY: this is the blanket impl.
#[diagnostic::do_not_recommend]
unsafe impl<T, R> Within<R> for T
where
    T: ?Sized + Member<R::Tag>,
    R: ?Sized + Guarded<true> + Root<Tag: Tags<T, Object = R>>,
{
    #[inline]
    fn who(&self) -> Who {
        // SAFETY: the caller is rootcast.
        match unsafe { <T as Member<R::Tag>>::__rootcast_identity(self) }.local() {
            Some(entry) if <R::Tag as Tags<T>>::is_genuine(self) => Who::Member(entry),
            _ => Who::Foreign,
        }
    }

    #[inline]
    fn who_is_type() -> Who
    where
        Self: Sized,
    {
        Who::Member(<T as Member<R::Tag>>::__rootcast_root_entry())
    }
}
