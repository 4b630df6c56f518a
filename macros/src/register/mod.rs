//! The three ways to register. `parse` reads each into one `Draft`, `check` makes that a
//! `Registration`, and `emit` turns it into entries. `model` defines the two.

mod check;
mod emit;
mod model;
mod parse;

pub use parse::{cast_impl, castable, is_in_objects, list};
