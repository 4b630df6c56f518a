//! To rustc, `Bounded<'b, dyn Lives<'a>>` is `Box<dyn Lives<'a> + 'a>`. With its lifetimes bound, it
//! would be `Box<dyn Lives<'a> + 'b>`, and its footprints would be false.
#![allow(type_alias_bounds)]
use rootcast::{Castable, cast, cast_impl, cast_root, register};

trait Lives<'a>: 'a {}
type Bounded<'b, T: ?Sized + 'b> = Box<T>;

#[cast_root]
trait Node<'b> {}
#[cast_root]
trait Port<T> {}
trait Take<'b, T>: Node<'b> {}
impl<'b, T, N: Node<'b>> Take<'b, T> for N {}

#[cast_impl]
impl<'a, 'b> Node<'b> for Bounded<'b, dyn Lives<'a>> {}

#[cast_impl]
impl<'a, 'b> Port<Bounded<'b, dyn Lives<'a>>> for &'b u8 {}

#[cast_impl(also(Take<'b, Bounded<'b, dyn Lives<'a>>>))]
impl<'a, 'b, T> Node<'b> for (&'a u8, T) {}

#[derive(Castable)]
#[castable(Node<'b>, Take<'b, Bounded<'b, dyn Lives<'a>>>)]
struct Derived<'a, 'b>(&'a u8, &'b u8);
impl<'b> Node<'b> for Derived<'_, 'b> {}

register!(Derived<'a, 'b> => dyn Take<'b, Bounded<'b, dyn Lives<'a>>>);

fn main() {}

#[cast_root]
trait Pair<'a, 'b> {}
trait Both<'a, 'b, T>: Pair<'a, 'b> {}

fn in_a_cast<'a, 'b>(pair: &dyn Pair<'a, 'b>) -> bool {
    cast!(pair to dyn Both<'a, 'b, Bounded<'b, dyn Lives<'a>>> in dyn Pair<'a, 'b>).is_ok()
}
