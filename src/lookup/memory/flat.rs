//! On WebAssembly, under Miri and without `std`, where every byte costs whether it is used or not.

/// The slots of the column cache. loom has one, so that every second key overflows.
pub(crate) const COLUMN_SLOTS: usize = if cfg!(loom) {
    1
} else if cfg!(feature = "std") {
    1024
} else {
    32
};

pub(crate) fn keep_sparse<T>(_: &[T]) {}
