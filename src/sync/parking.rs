//! With `std`: threads that wait for the tables sleep.

use alloc::boxed::Box;
use once_cell::sync::OnceCell;
use parking_lot::Mutex;

/// The direct slots in each cache.
pub(crate) const CACHE_SLOTS: usize = 4096;

/// A value that is made once and then changed under a lock.
///
/// Neither step is poisoned by a panic, and both work while a thread's locals are destroyed.
pub(crate) struct LazyLock<T>(OnceCell<Box<Mutex<T>>>);

impl<T> LazyLock<T> {
    pub(crate) const fn new() -> Self {
        Self(OnceCell::new())
    }

    pub(crate) fn with<R>(&self, make: fn() -> T, work: impl FnOnce(&mut T) -> R) -> R {
        work(&mut self.0.get_or_init(|| Box::new(Mutex::new(make()))).lock())
    }
}
