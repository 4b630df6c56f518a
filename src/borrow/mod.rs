//! All that is known of lifetimes: footprints, a cast's claims, and what follows from them.
//!
//! The tables come in through [`answers`] and [`is_type`] alone, and only for a cell that
//! `table::statics` could not fill. `docs/soundness-borrowed.md` gives the argument.
//!
//! It may use `types` and `record`.

mod choice;
mod claim;
mod decide;
mod facts;
mod footprint;
mod lifetime_free;
mod reach;
mod root_impl;

pub use claim::*;
pub(crate) use decide::{answers, is_type};
pub use footprint::{Filled, Fitted, Places};
pub use lifetime_free::LifetimeFree;
pub(crate) use reach::{Reach, reach};
pub(crate) use root_impl::RootImpl;
