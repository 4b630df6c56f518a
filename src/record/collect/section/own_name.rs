//! Where no linker script names the section: each copy of rootcast has a section of its own.

use super::Slot;

rootcast_macros::__declare_slice!(RECORDS: [Slot]);

/// It only has to differ from padding. The address of a static would not do, since on Windows
/// constant data cannot point into a DLL.
pub(super) const OWNER: *const () = core::ptr::dangling();

pub(super) fn slots() -> &'static [Slot] {
    RECORDS.static_slice()
}
