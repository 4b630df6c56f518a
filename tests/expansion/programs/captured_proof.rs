//! Where the header of a proof differs from the impl's, a user's method stands ready to answer.
#![forbid(unsafe_code)]
use fickle::fickle;
use rootcast::__private::{Entry, Header, Implemented};
use rootcast::*;

#[cast_root]
trait Root<const N: u8> {}

struct Other(&'static u8);
#[cast_impl]
impl Root<0> for Other {}

struct Word<'a>(&'a str);
#[cast_impl]
impl<'a> Root<1> for Word<'a> {}
#[cast_impl]
impl<'a> Root<{ fickle!([0] [{
    impl<'b, C> __RootcastProof0<Header<Word<'b>, dyn Root<0>, C>> {
        const fn __rootcast_entry(self) -> Entry {
            <dyn Root<0> as Implemented<(), Other>>::TYPED.untyped()
        }
    }
    1
}] [1]) }> for Word<'a> {}

fn main() {
    assert!(cast!(&Word("") as &dyn Root<0> to Other).is_err());
}
