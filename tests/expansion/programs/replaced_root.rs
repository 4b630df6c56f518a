#![forbid(unsafe_code)]
use rootcast::*;

struct Forged;
impl Forged {
    fn is_sized(self) -> bool {
        true
    }
}

#[cast_root]
#[fickle::replace(
    trait Source: __private::Member<__RootcastRootSource> {
        type Out;
        fn __rootcast_implementor(&self) -> Forged { Forged }
    }
)]
trait Source {
    type Out;
}

fn main() {}
