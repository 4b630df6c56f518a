//! Under `--cfg loom`: the model checker's lock and atomics, for the unit tests alone.

use loom::sync::Mutex;
pub(crate) use loom::sync::atomic;

/// The direct slots in each cache. With one, every second key overflows.
pub(crate) const CACHE_SLOTS: usize = 1;

pub(crate) struct LazyLock<T>(Mutex<Option<T>>);

impl<T> LazyLock<T> {
    pub(crate) fn new() -> Self {
        Self(Mutex::new(None))
    }

    pub(crate) fn with<R>(&self, make: fn() -> T, work: impl FnOnce(&mut T) -> R) -> R {
        work(self.0.lock().unwrap().get_or_insert_with(make))
    }
}

macro_rules! const_fn {
    ($($function:tt)*) => { $($function)* };
}

macro_rules! array_of {
    ($element:expr; $length:expr) => {
        core::array::from_fn(|_| $element)
    };
}

pub(crate) use {array_of, const_fn};
