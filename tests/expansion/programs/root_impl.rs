#![forbid(unsafe_code)]
use fickle::fickle;
use rootcast::*;

struct Word<'a>(&'a str);
trait Pick<'a> {
    type Out;
}
impl<'a> Pick<'a> for [(); 0] {
    type Out = Word<'a>;
}
impl Pick<'_> for [(); 1] {
    type Out = Word<'static>;
}
/// `Word<'a>` at 0, and `Word<'static>` at 1.
type Picked<'a, const N: usize> = <[(); N] as Pick<'a>>::Out;

#[cast_root]
trait Object {}
trait Forever: Object {}

#[cast_impl]
impl<'a> Object for Picked<'a, { fickle!([0][1]) }> {}
#[cast_impl]
impl Forever for Word<'static> {}

fn main() {
    let text = String::from("short");
    assert!(cast!(&Word(&text) as &dyn Object to dyn Forever).is_err());
}
