//! An associated type that the trait's objects lack must say so in the impl too.
use rootcast::{cast_impl, cast_root};

#[cast_root]
trait Widget {}
trait Model: Widget {
    type Props
    where
        Self: Sized;
}

struct Button;
#[cast_impl]
impl Widget for Button {}
#[cast_impl]
impl Model for Button {
    type Props = u8;
}

fn main() {}
