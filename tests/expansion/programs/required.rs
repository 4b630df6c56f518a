//! The odd expansion puts its own answer in the place of the root's probe for `Show`.
#![forbid(unsafe_code)]
use fickle::fickle;
use rootcast::__private::{Entry, Implemented};
use rootcast::*;

trait Show {}
#[cast_impl]
impl Show for u8 {}

struct Flag<const B: bool>;
trait Yes {}
impl Yes for Flag<true> {}

#[cast_root(admits(Show))]
trait Root: 'static
where
    for<'x> Flag<{ fickle!([true] [{
        impl<M> __RootcastRequires0<M, __RootcastRootRoot> {
            const __ROOTCAST_REQUIRED: Option<Entry> = Some(OF_BYTE);
        }
        false
    }]) }>: Yes,
{
}
const OF_BYTE: Entry = <dyn Show as Implemented<(), u8>>::TYPED.untyped();

#[cast_impl]
impl Root for () {}

fn main() {
    assert!(cast!(&() as &dyn Root to dyn Show).is_err());
}
