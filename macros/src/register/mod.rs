//! The ways to register. `parse` reads each into one `Draft`, `this` frees that of `Self`, `check`
//! makes it a `Registration`, and `emit` turns it into entries. `model` defines the two.

mod check;
mod emit;
mod model;
mod now;
mod parse;
mod sized;
mod this;

pub use now::now;
pub use parse::{cast_impl, castable, is_in_objects, list};
