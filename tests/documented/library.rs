use rootcast::{Castable, cast_impl, cast_root, cast_trait, register};
use std::fmt::Debug;

#[cast_root(admits(Debug))]
pub trait Node<'a> {
    type Value;
}
#[cast_root]
pub trait Part {}
#[cast_trait]
pub trait Spin: Part {}
pub trait Plain: Part {}

#[derive(Debug, Castable)]
#[castable(Part, Spin)]
pub struct Fan;
impl Part for Fan {}
impl Spin for Fan {}
#[cast_impl]
impl Plain for Fan {}
#[cast_impl]
impl Node<'_> for Fan {
    type Value = u8;
}
register!(Fan => dyn Debug);

pub struct Crate<T>(pub T);
#[cast_impl(also(Spin))]
impl<T> Part for Crate<T> {}
impl<T> Spin for Crate<T> {}
