//! The pointers that can be cast. It uses no other module.

use alloc::boxed::Box;
use alloc::rc::{self, Rc};
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::{self, Arc};
use core::cell::{Ref, RefMut};
use core::pin::Pin;
use core::ptr;

/// A pointer that the cast macros can turn into the same kind of pointer to `U`.
///
/// Implement it for every `U: ?Sized` to cast a smart pointer of your own. `Pin` of that pointer
/// then works too, as does the pointer to a `RefCell`, `Mutex` or `RwLock` around the object.
///
/// # Safety
/// - [`peek`](Self::peek) shows the object that [`retype`](Self::retype) then converts. The
///   pointer cannot come to refer to an object of another type in between.
/// - `Output` grants no more than `Self` did: no longer life, and no unique access where it was
///   shared. It cannot be used to put another object where a `Self` can see it. Any pointer for
///   which an unsizing coercion would be sound meets this.
/// - If `Self` implements `Deref`, converting a pinned pointer neither moves the object nor gives
///   an `Output` that could.
///
/// # Example
/// ```
/// use rootcast::{TraitCast, cast, cast_impl, cast_root};
/// use std::rc::Rc;
///
/// /// A shared object with an id.
/// struct Handle<T: ?Sized>(u32, Rc<T>);
///
/// // SAFETY: both methods defer to the one `Rc`, which meets the contract.
/// unsafe impl<T: ?Sized, U: ?Sized> TraitCast<U> for Handle<T> {
///     type Source = T;
///     type Output = Handle<U>;
///
///     fn peek<R>(&self, look: impl FnOnce(&T) -> R) -> Option<R> {
///         Some(look(&self.1))
///     }
///
///     unsafe fn retype(self, convert: impl FnOnce(*mut T) -> *mut U) -> Handle<U> {
///         // SAFETY: the caller's promise about `convert` is passed on.
///         Handle(self.0, unsafe { self.1.retype(convert) })
///     }
/// }
///
/// #[cast_root]
/// trait Asset {}
/// trait Sound: Asset { fn seconds(&self) -> u32; }
///
/// struct Chime;
/// #[cast_impl] impl Asset for Chime {}
/// #[cast_impl] impl Sound for Chime { fn seconds(&self) -> u32 { 2 } }
///
/// let asset: Handle<dyn Asset> = Handle(7, Rc::new(Chime));
/// let sound: Handle<dyn Sound> = cast!(asset to dyn Sound).ok().unwrap();
/// assert_eq!((sound.0, sound.1.seconds()), (7, 2));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a pointer that can be cast",
    label = "expected a reference or a smart pointer",
    note = "borrow the object (`&value`, or `&*guard`), or implement `rootcast::TraitCast` for a pointer of your own"
)]
pub unsafe trait TraitCast<U: ?Sized>: Sized {
    /// What the pointer points to. It is the same for every `U`.
    type Source: ?Sized;

    /// The same kind of pointer, to `U`.
    type Output;

    /// Whether this is `&Source` or `&mut Source`. Only rootcast sets it.
    #[doc(hidden)]
    const __ROOTCAST_IS_REFERENCE: bool = false;

    /// Shows the object to `look`, or returns `None` if there is none, as for a dead `Weak`.
    fn peek<R>(&self, look: impl FnOnce(&Self::Source) -> R) -> Option<R>;

    /// Rebuilds the pointer around what `convert` makes of its raw form.
    ///
    /// # Safety
    /// [`peek`](Self::peek) has shown an object. `convert` returns its argument's address and
    /// provenance, typed as a `U` that this object is or can be unsized to.
    unsafe fn retype(self, convert: impl FnOnce(*mut Self::Source) -> *mut U) -> Self::Output;
}

/// Implements [`TraitCast`] for a pointer of the standard library.
macro_rules! pointer {
    (
        $($life:lifetime,)? [$source:ty] => $output:ty,
        |$peeked:ident| $object:expr,
        |$this:ident, $convert:ident| $retype:expr
        $(, $more:item)?
    ) => {
        // SAFETY: each of these pointers stays on one object, and has an unsizing coercion.
        #[diagnostic::do_not_recommend]
        unsafe impl<$($life,)? T: ?Sized, U: ?Sized $(+ $life)?> TraitCast<U> for $source {
            type Source = T;
            type Output = $output;
            $($more)?

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn peek<R>(&self, look: impl FnOnce(&T) -> R) -> Option<R> {
                let $peeked = self;
                Some(look(&$object))
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            unsafe fn retype(self, $convert: impl FnOnce(*mut T) -> *mut U) -> $output {
                let $this = self;
                // SAFETY: the new raw pointer is to the same object, so it has the size and the
                // alignment that each `from_raw` asks for, and the old pointer's rights pass to it.
                // That of `Weak` does not promise this, and `docs/soundness.md` lists it as assumed.
                unsafe { $retype }
            }
        }
    };
}

pointer!('a, [&'a T] => &'a U, |p| **p, |p, f| &*f(ptr::from_ref(p).cast_mut()),
    const __ROOTCAST_IS_REFERENCE: bool = true;
);
pointer!('a, [&'a mut T] => &'a mut U, |p| **p, |p, f| &mut *f(p),
    const __ROOTCAST_IS_REFERENCE: bool = true;
);
pointer!([Box<T>] => Box<U>, |p| **p, |p, f| Box::from_raw(f(Box::into_raw(p))));
pointer!([Rc<T>] => Rc<U>, |p| **p, |p, f| Rc::from_raw(f(Rc::into_raw(p).cast_mut())));
#[cfg(target_has_atomic = "ptr")]
pointer!([Arc<T>] => Arc<U>, |p| **p, |p, f| Arc::from_raw(f(Arc::into_raw(p).cast_mut())));
pointer!(
    [rc::Weak<T>] => rc::Weak<U>,
    |p| *p.upgrade()?,
    |p, f| rc::Weak::from_raw(f(p.into_raw().cast_mut()))
);
#[cfg(target_has_atomic = "ptr")]
pointer!(
    [sync::Weak<T>] => sync::Weak<U>,
    |p| *p.upgrade()?,
    |p, f| sync::Weak::from_raw(f(p.into_raw().cast_mut()))
);
pointer!('a, [Ref<'a, T>] => Ref<'a, U>, |p| **p, |p, f| {
    Ref::map(p, |object| &*f(ptr::from_ref(object).cast_mut()))
});
pointer!('a, [RefMut<'a, T>] => RefMut<'a, U>, |p| **p, |p, f| {
    RefMut::map(p, |object| &mut *f(object))
});

// SAFETY: `P` meets the contract, whose last point covers pinning.
#[diagnostic::do_not_recommend]
unsafe impl<P, U> TraitCast<U> for Pin<P>
where
    P: TraitCast<U, Output: core::ops::Deref> + core::ops::Deref,
    U: ?Sized,
{
    type Source = P::Source;
    type Output = Pin<P::Output>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn peek<R>(&self, look: impl FnOnce(&P::Source) -> R) -> Option<R> {
        // SAFETY: `Pin<P>` is documented to have the layout of `P`. Going through `P` rather than
        // `Deref`, a safe trait, shows the object that `retype` will convert.
        unsafe { &*ptr::from_ref(self).cast::<P>() }.peek(look)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    unsafe fn retype(self, convert: impl FnOnce(*mut P::Source) -> *mut U) -> Self::Output {
        // SAFETY: the object does not move, and is pinned again at once.
        unsafe { Pin::new_unchecked(Pin::into_inner_unchecked(self).retype(convert)) }
    }
}
