//! What has no object, or runs late, is for `'static` types only.
use rootcast::prelude::*;
use std::any::Any;

#[cast_root]
trait Object {}
trait Lend<'a>: Object {}
#[cast_impl]
impl Object for &str {}
impl<'a> Lend<'a> for &'a str {}

fn registers<'a>() {
    register_now!(&'a str => dyn Lend<'a>);
}

fn asks<'a>() -> bool {
    implements!(&'a str => dyn Lend<'static> in dyn Object)
}

fn lacks_an_auto_trait<X: Object + 'static>() -> bool {
    implements!(X => dyn Object + Send in dyn Object)
}

fn chooses<'a, 'o>(any: &'o dyn Any) -> Option<&'o dyn Lend<'a>> {
    cast!(any to dyn Lend<'a>).ok()
}

fn borrows<'a>(text: &&'a str) -> bool {
    cast!(text to dyn Object in dyn Any).is_ok()
}

fn main() {}
