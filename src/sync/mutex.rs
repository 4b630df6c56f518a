//! With `std`: threads that wait for the tables sleep.

use alloc::boxed::Box;
use std::sync::{Mutex, PoisonError};

/// A value that is made once and then changed under a lock.
///
/// Neither step is poisoned by a panic, and both work while a thread's locals are destroyed.
pub(crate) struct LazyLock<T>(Mutex<Option<Box<T>>>);

impl<T> LazyLock<T> {
    pub(crate) const fn new() -> Self {
        Self(Mutex::new(None))
    }

    pub(crate) fn with<R>(&self, make: fn() -> T, work: impl FnOnce(&mut T) -> R) -> R {
        let mut value = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        work(value.get_or_insert_with(|| Box::new(make())))
    }
}
