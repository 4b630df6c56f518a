//! A target with nothing to make a lock of. The items only keep other errors from following this one.

compile_error!(
    "this target has no atomic swap, so rootcast needs its `critical-section` feature \
     (see docs/platforms.md)"
);

pub(crate) struct LazyLock<T>(core::marker::PhantomData<fn() -> T>);

impl<T> LazyLock<T> {
    pub(crate) const fn new() -> Self {
        Self(core::marker::PhantomData)
    }

    pub(crate) fn with<R>(&self, make: fn() -> T, work: impl FnOnce(&mut T) -> R) -> R {
        work(&mut make())
    }
}
