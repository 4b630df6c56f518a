//! The three ways to register. `forms` parses each into one `Registration`, and `emit` turns that
//! into entries.

mod emit;
mod forms;
mod key;
mod model;
mod proof;
mod spelling;

pub use forms::{cast_impl, castable, is_in_objects, list};
