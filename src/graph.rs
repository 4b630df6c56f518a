//! The traits that tie roots, members and targets together at compile time.
//!
//! `trait R: Member<dyn R>` would be a cycle, so `#[cast_root]` declares a *tag* type to stand for
//! the root among its own supertraits. Each trait that soundness rests on is `unsafe`.

use crate::entry::{Entry, EntryOf, RootInfo};
use crate::image::Identity;
use crate::wide;
use core::marker::PhantomData;

/// A trait object of a `#[cast_root]` trait.
///
/// # Safety
/// Only `#[cast_root]` implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a root",
    label = "not a root",
    note = "put `#[cast_root]` on this trait, or name the root that it has as a supertrait"
)]
pub unsafe trait Root {
    /// Stands for the root in [`Member`].
    type Tag;
    /// This type with the object bound `'static`, which is how casts and entries name a root.
    type Object: ?Sized;
    /// The lifetime parameters, as a list of [`Lt`].
    type Lifetimes;
    /// A type that is `'static` exactly where the root's other arguments are.
    type Others: ?Sized;
    /// What the tables need to know of it.
    const INFO: &'static RootInfo;
}

/// On the trait object of a generic root: its object bound is `'o`.
///
/// # Safety
/// Only `#[cast_root]` implements it.
pub unsafe trait BoundedBy<'o> {}

/// A lifetime as an invariant type.
pub struct Lt<'a>(PhantomData<fn(&'a ()) -> &'a ()>);

/// On a tag: `T` implements the tagged trait.
///
/// # Safety
/// Only `#[cast_root]` and `#[cast_trait]` implement it.
pub unsafe trait Tags<T: ?Sized> {
    /// The trait's object type, with `T`'s associated types.
    type Object: ?Sized;
    /// `T` where [`Self::is_genuine`] depends on it, and otherwise `()`.
    type Source: ?Sized;

    /// Whether those associated types are the object's own.
    ///
    /// A trait can name [`Member`] as a supertrait without the root, and its object type can then
    /// implement the root by hand, with other associated types.
    #[inline(always)]
    fn is_genuine(_: &T) -> bool {
        true
    }
}

/// What the method that a root with associated types gains says of the type that implements it.
pub struct Implementor {
    is_sized: bool,
}

impl Implementor {
    /// Describes `T`.
    ///
    /// # Safety
    /// Only that method calls it, with `Self`.
    #[inline(always)]
    pub unsafe fn of<T: ?Sized>() -> Self {
        Self { is_sized: !wide::is_wide::<T>() }
    }

    /// Whether the call reached a concrete type, as it does through any subtrait of the root.
    #[inline(always)]
    pub fn is_sized(self) -> bool {
        self.is_sized
    }
}

/// On a trait object: its impl for `T` is registered.
///
/// `Key` is `()` where the impl may satisfy [`Member`] or [`Listed`]. Other registrations use a
/// fresh local type, so they neither overlap nor fall foul of the orphan rule. With the key `()`,
/// `A` and `B` are the [`Guarded`] arguments, for where one of those is the impl's only local type.
///
/// # Safety
/// Only the registering macros implement it. `TYPED` describes this very impl.
pub unsafe trait Implemented<Key, T, A: ?Sized = (), B: ?Sized = ()> {
    /// The entry, tied to this impl's types. An `also` item of a generic impl has none of its own.
    const TYPED: EntryOf<T, Self> = panic!("a root's impl needs `#[cast_impl]` itself");
    /// The same entry.
    const ENTRY: &'static Entry = &Self::TYPED.untyped();
    /// The entries of a generic impl's `also` or `castable` list.
    const ALSO: &'static [Entry] = match Self::ENTRY.generic() {
        Some(generic) => generic.also,
        None => &[],
    };
}

/// On a trait object, whatever its arguments: the trait demands that its impls be registered,
/// being a root or else a `#[cast_trait]` trait.
///
/// It holds for every `Asker`. The orphan check trusts the answer only if that type is local.
pub trait Guarded<const ROOT: bool, Asker = ()> {
    /// The argument for its first type parameter that has no default, or `()`.
    type A: ?Sized;
    /// Likewise for the second.
    type B: ?Sized;
}

