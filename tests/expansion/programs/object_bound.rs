//! The odd expansion names the binder of the target's object bound.
#![forbid(unsafe_code)]
use fickle::fickle;
use rootcast::*;

#[cast_root]
trait Root {}
trait Keep<T>: Root {
    fn keep(&self, _: T) {}
}
#[cast_impl]
impl Root for u8 {}
#[cast_impl]
impl Keep<&'static str> for u8 {}

fn main() {
    let (root, short): (&(dyn Root + Send), _) = (&0u8, String::new());
    let bare = cast!(root to dyn Keep<fickle!([&'static str] [&'__rootcast_object str])>);
    bare.ok().unwrap().keep(&short);
}
