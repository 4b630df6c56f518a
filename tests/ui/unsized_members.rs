//! An impl for an unsized type gives one error.
use rootcast::{cast_impl, cast_root};
use std::fmt::Debug;

#[cast_root]
trait Value {
    fn show(&self) -> String;
}

#[cast_impl]
impl Value for str {
    fn show(&self) -> String {
        self.to_owned()
    }
}

#[cast_impl]
impl<T: Debug> Value for [T] {
    fn show(&self) -> String {
        format!("{self:?}")
    }
}

#[cast_impl]
impl Value for dyn Debug {
    fn show(&self) -> String {
        format!("{self:?}")
    }
}

#[cast_root(admits(Debug))]
trait Printable {}

#[cast_impl(also(Debug))]
impl<T: ?Sized + Debug> Printable for T {}

fn main() {}
