//! How records reach the tables: one module for each back end.
//!
//! A back end supplies:
//! - `exports`, with `submit!` and all that it names;
//! - [`start`], which makes sure that the records have been handed in;
//! - `mark`, whose [`Mark`] says how many there are now, and the records [`between`] two marks;
//! - [`Published`], by which a cast learns whether the caches reflect them all;
//! - `LOST`, the message for an image with no record.

/// Declares the module `$name`, from the file of the first arm whose condition holds.
macro_rules! first_that_holds {
    ($name:ident: _ => $file:literal,) => {
        #[path = $file]
        pub(crate) mod $name;
    };
    ($name:ident: $condition:meta => $file:literal, $($rest:tt)*) => {
        #[cfg($condition)]
        first_that_holds!($name: _ => $file,);
        #[cfg(not($condition))]
        first_that_holds!($name: $($rest)*);
    };
}

// The systems are those that linkme's and inventory's sources name. The manifest's conditions for
// the two dependencies must agree with these.
first_that_holds! { imp:
    // inventory alone.
    any(
        target_family = "wasm",
        target_os = "dragonfly",
        target_os = "haiku",
        target_os = "netbsd",
        target_os = "nto",
        target_os = "qnx",
        target_os = "redox",
        target_os = "vxworks",
    ) => "constructors.rs",
    // Both, where inventory is asked for, or under Miri, which has no linker.
    all(
        any(feature = "inventory", miri),
        target_has_atomic = "ptr",
        any(
            target_os = "android",
            target_os = "freebsd",
            target_os = "illumos",
            target_os = "ios",
            target_os = "linux",
            target_os = "macos",
            target_os = "none",
            target_os = "openbsd",
            target_os = "windows",
        ),
    ) => "constructors.rs",
    // linkme.
    all(
        not(miri),
        any(
            target_os = "android",
            target_os = "freebsd",
            target_os = "fuchsia",
            target_os = "hyperlight",
            target_os = "illumos",
            target_os = "ios",
            target_os = "linux",
            target_os = "macos",
            target_os = "none",
            target_os = "openbsd",
            target_os = "psp",
            target_os = "tvos",
            target_os = "uefi",
            target_os = "windows",
        ),
    ) => "section.rs",
    _ => "unsupported.rs",
}

pub(crate) use imp::{Mark, Published, between, start};

use crate::record::{Anchor, Record};
use crate::types::Type;

/// A record that is always there. It shows that collection works, and keeps the section from
/// being empty, which some linkers mishandle.
static SENTINEL: Anchor =
    Anchor { id: Type::of::<Anchor>(), type_name: "(rootcast)", trait_names: &[] };

/// The mark after the records that exist now.
///
/// # Panics
/// If the records were lost, since every cast would otherwise fail without a word.
pub(crate) fn mark() -> Mark {
    let mark = imp::mark();
    assert!(mark != Mark::START, "{}", imp::LOST);
    mark
}

const SENTINEL_RECORD: Record = Record::Generic(&SENTINEL);
