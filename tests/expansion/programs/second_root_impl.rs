//! The root gains a default, so a narrower registration does not overlap the real one.
#![forbid(unsafe_code)]
use rootcast::*;

#[cast_root]
#[fickle::replace(trait Root<T = u8>: __private::Member<__RootcastRootRoot<T>> {})]
trait Root<T> {}
trait Forever: Root<u8> {}

struct Holder<T>(T);
#[cast_impl]
impl<T> Root<u8> for Holder<T> {}
#[cast_impl]
#[fickle::replace()]
impl Root for Holder<&'static String> {}
#[cast_impl]
impl Forever for Holder<&'static String> {}

fn main() {
    let text = String::new();
    assert!(cast!(&Holder(&text) as &dyn Root<u8> to dyn Forever).is_err());
}
