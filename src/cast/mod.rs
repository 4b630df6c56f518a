//! The cast itself: it looks the object up, and rebuilds the pointer around the vtable.
//!
//! It may use every module but `inspect`.

mod error;

pub use error::TraitCastError;

use crate::check::{Lens, Routed, Source, Target, Within};
use crate::lookup::{Answer, Keyed, LOOKUP};
use crate::pointer::TraitCast;
use crate::types::{Witness, wide};

/// Casts `pointer`, which leads through the lens `L` to an `S`, into a pointer to a `U`.
///
/// # Safety
/// The `claims` are true of `R`, `Key` and the object, and `Key` has no lifetime but `'static` and
/// those that they place. Or else they are `Unchecked`, and the object's type implements `U`,
/// lifetimes included, if it has an entry for `Key`. Claims with a footprint are `ConstClaims`.
#[inline(always)]
pub unsafe fn cast<P, L, S, R, U, Key, A, B, C>(
    pointer: P,
    _: Source<L, S>,
    _: (Witness<R>, Witness<Key>),
    _: Target<S, U, Key, A>,
    _: Routed<Key, R, B>,
    claims: C,
) -> Result<P::Output, TraitCastError<P>>
where
    P: TraitCast<L::Around<U>, Source = L::Around<S>>,
    L: Lens,
    S: ?Sized + Within<R>,
    R: ?Sized,
    U: ?Sized,
    Key: ?Sized,
    C: Keyed<S, R, Key, (A, B)>,
{
    let answer = pointer.peek(
        #[inline(always)]
        |outer| {
            L::open::<S, _>(
                outer,
                #[inline(always)]
                |object| LOOKUP.lookup(object, claims),
            )
        },
    );
    let Answer { vtable, is_foreign } = answer.unwrap_or(Answer::MISS);
    match vtable {
        // SAFETY: the vtable is that of the object's type for `Key`, and so for `U`, and the entry
        // holds for the lifetimes claimed. For a sized `U`, the object is a `U`. The lens keeps
        // the metadata of what it wraps.
        Some(vtable) => Ok(unsafe { pointer.retype(|raw| wide::join(raw.cast(), vtable)) }),
        None if is_foreign => Err(TraitCastError::ForeignTraitGraph(pointer)),
        None => Err(TraitCastError::UnsatisfiedObligation(pointer)),
    }
}

/// Turns the result of `try_cast!` into that of `cast!`.
#[inline(always)]
pub fn plain<T, P>(result: Result<T, TraitCastError<P>>) -> Result<T, P> {
    match result {
        Ok(target) => Ok(target),
        Err(error) => Err(error.unwrap()),
    }
}

/// Makes the caller of `unchecked_cast!` write `unsafe`, once for the whole cast.
///
/// # Safety
/// See [`unchecked_cast!`](crate::unchecked_cast).
#[inline(always)]
pub unsafe fn unchecked_cast() {}
