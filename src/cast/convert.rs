//! What every form of cast ends in: it looks the object up, and rebuilds the pointer.

use super::claims::Keyed;
use super::error::TraitCastError;
use crate::check::{Lens, Root, Within};
use crate::lookup::{Answer, ColumnKey, Lookup, rarely, this_image};
use crate::pointer::TraitCast;
use crate::types::{erased, wide};
use core::any::{Any, TypeId};
use core::mem::transmute_copy;
use core::ptr::NonNull;

/// Looks up the object that `pointer` leads to through the lens `L`. A dead `Weak` misses.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn look<P, L, S, R, U, Key, Checked>(
    pointer: &P,
    claims: impl Keyed<S, R, Key, Checked>,
) -> Answer
where
    P: TraitCast<L::Around<U>, Source = L::Around<S>>,
    L: Lens,
    S: ?Sized + Within<R>,
    R: ?Sized + Root,
    U: ?Sized,
    Key: ?Sized,
{
    let answer = pointer.peek(
        #[cfg_attr(not(debug_assertions), inline(always))]
        |outer| {
            L::open::<S, _>(
                outer,
                #[cfg_attr(not(debug_assertions), inline(always))]
                |object| {
                    let at: NonNull<S> = if L::IS_BARE && P::__ROOTCAST_IS_REFERENCE {
                        // SAFETY: `P` is `&S` or `&mut S`. Unlike `object`, the copy has all of its rights.
                        unsafe { transmute_copy(pointer) }
                    } else {
                        NonNull::from(object)
                    };
                    match claims.upcast(object) {
                        // SAFETY: `Keyed` gives the key of a cast from `S` in `R`, and `object` is borrowed.
                        None => unsafe { find::<S, R, Key>(at, claims.key()) },
                        upcast => Answer::of(at.cast(), upcast),
                    }
                },
            )
        },
    );
    answer.unwrap_or(Answer::MISS)
}

/// Looks up an object.
///
/// # Safety
/// `key` is that of a cast from `S` to `Key` in `R`, and the object may be borrowed.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) unsafe fn find<S: ?Sized + Within<R>, R: ?Sized, Key: ?Sized>(
    object: NonNull<S>,
    key: &'static ColumnKey,
) -> Answer {
    if S::IN_ANY && stays_any::<S, Key>() {
        return Answer::of(object.cast(), wide::vtable(object.as_ptr()));
    }
    // SAFETY: the caller's promise.
    unsafe { Lookup::find::<S, R>(this_image, object, key) }
}

/// Whether the cast is from `dyn Any` to `dyn Any`, and adds no auto trait, so that its vtable serves.
#[cfg_attr(not(debug_assertions), inline(always))]
fn stays_any<S: ?Sized, Key: ?Sized>() -> bool {
    matches!((any_with::<S>(), any_with::<Key>()), (Some(had), Some(wanted)) if had & wanted == wanted)
}

/// If `T` is `dyn Any`, the bit set of what it has of `Send` and `Sync`. It folds to a constant.
#[cfg_attr(not(debug_assertions), inline(always))]
fn any_with<T: ?Sized>() -> Option<u8> {
    match erased::<T>() {
        id if id == TypeId::of::<dyn Any>() => Some(0),
        id if id == TypeId::of::<dyn Any + Send>() => Some(1),
        id if id == TypeId::of::<dyn Any + Sync>() => Some(2),
        id if id == TypeId::of::<dyn Any + Send + Sync>() => Some(3),
        _ => None,
    }
}

/// Looks the pointer up, and rebuilds it around the vtable of a hit, or else gives it back.
///
/// # Safety
/// `answer` is a call of [`look`] on its argument, through the lens `L`. On a hit, the object's type is `U`
/// or implements it, lifetimes, auto traits and object bound included.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) unsafe fn conclude<P: TraitCast<L::Around<U>>, L: Lens, U: ?Sized>(
    pointer: P,
    answer: impl FnOnce(&P) -> Answer,
) -> Result<P::Output, TraitCastError<P>> {
    let answer = answer(&pointer);
    match answer.hit() {
        // A reference is no more than the address in the answer, so a hit does not need `pointer`.
        Some((object, vtable)) if L::IS_BARE && P::__ROOTCAST_IS_REFERENCE => {
            // SAFETY: the caller's promise. The output is the same kind of reference to `U`. The address
            // is a copy of `pointer`, which has not moved since and is not used again.
            Ok(unsafe { transmute_copy(&wide::join::<U>(object.as_ptr(), vtable)) })
        }
        Some((_, vtable)) => {
            // SAFETY: the caller's promise. A lens keeps the metadata of what it wraps.
            Ok(unsafe { pointer.retype(|raw| wide::join(raw.cast(), vtable)) })
        }
        None if answer.is_foreign() => {
            // This also keeps the two failures apart until the caller is inlined. Merged sooner, they
            // make `.ok()` choose between two vtables, and a loop then branches on the outcome.
            rarely();
            Err(TraitCastError::ForeignTraitGraph(pointer))
        }
        None => Err(TraitCastError::UnsatisfiedObligation(pointer)),
    }
}
