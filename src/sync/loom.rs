//! Under `--cfg loom`: the model checker's lock and atomics, for the unit tests alone.

use loom::sync::Mutex;
pub(crate) use loom::sync::atomic;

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

pub(crate) use const_fn;

/// loom's atomics cannot be zeroes, so each element is made.
pub(crate) struct Zeroed<T, const N: usize>([T; N]);

impl<T, const N: usize> Zeroed<T, N> {
    pub(crate) unsafe fn new(element: fn() -> T) -> Self {
        Self(core::array::from_fn(|_| element()))
    }

    pub(crate) fn get(&self) -> &[T; N] {
        &self.0
    }
}
