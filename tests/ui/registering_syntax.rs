use rootcast::{Castable, cast_impl, cast_root, register};

#[cast_root]
trait Shape {}
trait Round: Shape {}

struct Circle;

#[cast_impl]
impl Circle {}

#[cast_impl]
struct NotAnImpl;

#[cast_impl(too(Round))]
impl Shape for Circle {}

macro_rules! circle {
    () => { Circle };
}
#[cast_impl]
impl Round for circle!() {}

#[derive(Castable)]
struct NoList;

#[derive(Castable)]
#[castable(Shape, AsRef<&str>)]
struct Elided<T>(T);

register!(Circle, dyn Round);
register!(Circle => &dyn Round);
register!(dyn Shape => dyn Round);
register!(Vec<_> => dyn Round);

fn main() {}
