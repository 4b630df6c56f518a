//! One element of the section: a record of this copy of rootcast, one of another copy, or padding.

use super::slice::OWNER;
use crate::record::Record;
use core::mem::MaybeUninit;

/// A record, and the copy of rootcast that can read it.
///
/// MSVC's incremental linker may put zeros between the sections of two object files. A slot is
/// aligned to its size, so any padding is a whole number of slots, and those have no owner.
#[repr(C)]
#[cfg_attr(target_pointer_width = "64", repr(align(32)))]
#[cfg_attr(not(target_pointer_width = "64"), repr(align(16)))]
pub struct Slot {
    owner: *const (),
    record: MaybeUninit<Record>,
}

// Compatible releases may share a section, so they must also keep this size, and `owner` first.
const _: () = assert!(size_of::<Slot>() == align_of::<Slot>());

// SAFETY: a slot never changes, `owner` is only compared, and `Record` is `Sync`.
unsafe impl Sync for Slot where Record: Sync {}

impl Slot {
    /// What is submitted for a record.
    pub const fn new(record: Record) -> Self {
        Self { owner: OWNER, record: MaybeUninit::new(record) }
    }

    pub(super) fn record(&self) -> Option<&Record> {
        // SAFETY: only this copy's `new` writes this owner into the section, along with a record.
        (self.owner == OWNER).then(|| unsafe { self.record.assume_init_ref() })
    }
}
