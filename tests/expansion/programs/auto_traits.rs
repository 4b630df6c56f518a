#![forbid(unsafe_code)]
use fickle::fickle;
use rootcast::*;

#[cast_root]
trait Object {}
trait Take<T>: Object {}
#[cast_impl]
impl Object for u8 {}
#[cast_impl]
impl Take<&'static str> for u8 {}

fn main() {
    let object: &(dyn Object + Send) = &0u8;
    let any: Option<&(dyn for<'r> Take<&'r str> + Send)> =
        cast!(object to dyn for<'r> Take<fickle!([&'r str] [&'static str])> + Send).ok();
    assert!(any.is_none());
}
