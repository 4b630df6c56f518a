//! Without `std`: there is no scheduler to sleep on, so waiting threads spin.

use alloc::boxed::Box;
use core::cell::UnsafeCell;
use core::sync::atomic::{AtomicBool, Ordering::Acquire, Ordering::Release};

/// A value that is made once and then changed under a lock.
pub(crate) struct LazyLock<T> {
    locked: AtomicBool,
    value: UnsafeCell<Option<Box<T>>>,
}

// SAFETY: `locked` lets one thread at a time reach the value.
unsafe impl<T: Send> Sync for LazyLock<T> {}

/// Unlocks when dropped, so a panic does too.
struct Guard<'a>(&'a AtomicBool);

impl Drop for Guard<'_> {
    fn drop(&mut self) {
        self.0.store(false, Release);
    }
}

impl<T> LazyLock<T> {
    pub(crate) const fn new() -> Self {
        Self { locked: AtomicBool::new(false), value: UnsafeCell::new(None) }
    }

    pub(crate) fn with<R>(&self, make: fn() -> T, work: impl FnOnce(&mut T) -> R) -> R {
        // Acquire pairs with the Release of the last holder's guard.
        while self.locked.swap(true, Acquire) {
            core::hint::spin_loop();
        }
        let _guard = Guard(&self.locked);
        // SAFETY: this thread holds the lock until `_guard` drops, after the last use.
        let value = unsafe { &mut *self.value.get() };
        work(value.get_or_insert_with(|| Box::new(make())))
    }
}
