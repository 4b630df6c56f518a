//! Under an operating system, where memory that is never touched costs nothing.

/// The addresses that the column cache and each row index span: 8 MiB, or 2 MiB on a 32-bit target.
pub(crate) const SPAN: usize = if usize::BITS < 64 { 2 << 20 } else { 8 << 20 };

/// The slots of the column cache.
pub(crate) const COLUMN_SLOTS: usize = SPAN / super::columns::STRIDE;

/// Asks that touching a part of `memory` make only that part resident.
#[cfg(target_os = "linux")]
pub(crate) fn keep_sparse<T>(memory: &[T]) {
    use core::ffi::{c_int, c_void};

    unsafe extern "C" {
        fn madvise(start: *mut c_void, length: usize, advice: c_int) -> c_int;
    }
    const MADV_NOHUGEPAGE: c_int = 15;
    const HUGE_PAGE: usize = 2 << 20;
    const ANY_PAGE: usize = 64 << 10;

    if size_of_val(memory) >= HUGE_PAGE {
        let start = memory.as_ptr().map_addr(|start| start.next_multiple_of(ANY_PAGE));
        // SAFETY: the range lies within `memory`, and this advice changes no content. If it is not
        // taken, more memory may become resident, and that is all.
        unsafe {
            madvise(start.cast_mut().cast(), size_of_val(memory) - 2 * ANY_PAGE, MADV_NOHUGEPAGE)
        };
    }
}

/// Other systems do not use huge pages unasked.
#[cfg(not(target_os = "linux"))]
pub(crate) fn keep_sparse<T>(_: &[T]) {}
