//! The row index of one table: from the address of a source's vtable to the member's row.
//!
//! It is an array, indexed by the low bits of the address. A vtable is larger than a slot, so once
//! the array spans an image's vtables no two of them can meet in a slot. Under an operating system
//! every index is that large (`windows`). Elsewhere one grows until those in use do not meet (`arrays`).
//!
//! It remembers what the pure identity method in a vtable answered, and never takes an address for a
//! type's identity. A vtable that the compiler has duplicated costs one more slot and nothing else.

#[cfg_attr(all(feature = "std", any(unix, windows), not(any(loom, miri))), path = "windows.rs")]
#[cfg_attr(not(all(feature = "std", any(unix, windows), not(any(loom, miri)))), path = "arrays.rs")]
mod placing;

pub(super) use placing::Placer;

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

impl Slot {
    crate::sync::const_fn! {
        fn empty() -> Self {
            Self { address: AtomicUsize::new(0), row: SharedRow::none() }
        }
    }

    /// Empty slots that live as long as the process.
    fn allocate(length: usize) -> &'static [Self] {
        assert!(length > 0);
        let layout = Layout::array::<Self>(length).expect("an index fits in memory");
        // SAFETY: the size is not zero.
        let memory = NonNull::new(unsafe { alloc_zeroed(layout) });
        let first: NonNull<Self> = memory.unwrap_or_else(|| handle_alloc_error(layout)).cast();
        // SAFETY: the allocation is fresh, is never freed, and has room for `length` slots. They are empty
        // as they are, but for loom's, which cannot be zeroes.
        let slots = unsafe {
            (0..length).take_while(|_| cfg!(loom)).for_each(|n| first.add(n).write(Self::empty()));
            core::slice::from_raw_parts(first.as_ptr(), length)
        };
        memory::keep_sparse(slots);
        slots
    }
}

/// A handle to an index that lives as long as the process, or to the start of one.
#[derive(Clone, Copy)]
pub(super) struct RowIndex {
    first: NonNull<Slot>,
    /// Takes an address to the offset of its slot. Where it is loaded, this width makes a site shorter.
    mask: u32,
}

// SAFETY: the slots are atomic.
unsafe impl Send for RowIndex {}

impl RowIndex {
    /// The index that is these slots. Their number is a power of two.
    ///
    /// # Safety
    /// Any other index that has one of the slots is as long, and starts elsewhere. An address then has
    /// different slots in the two, so neither can find what the other was given.
    unsafe fn new(slots: &'static [Slot]) -> Self {
        assert!(slots.len().is_power_of_two() && size_of::<Slot>().is_power_of_two());
        let mask = u32::try_from(size_of_val(slots) - size_of::<Slot>());
        let mask = mask.expect("an index is under 4 GiB");
        assert!(placing::MASK.is_none_or(|fixed| fixed == mask));
        Self { first: NonNull::from(slots).cast(), mask }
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

    /// The other address that has this one's slot, if there is one. The caller holds the lock.
    fn rival(self, address: NonZeroUsize) -> Option<NonZeroUsize> {
        NonZeroUsize::new(self.slot(address).address.load(Acquire)).filter(|it| *it != address)
    }

    /// Leads an address to a row, or else returns its rival. The caller holds the lock.
    pub(super) fn set(self, address: NonZeroUsize, row: Row) -> Result<(), NonZeroUsize> {
        if let Some(rival) = self.rival(address) {
            return Err(rival);
        }
        let slot = self.slot(address);
        slot.row.store(row);
        slot.address.store(address.get(), Release);
        Ok(())
    }
}

/// An index that casts read while a writer may replace it. All zeroes is none.
///
/// A mask that is no constant stands beside the pointer rather than behind it, so a cast loads both at once.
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
        let mask = match placing::MASK {
            Some(fixed) => fixed,
            None => self.mask.load(Acquire),
        };
        NonNull::new(self.first.load(Acquire)).map(|first| RowIndex { first, mask })
    }

    /// # Safety
    /// The index is no smaller than any that was stored before, and the caller holds the lock.
    pub(super) unsafe fn store(&self, index: RowIndex) {
        self.first.store(index.first.as_ptr(), Release);
        self.mask.store(index.mask, Release);
    }
}
