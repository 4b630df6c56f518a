//! In edition 2015, `dyn ::library::Give` is a path through a module called `dyn`.
#![forbid(unsafe_code)]

#[macro_use]
extern crate rootcast;

use std::fmt::Display;

mod library {
    pub trait Give<T> {}
}

mod r#dyn {
    pub mod library {
        use std::fmt::Display;

        pub trait Give<T> {}
        impl<'a, M: 'a> Give<Box<dyn Display + 'a>> for M {}
    }
}

macro_rules! declare {
    () => {
        #[cast_root(admits(_, dyn ::library::Give<Box<dyn Display>>))]
        trait Object: ::library::Give<Box<dyn Display>> {}
    };
}
declare!();

struct Word<'a>(&'a str);
impl library::Give<Box<dyn Display>> for Word<'_> {}
#[cast_impl]
impl Object for Word<'_> {}

fn main() {
    let text = String::new();
    let object: &dyn Object = &Word(&text);
    assert!(cast!(object to dyn r#dyn::library::Give<Box<dyn Display>>).is_err());
    assert!(cast!(object to dyn library::Give<Box<dyn Display>>).is_ok());
}
