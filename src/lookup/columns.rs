//! The column cache: from the address of a cast's key to its column.
//!
//! It is a static array, indexed by the low bits of that address, so a site finds its slot without a
//! load. A key is no smaller than a slot, so keys that lie within the span of the array never meet.
//! A slot is never given to another key, so no cache line bounces between cores.

use super::overflow::{AtomicRef, Overflow};
use super::rows::{RowIndex, SharedIndex};
use crate::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use crate::sync::atomic::{AtomicU32, AtomicUsize};
use crate::sync::{Zeroed, const_fn};
use crate::table::{Column, Row};
use crate::types::Vtable;
use core::ptr::NonNull;

/// The addresses that share a slot. No key is smaller.
pub(super) const STRIDE: usize = 4 * size_of::<usize>();

#[repr(C)]
#[cfg_attr(target_pointer_width = "64", repr(align(32)))]
pub(super) struct Slot {
    /// The key's address plus the offset of its cell, or zero. One load thus gives both: for any
    /// other key of this slot, the difference is out by at least the span of the array.
    key_and_offset: AtomicUsize,
    rows: SharedIndex,
    /// For a concrete target, the number of the row that answers.
    answering: AtomicRef<AtomicU32>,
}

impl Slot {
    const_fn! {
        fn empty() -> Self {
            Self {
                key_and_offset: AtomicUsize::new(0),
                rows: SharedIndex::none(),
                answering: AtomicRef::none(),
            }
        }
    }

    /// Points this slot at the index that has replaced its own.
    ///
    /// # Safety
    /// That index is no smaller, and the caller holds the lock.
    pub(super) unsafe fn follow(&self, index: RowIndex) {
        // SAFETY: the caller's promise.
        unsafe { self.rows.store(index) }
    }
}

/// A column that has been published.
#[derive(Clone, Copy)]
pub(super) struct Found {
    slot: &'static Slot,
    offset: usize,
    rows: Option<RowIndex>,
}

impl Found {
    /// The index of the column's table.
    ///
    /// # Safety
    /// The key is that of a cast, and not of a `register_now!`.
    #[inline]
    pub(super) unsafe fn rows(self) -> RowIndex {
        // SAFETY: `publish` stored an index before it stored the key.
        unsafe { self.rows.unwrap_unchecked() }
    }

    /// What a row has in this column. For a concrete target, the vtable is a placeholder.
    ///
    /// # Safety
    /// `is_concrete` is that of the key. The row is of the column's table, and was loaded after the
    /// column was found: rows are widened before a column is published.
    #[inline]
    pub(super) unsafe fn read(self, row: Row, is_concrete: bool) -> Option<Vtable> {
        if !is_concrete {
            // SAFETY: the caller's promise.
            return unsafe { row.read(self.offset) };
        }
        // SAFETY: `publish` stored it for such a key, before it stored the key.
        let answering = unsafe { self.slot.answering.load().unwrap_unchecked() };
        // Relaxed: it is stored before the column is published, or before the row that it names is.
        (answering.load(Relaxed) == row.number()).then_some(Vtable(NonNull::dangling()))
    }
}

/// `N` is a power of two.
pub(super) struct ColumnCache<const N: usize> {
    direct: Zeroed<Slot, N>,
    overflow: Overflow<usize, Slot>,
}

impl<const N: usize> ColumnCache<N> {
    /// The offsets that a direct slot can hold are below this.
    const LIMIT: usize = (N - 1) * STRIDE / 2;

    const_fn! {
        pub(super) fn new() -> Self {
            // SAFETY: an empty slot is all zeroes.
            Self { direct: unsafe { Zeroed::new(Slot::empty) }, overflow: Overflow::new() }
        }
    }

    pub(super) fn keep_sparse(&self) {
        super::memory::keep_sparse(self.direct.get());
    }

    #[inline]
    fn slot(&self, key: usize) -> &Slot {
        &self.direct.get()[key / STRIDE % N]
    }

    /// Looks in the key's direct slot.
    #[inline]
    pub(super) fn probe(&'static self, key: usize) -> Option<Found> {
        let slot = self.slot(key);
        // Acquire pairs with the Release in `publish`.
        let (offset, wrapped) = slot.key_and_offset.load(Acquire).overflowing_sub(key);
        let rows = slot.rows.load();
        // An empty slot could pass for a key at the very end of the address space. A 64-bit
        // operating system keeps that part for itself.
        let may_wrap = !(usize::BITS == 64 && cfg!(all(feature = "std", any(unix, windows))));
        if offset >= Self::LIMIT || may_wrap && wrapped {
            super::rarely();
            return None;
        }
        Some(Found { slot, offset, rows })
    }

    /// Looks there, and among the keys that could not have their slot.
    pub(super) fn find(&'static self, key: usize) -> Option<Found> {
        self.probe(key).or_else(|| {
            let slot = self.overflow.get(key)?;
            let word = slot.key_and_offset.load(Acquire);
            (word != 0).then(|| Found { slot, offset: word - key, rows: slot.rows.load() })
        })
    }

    /// Gives a new key its column, and returns its slot. The caller holds the lock.
    pub(super) fn publish(
        &'static self,
        key: usize,
        column: Column,
        rows: RowIndex,
    ) -> &'static Slot {
        let offset = if let Column::Cell(offset) = column { offset } else { 0 };
        let slot = self.vacant(key, offset);
        if let Column::Row(answering) = column {
            slot.answering.store(answering);
        }
        // SAFETY: the slot had no index.
        unsafe { slot.rows.store(rows) };
        slot.key_and_offset.store(key + offset, Release);
        slot
    }

    /// Remembers a new key that has no column. The caller holds the lock.
    pub(super) fn remember(&'static self, key: usize) {
        self.vacant(key, 0).key_and_offset.store(key, Release);
    }

    fn vacant(&'static self, key: usize, offset: usize) -> &'static Slot {
        // Relaxed: only writers store it, and they hold the lock.
        match self.slot(key) {
            slot if offset < Self::LIMIT && slot.key_and_offset.load(Relaxed) == 0 => slot,
            _ => self.overflow.get_or_insert(key, Slot::empty),
        }
    }
}
