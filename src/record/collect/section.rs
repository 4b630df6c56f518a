//! The default back end: the linker gathers the records into one section.

use crate::record::Record;
use slot::Slot;

// Two copies of one version may meet in a program, say from a path and from git. linkme refuses
// two slices of one name, and each of these modules has a way around that.
first_that_holds! { slice:
    any(
        target_os = "illumos",
        target_os = "uefi",
        target_os = "windows",
        target_vendor = "apple",
    ) => "section/own_name.rs",
    _ => "section/shared_name.rs",
}

#[path = "section/slot.rs"]
mod slot;

/// Adds a record to the slice.
///
/// MinGW's linker discards a section that nothing refers to, and `#[used]` does not stop it. It
/// keeps every constructor, so there the record has one that does nothing but refer to it.
#[doc(hidden)]
#[macro_export]
macro_rules! __submit {
    ($unique:literal, $record:expr) => {
        const _: () = {
            #[$crate::__private::collect::linkme::distributed_slice(
                $crate::__private::collect::RECORDS
            )]
            #[linkme(crate = $crate::__private::collect::linkme)]
            static __ROOTCAST_RECORD: $crate::__private::collect::Slot =
                $crate::__private::collect::Slot::new($record);

            #[cfg(all(windows, target_env = "gnu"))]
            #[used]
            #[unsafe(link_section = ".CRT$XCU")]
            static __ROOTCAST_KEEP: extern "C" fn() = {
                extern "C" fn refer() {
                    $crate::__private::collect::black_box(&__ROOTCAST_RECORD);
                }
                refer
            };
        };
    };
}

__submit!(0, super::SENTINEL_RECORD);

/// `submit!`, and what it names.
pub mod exports {
    pub use super::slice::RECORDS;
    pub use super::slot::Slot;
    pub use core::hint::black_box;
    pub use {__submit as submit, linkme};
}

pub(super) const LOST: &str = concat!(
    "rootcast found no entries: the linker dropped or split the section `linkme_ROOTCAST_*`. ",
    "A custom linker script must KEEP it in one piece (see docs/platforms.md), ",
    "or turn on rootcast's `inventory` feature",
);

/// The linker has done the work.
#[inline(always)]
pub(crate) fn start() {}

/// A count of slots.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Mark(usize);

impl Mark {
    pub(crate) const START: Self = Self(0);
}

pub(super) fn mark() -> Mark {
    let slots = slice::slots();
    if slots.iter().any(|slot| slot.record().is_some()) { Mark(slots.len()) } else { Mark::START }
}

pub(crate) fn between(old: Mark, new: Mark) -> impl Iterator<Item = &'static Record> + Clone {
    slice::slots()[old.0..new.0].iter().filter_map(Slot::record)
}

/// A section never grows, so whatever is cached is current.
pub(crate) struct Published;

impl Published {
    pub(crate) const fn new() -> Self {
        Self
    }

    #[inline(always)]
    pub(crate) fn is_current(&self) -> bool {
        true
    }

    pub(crate) fn store(&self, _: Mark) {}
}
