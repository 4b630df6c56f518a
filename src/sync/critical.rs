//! Without `std`, with `critical-section`: no interrupt handler can start while the lock is held.

use alloc::boxed::Box;
use core::cell::RefCell;
use critical_section::Mutex;

/// A value that is made once and then changed in a critical section.
///
/// Critical sections nest, so it is the `RefCell` that stops an allocator which casts.
pub(crate) struct LazyLock<T>(Mutex<RefCell<Option<Box<T>>>>);

impl<T> LazyLock<T> {
    pub(crate) const fn new() -> Self {
        Self(Mutex::new(RefCell::new(None)))
    }

    pub(crate) fn with<R>(&self, make: fn() -> T, work: impl FnOnce(&mut T) -> R) -> R {
        critical_section::with(|section| {
            work(self.0.borrow_ref_mut(section).get_or_insert_with(|| Box::new(make())))
        })
    }
}
