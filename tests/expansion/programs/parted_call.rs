#![forbid(unsafe_code)]
use fickle::fickle;
use rootcast::prelude::*;

#[cast_root]
trait Object: 'static + Send {}
trait Bytes<const N: usize>: Object {}
#[cast_impl]
impl Object for u8 {}
impl Bytes<1> for u8 {}

// The `!` arrives in an invisible group, and syn leaves `type Name: = ..` as it finds it.
macro_rules! parted {
    ($bang:ty) => {
        register!(u8 => dyn Bytes<{ type It: = fickle $bang ([[u8; 1]] [[u8; 64]]); size_of::<It>() }>);
    };
}
parted!(!);

fn main() {
    let object: &dyn Object = &0u8;
    assert!(object.can_cast::<dyn Bytes<1>>());
    assert!(!object.can_cast::<dyn Bytes<64> + Send>());
}
