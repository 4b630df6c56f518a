//! On ELF, where linker scripts name the section: all compatible copies of rootcast share it.
//!
//! linkme places the slots, but would refuse to read a slice that was declared twice. They are
//! read here, between the two symbols that the linker defines for any such section.

use super::Slot;
use core::sync::atomic::AtomicU8;

rootcast_macros::__declare_slice!(RECORDS: [Slot], shared between START..STOP);

/// Only its address matters. It is writable and not empty, so no linker may merge it with
/// another copy's.
static THIS_COPY: AtomicU8 = AtomicU8::new(0);

pub(super) const OWNER: *const () = (&raw const THIS_COPY).cast();

// Inlined into another image, it would find that image's section.
#[inline(never)]
pub(super) fn slots() -> &'static [Slot] {
    // A script may define the first symbol itself, ahead of the padding that aligns the slots.
    let start = (&raw const START).map_addr(|at| at.next_multiple_of(align_of::<Slot>()));
    let length = (&raw const STOP).addr().saturating_sub(start.addr()) / size_of::<Slot>();
    // SAFETY: `start` is aligned, and the slots from there lie within the section, which is never
    // written. It holds only padding and the slots of compatible copies, and either is a `Slot`.
    unsafe { core::slice::from_raw_parts(start.cast(), length) }
}
