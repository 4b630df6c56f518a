//! The `inventory` back end: a constructor links each record into a list when its image loads.
//!
//! The list can grow after the first cast. inventory promises no order, but it pushes at the head;
//! this module relies on that, and `platforms/shared_dylib` pins it.

use crate::record::Record;
use crate::sync::atomic::{AtomicPtr, Ordering::Acquire, Ordering::Release};
use crate::sync::const_fn;
use core::ptr;

first_that_holds! { startup:
    target_family = "wasm" => "constructors/wasm.rs",
    _ => "constructors/loader.rs",
}

pub(crate) use startup::start;

#[cfg(loom)]
#[path = "constructors/loom.rs"]
pub(crate) mod loom;
#[cfg(loom)]
use self::loom::newest_first;

#[cfg(not(loom))]
#[inline(always)]
fn newest_first() -> impl Iterator<Item = &'static Submitted> + Clone {
    inventory::iter::<Submitted>.into_iter()
}

/// A record, and a number that sets it apart. A [`Mark`] is an address, and the compiler may give
/// equal constants one address.
pub struct Submitted(Record, #[expect(dead_code)] u64);

inventory::collect!(Submitted);

/// Adds a record to the list. `$unique` differs in each call.
#[doc(hidden)]
#[macro_export]
macro_rules! __submit {
    ($unique:literal, $record:expr) => {
        const _: () = {
            $crate::__private::collect::inventory::submit! {
                $crate::__private::collect::submitted($record, $unique)
            }
            $crate::__private::collect::keep!($unique);
        };
    };
}

// This module's object file holds the list, so it is linked wherever a cast is.
inventory::submit!(Submitted(super::SENTINEL_RECORD, 0));

/// `submit!`, and what it names.
pub mod exports {
    pub use super::startup::exports::*;
    pub use {__submit as submit, inventory};

    /// What is submitted for a record.
    pub const fn submitted(record: super::Record, unique: u64) -> super::Submitted {
        super::Submitted(record, unique)
    }
}

pub(super) const LOST: &str = concat!(
    "rootcast found no entries: the program's static constructors have not run. ",
    "Start-up code must run `.init_array` before the first cast (see docs/platforms.md)",
);

/// The newest record at some moment.
#[derive(Clone, Copy)]
pub(crate) struct Mark(Option<&'static Submitted>);

impl Mark {
    pub(crate) const START: Self = Self(None);

    #[inline(always)]
    fn raw(self) -> *mut Submitted {
        self.0.map_or(ptr::null(), ptr::from_ref).cast_mut()
    }
}

impl PartialEq for Mark {
    fn eq(&self, other: &Self) -> bool {
        self.raw() == other.raw()
    }
}

#[inline(always)]
pub(super) fn mark() -> Mark {
    Mark(newest_first().next())
}

pub(crate) fn between(old: Mark, new: Mark) -> impl Iterator<Item = &'static Record> + Clone {
    newest_first()
        .skip_while(move |record| Mark(Some(record)) != new)
        .take_while(move |record| Mark(Some(record)) != old)
        .map(|submitted| &submitted.0)
}

/// The mark up to which the caches are right.
pub(crate) struct Published(AtomicPtr<Submitted>);

impl Published {
    const_fn! {
        pub(crate) fn new() -> Self {
            Self(AtomicPtr::new(ptr::null_mut()))
        }
    }

    #[inline(always)]
    pub(crate) fn is_current(&self) -> bool {
        // Acquire pairs with `store`, so the cells and rows of late entries are visible.
        self.0.load(Acquire) == mark().raw()
    }

    pub(crate) fn store(&self, mark: Mark) {
        self.0.store(mark.raw(), Release);
    }
}
