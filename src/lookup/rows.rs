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
use crate::sync::atomic::{AtomicPtr, AtomicUsize};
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

#[repr(C)]
struct Header {
    /// Takes an address to the offset of its slot.
    mask: usize,
    /// The smaller index that this one replaced. It keeps that one reachable for leak checkers.
    replaced: Option<RowIndex>,
    slots: [Slot; 0],
}

/// A handle to an index that lives as long as the process.
#[derive(Clone, Copy)]
pub(super) struct RowIndex(NonNull<Header>);

// SAFETY: the header never changes after `new`, and the slots are atomic.
unsafe impl Send for RowIndex {}

impl RowIndex {
    /// An empty index of `length` slots, which is a power of two.
    pub(super) fn new(length: usize, replaced: Option<Self>) -> Self {
        assert!(length.is_power_of_two() && size_of::<Slot>().is_power_of_two());
        let (layout, _) = Layout::array::<Slot>(length)
            .and_then(|slots| Layout::new::<Header>().extend(slots))
            .expect("an index fits in memory");
        // SAFETY: the header alone makes the size nonzero.
        let memory = NonNull::new(unsafe { alloc_zeroed(layout) });
        let index = Self(memory.unwrap_or_else(|| handle_alloc_error(layout)).cast());
        // SAFETY: the allocation is fresh, and has room for the header and `length` slots after it.
        // Those are empty as they are, but for loom's, which cannot be zeroes.
        unsafe {
            index.0.write(Header { mask: (length - 1) * size_of::<Slot>(), replaced, slots: [] });
            for slot in (0..length).take_while(|_| cfg!(loom)) {
                let empty = Slot { address: AtomicUsize::new(0), row: SharedRow::new(None) };
                index.first_slot().add(slot).write(empty);
            }
            memory::keep_sparse(core::slice::from_raw_parts(index.first_slot(), length));
        }
        index
    }

    #[inline]
    fn mask(self) -> usize {
        // SAFETY: the header is initialised, immutable and never freed.
        unsafe { self.0.as_ref() }.mask
    }

    #[inline]
    fn first_slot(self) -> *mut Slot {
        // SAFETY: the slots follow the header, and the raw pointer's provenance covers them too.
        unsafe { self.0.as_ptr().add(1).cast() }
    }

    pub(super) fn length(self) -> usize {
        self.mask() / size_of::<Slot>() + 1
    }

    #[inline]
    fn slot(self, address: NonZeroUsize) -> &'static Slot {
        let offset = address.get() & self.mask();
        // SAFETY: the mask leaves the offset of one of the slots, which are never freed.
        unsafe { &*self.first_slot().byte_add(offset) }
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
#[repr(transparent)]
pub(super) struct SharedIndex(AtomicPtr<Header>);

impl SharedIndex {
    crate::sync::const_fn! {
        pub(super) fn none() -> Self {
            Self(AtomicPtr::new(ptr::null_mut()))
        }
    }

    #[inline]
    pub(super) fn load(&self) -> Option<RowIndex> {
        // Acquire pairs with the Release in `store`.
        NonNull::new(self.0.load(Acquire)).map(RowIndex)
    }

    pub(super) fn store(&self, index: RowIndex) {
        self.0.store(index.0.as_ptr(), Release);
    }
}
