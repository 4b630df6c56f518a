//! What `#[cast_root]` and `#[cast_trait]` implement for a trait and for its tag.

use crate::record::RootInfo;
use crate::types::wide;

/// A trait object of a `#[cast_root]` trait.
///
/// # Safety
/// Only `#[cast_root]` implements it, and rootcast for `dyn Any`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a root",
    label = "not a root",
    note = "put `#[cast_root]` on this trait, or name the root that it has as a supertrait"
)]
pub unsafe trait Root {
    /// Stands for the root in `Member`.
    type Tag;
    /// This type with the object bound `'static`, which is how casts and entries name a root.
    type Object: ?Sized;
    /// The lifetime parameters, as a list of `Lt`.
    type Lifetimes;
    /// A type that is `'static` exactly where the root's other arguments are.
    type Others: ?Sized;
    /// `AdmitsAll`, or else `()`.
    type Admits;
    /// What the tables need to know of it.
    const INFO: &'static RootInfo;
}

/// On the trait object of a generic root: its object bound is `'o`.
///
/// # Safety
/// Only `#[cast_root]` implements it.
pub unsafe trait BoundedBy<'o> {}

/// On a tag: `T` implements the tagged trait.
///
/// For `trait Source { type Out; }`, it leads from a type back to the root:
/// `<SourceTag as Tags<Tape>>::Object` is `dyn Source<Out = <Tape as Source>::Out>`.
///
/// # Safety
/// Only `#[cast_root]` and `#[cast_trait]` implement it.
pub unsafe trait Tags<T: ?Sized> {
    /// The trait's object type, with `T`'s associated types.
    type Object: ?Sized;

    /// Whether those associated types are the object's own.
    ///
    /// A trait can name `Member` as a supertrait without the root, and its object type can then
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
