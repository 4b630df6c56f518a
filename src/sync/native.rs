//! Real atomics, which unlike loom's can be made in a constant.

pub(crate) use core::sync::atomic;

macro_rules! const_fn {
    ($vis:vis fn $($rest:tt)*) => { $vis const fn $($rest)* };
}

macro_rules! array_of {
    ($element:expr; $length:expr) => {
        [const { $element }; $length]
    };
}

pub(crate) use {array_of, const_fn};
