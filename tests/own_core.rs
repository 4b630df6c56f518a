//! Generated code never names `::core`, which a user's crate can replace.
#![forbid(unsafe_code)]

#[allow(unused_extern_crates)]
extern crate self as core;

use rootcast::prelude::*;

#[cast_root]
trait Object: 'static {}
trait Get<T>: Object {}

#[cast_impl]
impl Object for u8 {}
#[cast_impl]
impl Get<char> for u8 {}

#[test]
fn a_crate_may_call_itself_core() {
    let object: &dyn Object = &0u8;
    assert!(cast!(object to dyn Get<char>).is_ok());
}
