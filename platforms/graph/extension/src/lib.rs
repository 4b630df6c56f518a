//! New traits for another crate's type, from edition 2018 and through a renamed dependency.
#![no_std]
#![forbid(unsafe_code)]

use api::{Common, Eager, Handler, Wrapper};
use renamed::{cast, cast_impl, cast_trait, register};

pub trait Weigh: api::Object {
    fn grams(&self) -> u32;
}

#[cast_trait]
pub trait Ship: api::Object {}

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
    #[cast_impl]
    impl<T: Handler<Click>> Handler<Click> for Option<T> {}

    impl<T: Sync + 'static> Weigh for Wrapper<T> {
        fn grams(&self) -> u32 {
            56
        }
    }
    register!(Wrapper<u8> => dyn Weigh);
}

/// Namesakes of `api`'s traits. Through `$crate`, a macro sees the same text for both.
pub mod namesakes {
    use renamed::{cast, cast_impl};

    struct Word<'a>(&'a str);
    #[cast_impl]
    impl api::Object for Word<'_> {}
    #[cast_impl]
    impl crate::Object for Word<'static> {}
    impl api::Named for Word<'_> {
        fn name(&self) -> &'static str {
            if self.0.is_empty() {
                "empty"
            } else {
                "word"
            }
        }
    }
    impl crate::Named for Word<'_> {}

    macro_rules! through_dollar_crate {
        () => {
            api::register_named!(Word<'_>, dyn $crate::Named);

            /// Panics on a wrong answer.
            pub fn check() {
                let object: &dyn api::Object = &Word("");
                assert!(api::cast_object!(object, dyn $crate::Object).is_err());
                assert!(cast!(object to dyn crate::Named).is_ok());
            }
        };
    }
    through_dollar_crate!();
}

pub trait Object: api::Object {}
pub trait Named: api::Object {}

pub fn grams(object: &dyn api::Object) -> Option<u32> {
    cast!(object to dyn Weigh).ok().map(Weigh::grams)
}
