use rootcast::{Castable, cast_impl, cast_root, register};

#[cast_root]
trait Node<'a> {}
trait Name<'a>: Node<'a> {}
trait Plain {}

struct Var<'a>(&'a str);
#[cast_impl]
impl<'a> Node<'a> for Var<'a> {}
#[cast_impl]
impl<'a> Name<'a> for Var<'a> {}

#[cast_impl(in dyn Node<'a>)]
impl<'a> Plain for Var<'a> {}

struct List<T>(T);
#[cast_impl(also(Plain))]
impl<T> Node<'static> for List<T> {}
impl<T> Plain for List<T> {}
#[cast_impl]
impl<T> Name<'static> for List<T> {}

register!(u8 => dyn Plain);

#[derive(Castable)]
#[castable(Plain)]
struct NoRoot;
impl Plain for NoRoot {}

fn main() {}
