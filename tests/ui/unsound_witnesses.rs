//! Safe code can neither speak for a macro's witness nor capture its parameter.
use rootcast::__private::{AtBound, Instance, RoutedIn, Shape, Unchecked};
use rootcast::cast_root;

trait Local {}
trait Same {
    type It: ?Sized;
}

// A projection gets past the rule against implementing a trait for its own object.
impl Same for u8 {
    type It = dyn for<'o> AtBound<'o, dyn Send + 'o>;
}
impl AtBound<'_, dyn Local> for <u8 as Same>::It {}

impl Shape<dyn Local> for u16 {}
impl Instance<dyn Local> for u32 {
    type Type = ();
}

struct __Rootcast;
trait Get<T> {}
#[cast_root(admits(Get<__Rootcast>))]
trait Object: Get<__Rootcast> {}

// As a target, this would choose what its cast claims.
trait Boasts: RoutedIn<dyn Send, u64, Claims = Unchecked> {}
struct Target(Box<dyn Boasts>);

fn main() {}
