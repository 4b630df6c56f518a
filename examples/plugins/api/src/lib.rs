//! What a host and its plugins agree on.

use rootcast::{cast, cast_root};

#[cast_root]
pub trait Effect {
    fn name(&self) -> &str;

    /// Casts in the image that made the object, since a provided method is compiled there.
    fn gain(&self) -> Option<&dyn Gain> {
        cast!(self to dyn Gain).ok()
    }
}

pub trait Gain: Effect {
    fn decibels(&self) -> i32;
}

/// The type of the function `effect` that a plugin exports.
pub type Make = fn() -> Box<dyn Effect>;
