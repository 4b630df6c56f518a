//! A cast must not lend its `unsafe` block to a user's method.
use rootcast::{cast, try_cast};

trait Target {}

struct Mine;
impl Mine {
    fn __rootcast_site(self) -> Self {
        self
    }
    unsafe fn __rootcast_cast<A, B>(self, _: A, _: B) {}
}

fn main() {
    cast!(Mine to dyn Target);
    try_cast!(Mine to dyn Target);
}
