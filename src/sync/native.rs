//! Real atomics, which unlike loom's can be made in a constant.

use core::mem::MaybeUninit;
pub(crate) use core::sync::atomic;

macro_rules! const_fn {
    ($vis:vis fn $($rest:tt)*) => { $vis const fn $($rest)* };
}

pub(crate) use const_fn;

/// An array that starts as zeroes. The compiler need not build or check it element by element.
pub(crate) struct Zeroed<T, const N: usize>(MaybeUninit<[T; N]>);

impl<T, const N: usize> Zeroed<T, N> {
    /// # Safety
    /// What the function would make is all zeroes.
    pub(crate) const unsafe fn new(_: fn() -> T) -> Self {
        Self(MaybeUninit::zeroed())
    }

    #[inline]
    pub(crate) fn get(&self) -> &[T; N] {
        // SAFETY: zeroes are a `T`, as the caller of `new` promised.
        unsafe { self.0.assume_init_ref() }
    }
}
