//! New types, from edition 2021 and with no dependency on rootcast, and the casts that every
//! build must get right.
#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;

mod inlined;

use alloc::boxed::Box;
#[cfg(not(target_has_atomic = "ptr"))]
use alloc::rc::Rc as Shared;
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::Arc as Shared;
use api::prelude::*;
use api::{name_of, Common, Eager, Handler, Wrapper};
use extension::{grams, Click, Weigh};

#[derive(Castable)]
#[castable(Object, Named)]
struct Word<'a>(#[allow(dead_code)] &'a str);
impl Object for Word<'_> {}
impl Named for Word<'_> {
    fn name(&self) -> &'static str {
        "word"
    }
}

/// Twins have the same code and the same vtables but for rootcast's slot, so a linker may fold them.
macro_rules! twins {
    ($($name:ident)*) => {$(
        struct $name;
        #[cast_impl] impl Object for $name {}
        impl Weigh for $name { fn grams(&self) -> u32 { 34 } }
    )*};
}
twins!(Registered Unregistered);
register!(Registered => dyn Weigh);

/// Panics on a wrong answer.
pub fn check() {
    extension::namesakes::check();
    inlined::check();
    let objects: [&dyn Object; 6] =
        [&Common, &Wrapper(1u8), &Wrapper(1i8), &Word("w"), &Registered, &Unregistered];
    for _ in 0..2 {
        let objects = core::hint::black_box(objects);
        assert_eq!(
            objects.map(name_of),
            ["common", "wrapper", "wrapper", "word", "unsatisfied", "unsatisfied"]
        );
        assert_eq!(objects.map(grams), [Some(12), Some(56), None, None, Some(34), None]);
        assert!(cast!(objects[0] to dyn Eager<Click>).is_ok());
        assert!(cast!(&Common as &dyn Handler<Click> to Common).is_ok());
        assert!(cast!(&Some(Common) as &dyn Handler<Click> to Option<Common>).is_ok());
        assert!(cast!(&Word("w") to dyn Named in dyn Object + 'static).is_ok());

        let boxed: Box<dyn Object> = Box::new(Wrapper(9u8));
        let shared: Shared<dyn Weigh> = cast!(boxed to dyn Weigh).ok().unwrap().into();
        assert_eq!(cast!(shared to Wrapper<u8>).ok().unwrap().0, 9);
    }
}
