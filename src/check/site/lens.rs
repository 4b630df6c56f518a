//! What may stand between a pointer and its object: nothing, a cell or a lock.
//!
//! A cast always takes the borrow or the lock, even where the caches could answer without it, so
//! it behaves the same warm or cold.

use super::short::LooksInside;
use core::cell::RefCell;

/// A wrapper that the language can unsize in place.
///
/// # Safety
/// A pointer to `Around<T>` has the metadata of a pointer to `T`, and `look` shows that `T`.
pub unsafe trait Lens {
    /// Whether `Around<T>` is `T`.
    const IS_BARE: bool = false;

    /// The wrapper around `T`.
    type Around<T: ?Sized>: ?Sized;

    /// Shows the object to `look`.
    fn open<T: ?Sized, R>(outer: &Self::Around<T>, look: impl FnOnce(&T) -> R) -> R;
}

/// On a cell or a lock: how to look inside.
pub trait Wrapper {
    /// The way in.
    type Lens;
    /// The object.
    type Inner: ?Sized;
}

/// On a cell or a lock: a cast whose root is `Named` looks through it. With an impl for each, the
/// compiler sees at once that other types have none.
pub trait LookedThrough<Named>: Wrapper {}

/// No wrapper.
pub enum Bare {}

// SAFETY: `Around<T>` is `T`.
unsafe impl Lens for Bare {
    const IS_BARE: bool = true;
    type Around<T: ?Sized> = T;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn open<T: ?Sized, R>(outer: &T, look: impl FnOnce(&T) -> R) -> R {
        look(outer)
    }
}

macro_rules! lens {
    ($($wrapper:ident)::+, |$outer:ident| $guard:expr) => {
        // SAFETY: the wrapper ends in its `T`, and the guard leads there.
        unsafe impl Lens for $($wrapper)::+<()> {
            type Around<T: ?Sized> = $($wrapper)::+<T>;

            #[inline]
            fn open<T: ?Sized, R>($outer: &Self::Around<T>, look: impl FnOnce(&T) -> R) -> R {
                look(&$guard)
            }
        }

        impl<T: ?Sized> Wrapper for $($wrapper)::+<T> {
            type Lens = $($wrapper)::+<()>;
            type Inner = T;
        }

        impl<T: ?Sized, Named: LooksInside<T>> LookedThrough<Named> for $($wrapper)::+<T> {}
    };
}

lens!(RefCell, |cell| cell
    .try_borrow()
    .expect("cannot cast through a `RefCell` that is mutably borrowed"));
#[cfg(feature = "std")]
lens!(std::sync::Mutex, |lock| lock.lock().unwrap_or_else(std::sync::PoisonError::into_inner));
#[cfg(feature = "std")]
lens!(std::sync::RwLock, |lock| lock.read().unwrap_or_else(std::sync::PoisonError::into_inner));
