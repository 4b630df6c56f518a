//! A bare trait may hide a lifetime, and always has an object bound.
use rootcast::{cast, cast_root};

#[cast_root]
trait Object {}
trait Lend<'a>: Object {}
trait Text: Object {}

#[cast_root]
trait Node<'a> {}
trait Leaf: for<'a> Node<'a> {}

fn invented<'a, 'o>(object: &'o dyn Object) -> Option<&'o dyn Lend<'a>> {
    cast!(object to dyn Lend in dyn Object).ok()
}

fn lengthened_root<'a, 'o>(node: &'o dyn Node<'a>) -> Option<&'o dyn Node<'static>> {
    cast!(node to dyn Node in dyn Node).ok()
}

fn longer_bound<'a, 'o>(node: Box<dyn Node<'a> + 'o>) -> Option<Box<dyn Leaf>> {
    cast!(node to dyn Leaf).ok()
}

fn longer_bound_of_a_member<T: Object>(member: Box<T>) -> Option<Box<dyn Text>> {
    cast!(member to dyn Text).ok()
}

fn main() {}
