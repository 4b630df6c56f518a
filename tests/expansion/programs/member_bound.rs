//! A parameter's bound is written like the root, and means another instantiation of it.
#![forbid(unsafe_code)]
use fickle::{fickle, is_first};
use rootcast::*;

trait Has<const N: u8> {}
impl<U> Has<0> for U {}
impl Has<1> for u8 {}

#[cast_root]
trait Root<U, const B: bool> where U: Has<{ fickle!([0] [1]) }> {}
trait Forever: Root<u8, true> {}

struct Word<'a>(&'a str);
#[cast_impl]
impl Root<u8, true> for Word<'static> {}
#[cast_impl]
impl<'a> Root<u8, false> for Word<'a> {}

#[derive(Castable)]
#[castable(Root<U, { is_first!(x) }>)]
struct Wrap<T, U>(T, U) where T: Root<U, { is_first!(x) }>;
impl<T: Root<U, false>, U> Root<U, true> for Wrap<T, U> {}
impl Forever for Wrap<Word<'static>, u8> {}
register!(Wrap<Word<'static>, u8> => dyn Forever);

fn main() {
    let text = String::new();
    let root: &dyn Root<u8, true> = &Wrap(Word(&text), 0u8);
    assert!(cast!(root to dyn Forever in dyn Root<u8, true>).is_err());
}
