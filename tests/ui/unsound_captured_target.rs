//! Safe code can capture the value that names a target, but can neither make one nor lengthen a bound with it.
use rootcast::__private::{AtBound, Calls, at_every_bound};
use rootcast::{cast, cast_root};

#[cast_root]
trait Node {}
trait Say: Node {}

struct Grab;
impl Grab {
    fn __rootcast_site(self) -> Self {
        self
    }
    fn __rootcast_cast<A, B>(self, target: A, _: B) -> A {
        target
    }
}

fn make() {
    at_every_bound::<dyn for<'o> AtBound<'o, dyn Say + 'static>>();
}

fn by_the_bound<'a>(node: Box<dyn Node + 'a>) -> Option<Box<dyn Say>> {
    node.__rootcast_site().__rootcast_cast(cast!(Grab to dyn Say), (0, 0, 0i32)).ok()
}

fn by_the_type<'a>(node: Box<dyn Node + 'a>) -> Option<Box<dyn Say>> {
    node.__rootcast_site().__rootcast_cast(cast!(Grab to dyn Say), (0, 0, 0u8)).ok()
}

fn main() {}
