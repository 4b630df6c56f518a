//! New traits for another crate's type, from edition 2018 and through a renamed dependency.
#![no_std]
#![forbid(unsafe_code)]

use api::{Common, Eager, Handler, Object, Wrapper};
use renamed::{cast, cast_impl, cast_trait, register};

pub trait Weigh: Object {
    fn grams(&self) -> u32;
}

#[cast_trait]
pub trait Ship: Object {}

pub struct Click;

mod never_named {
    use super::*;

    #[cast_impl]
    impl Weigh for Common {
        fn grams(&self) -> u32 {
            12
        }
    }
    #[cast_impl]
    impl Ship for Common {}
    // Only the argument is local.
    #[cast_impl]
    impl Eager<Click> for Common {}
    #[cast_impl]
    impl Handler<Click> for Common {}

    impl<T: Sync + 'static> Weigh for Wrapper<T> {
        fn grams(&self) -> u32 {
            56
        }
    }
    register!(Wrapper<u8> => dyn Weigh);
}

pub fn grams(object: &dyn Object) -> Option<u32> {
    cast!(object to dyn Weigh).ok().map(Weigh::grams)
}
