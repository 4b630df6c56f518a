//! The row index of one table: from the address of a source's vtable to the member's row.
//!
//! It is an array, indexed by the low bits of the address. A vtable is larger than a slot, so once
//! the array spans an image's vtables no two of them can meet in a slot. It grows until the ones in
//! use do not, and under an operating system only its touched pages are resident.
//!
//! It remembers what the pure identity method in a vtable answered, and never takes an address for a
//! type's identity. A vtable that the compiler has duplicated costs one more slot and nothing else.

use super::memory;
use crate::sync::atomic::Ordering::{Acquire, Release};
use crate::sync::atomic::{AtomicPtr, AtomicU32, AtomicUsize};
use crate::table::{Row, SharedRow};
use alloc::alloc::{Layout, alloc_zeroed, handle_alloc_error};
use core::num::NonZeroUsize;
use core::ptr::{self, NonNull};

/// An address, which is written once, and the row that it leads to. All zeroes is an empty slot.
#[repr(C)]
struct Slot {
    address: AtomicUsize,
    row: SharedRow,
}

/// A handle to an index that lives as long as the process, or to the start of one.
#[derive(Clone, Copy)]
pub(super) struct RowIndex {
    first: NonNull<Slot>,
    /// Takes an address to the offset of its slot. At this width it makes a site shorter.
    mask: u32,
}

// SAFETY: the slots are atomic.
unsafe impl Send for RowIndex {}

impl RowIndex {
    /// An empty index of `length` slots, which is a power of two.
    pub(super) fn new(length: usize) -> Self {
        assert!(length.is_power_of_two() && size_of::<Slot>().is_power_of_two());
        let layout = Layout::array::<Slot>(length).expect("an index fits in memory");
        let mask =
            u32::try_from(layout.size() - size_of::<Slot>()).expect("an index is under 4 GiB");
        // SAFETY: the size is not zero.
        let memory = NonNull::new(unsafe { alloc_zeroed(layout) });
        let first: NonNull<Slot> = memory.unwrap_or_else(|| handle_alloc_error(layout)).cast();
        // SAFETY: the allocation is fresh, and has room for `length` slots. They are empty as they are,
        // but for loom's, which cannot be zeroes.
        unsafe {
            for slot in (0..length).take_while(|_| cfg!(loom)) {
                let empty = Slot { address: AtomicUsize::new(0), row: SharedRow::new(None) };
                first.add(slot).write(empty);
            }
            memory::keep_sparse(core::slice::from_raw_parts(first.as_ptr(), length));
        }
        Self { first, mask }
    }

    #[cfg(all(test, loom))]
    pub(super) fn starts_like(self, other: Self) -> bool {
        self.first == other.first
    }

    pub(super) fn length(self) -> usize {
        self.mask as usize / size_of::<Slot>() + 1
    }

    #[inline]
    fn slot(self, address: NonZeroUsize) -> &'static Slot {
        // SAFETY: the mask leaves the offset of one of the slots, which are never freed.
        unsafe { self.first.byte_add(address.get() & self.mask as usize).as_ref() }
    }

    #[inline]
    pub(super) fn get(self, address: NonZeroUsize) -> Option<Row> {
        let slot = self.slot(address);
        // Acquire pairs with the Release in `set`.
        if slot.address.load(Acquire) != address.get() {
            super::rarely();
            return None;
        }
        // SAFETY: the address is not zero, so a row was stored before it.
        Some(unsafe { slot.row.load().unwrap_unchecked() })
    }

    /// Leads an address to a row, or else returns how many slots would part it from the address that
    /// has its slot. The caller holds the lock.
    pub(super) fn set(self, address: NonZeroUsize, row: Row) -> Result<(), usize> {
        let slot = self.slot(address);
        let other = slot.address.load(Acquire);
        if other != 0 && other != address.get() {
            let differing = (other ^ address.get()) / size_of::<Slot>();
            return Err(2usize.checked_shl(differing.trailing_zeros()).unwrap_or(usize::MAX));
        }
        slot.row.store(row);
        slot.address.store(address.get(), Release);
        Ok(())
    }
}

/// An index that casts read while a writer may replace it by a larger one. All zeroes is none.
///
/// The mask stands beside the pointer rather than behind it, so a cast loads both at once.
#[repr(C)]
pub(super) struct SharedIndex {
    first: AtomicPtr<Slot>,
    mask: AtomicU32,
}

impl SharedIndex {
    crate::sync::const_fn! {
        pub(super) fn none() -> Self {
            Self { first: AtomicPtr::new(ptr::null_mut()), mask: AtomicU32::new(0) }
        }
    }

    /// The mask may be that of an earlier, smaller index. A cast then looks in a slot that exists, and
    /// at worst fails to find its address there.
    #[inline]
    pub(super) fn load(&self) -> Option<RowIndex> {
        // Each Acquire pairs with a Release in `store`. The mask comes first, so it is never the newer.
        let mask = self.mask.load(Acquire);
        NonNull::new(self.first.load(Acquire)).map(|first| RowIndex { first, mask })
    }

    /// # Safety
    /// The index is no smaller than any that was stored before, and the caller holds the lock.
    pub(super) unsafe fn store(&self, index: RowIndex) {
        self.first.store(index.first.as_ptr(), Release);
        self.mask.store(index.mask, Release);
    }
}