/// On a guarded trait object: its impl for `T` is registered under the key `()`.
///
/// # Safety
/// Only the blanket impl implements it.
pub unsafe trait Registered<const ROOT: bool, T> {
    /// The entry.
    const ENTRY: &'static Entry;
}

// SAFETY: this is the blanket impl.
unsafe impl<const ROOT: bool, T, Object> Registered<ROOT, T> for Object
where
    Object: ?Sized
        + Guarded<ROOT>
        + Implemented<(), T, <Object as Guarded<ROOT>>::A, <Object as Guarded<ROOT>>::B>,
{
    const ENTRY: &'static Entry = <Object as Implemented<(), T, _, _>>::ENTRY;
}

/// The supertrait that `#[cast_root]` adds. Its method takes one slot of the root's vtables.
///
/// # Safety
/// Only the blanket impl implements it, so no user can override the method.
#[diagnostic::on_unimplemented(
    message = "this impl of a root for `{Self}` is not registered",
    label = "needs `#[cast_impl]`",
    note = "put `#[cast_impl]` on the impl, or name the root in `#[derive(Castable)] #[castable(..)]`"
)]
pub unsafe trait Member<Tag>: InGraph {
    /// The object's token and root entry.
    ///
    /// # Safety
    /// Only rootcast calls it. A function of the user's that returned the same could be folded
    /// with it, and the row cache relies on distinct members having distinct vtables.
    #[doc(hidden)]
    unsafe extern "C" fn __rootcast_identity(&self) -> Identity;
}

// SAFETY: this is the blanket impl.
#[diagnostic::do_not_recommend]
unsafe impl<T, Tag: Tags<T, Object: Registered<true, T>>> Member<Tag> for T {
    #[inline]
    unsafe extern "C" fn __rootcast_identity(&self) -> Identity {
        Identity::new(<Tag::Object as Registered<true, T>>::ENTRY)
    }
}

/// Holds for the objects of every trait that is in some graph. For diagnostics only.
pub trait InGraph {}

impl<T> InGraph for T {}

/// The supertrait that `#[cast_trait]` adds.
#[diagnostic::on_unimplemented(
    message = "this impl of a `#[cast_trait]` trait for `{Self}` is not registered",
    label = "needs `#[cast_impl]`",
    note = "put `#[cast_impl]` on the impl, or name the trait in an `also(..)` or `#[castable(..)]` list"
)]
pub trait Listed<Tag> {}

#[diagnostic::do_not_recommend]
impl<T, Tag: Tags<T, Object: Registered<false, T>>> Listed<Tag> for T {}

/// On a trait object: the root with this tag admits it.
pub trait AdmittedBy<Tag> {}

/// On a type: it belongs to the graph of the root `R`.
///
/// # Safety
/// Only the blanket impl implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not in the graph of `{R}`",
    label = "cannot be cast in `{R}`",
    note = "a source points to a member of the root, or to a trait object that has the root as a supertrait",
    note = "for a reference to a pointer, such as `&Box<dyn Trait>`, reach the object: `&**source` or `&mut **source`"
)]
pub unsafe trait Within<R: ?Sized> {
    /// See [`Tags::Source`].
    type Source: ?Sized;

    /// See [`Tags::is_genuine`].
    fn is_genuine(&self) -> bool;

    /// The object's token and its entry for `R`.
    ///
    /// # Safety
    /// As for [`Member::__rootcast_identity`].
    unsafe fn identity(&self) -> Identity;
}

// SAFETY: this is the blanket impl.
#[diagnostic::do_not_recommend]
unsafe impl<T, R> Within<R> for T
where
    T: ?Sized + Member<R::Tag>,
    R: ?Sized + Root<Tag: Tags<T, Object = R>>,
{
    type Source = <R::Tag as Tags<T>>::Source;

    #[inline(always)]
    fn is_genuine(&self) -> bool {
        <R::Tag as Tags<T>>::is_genuine(self)
    }

    #[inline(always)]
    unsafe fn identity(&self) -> Identity {
        // SAFETY: the caller is rootcast.
        unsafe { self.__rootcast_identity() }
    }
}

/// On a root: `T` is a member through a generic impl whose type parameters may hide a borrow.
///
/// `A` and `B` are as in [`Implemented`].
pub trait MayBorrow<T: ?Sized, A: ?Sized = (), B: ?Sized = ()> {
    /// Those parameters, as a list of `(*const Head, Rest)`.
    type Loose;
}
