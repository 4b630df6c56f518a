#![forbid(unsafe_code)]
use fickle::fickle;
use rootcast::*;

struct Word<'a, T>(&'a str, Option<T>);
trait Pick<'a> {
    type Out;
}
impl<'a> Pick<'a> for [(); 0] {
    type Out = &'a ();
}
impl Pick<'_> for [(); 1] {
    type Out = &'static ();
}
/// At 0 it implies `'a: 'static`, which makes it equal to what it is at 1.
type Picked<'a, const N: usize> = &'static <[(); N] as Pick<'a>>::Out;

#[cast_root]
trait Object {}
trait Forever: Object {}

#[cast_impl]
impl Object for Word<'_, &'static &'static ()> {}
impl Forever for Word<'static, &'static &'static ()> {}
register!(Word<'a, Picked<'a, { fickle!([0] [1]) }>> => dyn Forever);

fn main() {
    let text = String::from("short");
    let word: Word<'_, &'static &'static ()> = Word(&text, None);
    assert!(cast!(&word as &dyn Object to dyn Forever).is_err());
}
