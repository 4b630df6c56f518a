//! From the pointer to the object behind it, and from the object to its root.

use super::lens::{Bare, Wrapper};
use crate::check::{AdmittedBy, AnyObject, AnyTag, Member, Root, Tags};
use crate::pointer::TraitCast;
use crate::types::Witness;
use core::any::Any;

/// Passes a value on. As the receiver of a method, a `&mut` is reborrowed rather than moved.
pub trait Reborrow: Sized {
    /// Returns `self`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __rootcast_reborrow(self) -> Self {
        self
    }
}

impl<T> Reborrow for T {}

/// A pointer leads to a `T`, in a cast under the root with this tag. `R` is that root where the cast
/// names it, and otherwise `()`.
pub struct Pointee<T: ?Sized, Tag, R: ?Sized>(Witness<T>, Witness<Tag>, Witness<R>);

/// A pointer leads through the lens `L` to an `S`.
pub struct Source<L, S: ?Sized>(Witness<L>, Witness<S>);

impl<L, S: ?Sized> Clone for Source<L, S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<L, S: ?Sized> Copy for Source<L, S> {}

impl<L, S: ?Sized> Source<L, S> {
    const IT: Self = Self(Witness::IT, Witness::IT);
}

/// The type of the object.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn object<L, S: ?Sized>(_: Source<L, S>) -> Witness<S> {
    Witness::IT
}

/// Checks that `R` is a root.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn root<R: ?Sized + Root>(_: Witness<R>) -> (Witness<R::Object>, Witness<R::Tag>) {
    (Witness::IT, Witness::IT)
}

/// Checks that `P` is a pointer.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn pointee<P: TraitCast<()>, Tag, R: ?Sized>(
    _: &P,
    tag: Witness<Tag>,
    root: Witness<R>,
) -> Pointee<P::Source, Tag, R> {
    Pointee(Witness::IT, tag, root)
}

impl<T: ?Sized + Wrapper<Inner: Member<Tag>>, Tag, R: ?Sized> Pointee<T, Tag, R> {
    /// A cell or lock around something of the graph is looked through.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __rootcast_source(self) -> Source<T::Lens, T::Inner> {
        Source::IT
    }
}

/// So is one in a cast `in dyn Any`.
pub trait CellOfAny<T: ?Sized + Wrapper>: Sized {
    /// `Rc<RefCell<dyn Any>>` gives `Source<RefCell<()>, dyn Any>`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __rootcast_source(self) -> Source<T::Lens, T::Inner> {
        Source::IT
    }
}

impl<T: ?Sized + Wrapper> CellOfAny<T> for Pointee<T, AnyTag, dyn Any> {}
impl<T: ?Sized + Wrapper<Inner: AnyObject>> CellOfAny<T> for Pointee<T, AnyTag, ()> {}

/// Anything else is the object itself.
pub trait AnyPointee<T: ?Sized> {
    /// `&dyn Widget` gives `Source<Bare, dyn Widget>`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __rootcast_source(&self) -> Source<Bare, T> {
        Source::IT
    }
}

impl<T: ?Sized, Tag, R: ?Sized> AnyPointee<T> for Pointee<T, Tag, R> {}

/// On a type: it belongs to the graph with this tag, which the compiler infers if there is one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is in no graph",
    label = "cannot be cast",
    note = "a source points to a member of a `#[cast_root]` trait, or to a trait object that has one as a supertrait",
    note = "for a reference to a pointer, such as `&Box<dyn Trait>`, reach the object: `&**source` or `&mut **source`"
)]
pub trait HasOneRoot<Tag, How> {
    /// The root.
    type Root: ?Sized;
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized + Member<Tag>, Tag: RootOf<S>> HasOneRoot<Tag, ()> for S {
    type Root = Tag::Root;
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized + AnyObject> HasOneRoot<AnyTag, AnyTag> for S {
    type Root = dyn Any;
}

// This never applies. With two candidates, the compiler weighs their bounds before it picks one, so
// a source in no graph leaves the root unknown.
#[diagnostic::do_not_recommend]
impl<S: ?Sized + Wrapper<Lens = Bare>, Tag> HasOneRoot<Tag, Bare> for S {
    type Root = ();
}

/// [`Tags`] behind one impl, so that an unknown tag is not reported once for each root.
pub trait RootOf<S: ?Sized> {
    /// The root.
    type Root: ?Sized;
}

impl<S: ?Sized, Tag: Tags<S>> RootOf<S> for Tag {
    type Root = Tag::Object;
}

/// Finds the root of a cast from `S` to `Key` that leaves it out.
pub struct LeftOut<S: ?Sized, Key: ?Sized, Tag>(pub Witness<S>, pub Witness<Key>, pub Witness<Tag>);

impl<S, Key: ?Sized + Member<Tag>, Tag> LeftOut<S, Key, Tag> {
    /// The compiler cannot list the roots of a concrete type, so the target supplies the tag.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __rootcast_hint(self) {}
}

/// As the inherent method, for an admitted target.
pub trait RootOfAdmitted: Sized {
    /// `cast!(&7u8 to dyn Display)` takes the tag of the one root that admits `Display`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __rootcast_hint(self) {}
}

impl<S, Key: ?Sized + AdmittedBy<Tag>, Tag> RootOfAdmitted for LeftOut<S, Key, Tag> {}

/// Any other source shows its root by itself.
pub trait RootOfSource {
    /// Says nothing: `dyn Click` has `Member<WidgetTag>` among its supertraits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn __rootcast_hint(&self) {}
}

impl<S: ?Sized, Key: ?Sized, Tag> RootOfSource for LeftOut<S, Key, Tag> {}

impl<Tag> Witness<Tag> {
    /// The only root of `S`. The compiler quotes the bound's line where it finds several.
    ///
    /// Being a method, it is checked after the hint has been.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn only_root<S, How>(self, _: Witness<S>) -> Witness<S::Root>
    where
        S: ?Sized + HasOneRoot<Tag, How>, // Name the root: end the cast with `in dyn Root`.
    {
        Witness::IT
    }
}

/// The identity function, whose result has a type only once `Self` has.
///
/// `<R as OnceInferred<T>>::Same` is `T`, but the compiler will not say so while `R` is unknown.
///
/// # Safety
/// Only the blanket impl implements it.
pub unsafe trait OnceInferred<T> {
    /// `T`.
    type Same;

    /// Returns `value`.
    fn pass(value: T) -> Self::Same;
}

// SAFETY: this is the blanket impl.
unsafe impl<Any: ?Sized, T> OnceInferred<T> for Any {
    type Same = T;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pass(value: T) -> T {
        value
    }
}

/// Returns `value`. If a failed check has left the root or the source unknown, so is the result,
/// and the checks on it stay silent: one mistake gives one error.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn once_inferred<R, S, T>(_: (Witness<R>, Witness<S>), value: T) -> R::Same
where
    R: ?Sized + OnceInferred<S::Same>,
    S: ?Sized + OnceInferred<T>,
{
    R::pass(S::pass(value))
}
