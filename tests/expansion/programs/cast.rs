#![forbid(unsafe_code)]
use fickle::fickle;
use rootcast::*;

#[cast_root]
trait Node<'a> {}
trait Give<'a, T>: Node<'a> {}
#[cast_impl]
impl Node<'_> for u8 {}
#[cast_impl(in dyn Node<'a>)]
impl<'a> Give<'a, &'a str> for u8 {}

// The odd expansion names the binder of the target's pattern.
fn give<'a, 'o>(node: &'o dyn Node<'a>) -> Option<&'o dyn Give<'a, &'static str>> {
    cast!(node to dyn Give<'a, fickle!([&'static str] [&'__rootcast_place_0 str])>).ok()
}

fn main() {
    assert!(give(&0u8).is_none());
}
