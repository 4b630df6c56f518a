//! `Self` means in a registration what it means in a plain impl.
#![forbid(unsafe_code)]
#![deny(warnings)]

use rootcast::{Castable, cast, cast_impl, cast_root, register};
use std::fmt::Debug;

#[cast_root]
trait Part {}
trait Bytes: Part {
    type Raw;
}
trait Slots<const N: usize>: Part {}
trait Batch: Part + Iterator<Item = u8> {
    type Chunk;
}

macro_rules! same {
    ($($tokens:tt)*) => { $($tokens)* };
}

struct Fan<T = u8> {
    speed: T,
}
impl Fan {
    const LEN: usize = 4;
    const fn blades() -> usize {
        5
    }
}
impl Iterator for Fan {
    type Item = u8;
    fn next(&mut self) -> Option<u8> {
        Some(self.speed)
    }
}
#[cast_impl(also(Slots<{ Self::blades() }>, Slots<{ same!(Self::LEN) }>))]
impl Part for Fan {}
impl<const N: usize> Slots<N> for Fan {}
#[cast_impl]
impl Bytes for Fan {
    type Raw = [u8; Self::LEN + size_of::<Self>() + Self { speed: 2u8 }.speed as usize];
}
#[cast_impl]
impl Batch for Fan {
    type Chunk = (Vec<Self::Item>, <Self>::Item);
}
register!(Fan => dyn Slots<{ Self::LEN * 2 }>);

#[test]
fn in_const_expressions() {
    let part: &dyn Part = &Fan { speed: 0u8 };
    assert!(cast!(part to dyn Bytes<Raw = [u8; 7]>).is_ok());
    assert!(cast!(part to dyn Slots<4>).is_ok() && cast!(part to dyn Slots<5>).is_ok());
    assert!(cast!(part to dyn Slots<8>).is_ok() && cast!(part to dyn Slots<6>).is_err());
}

#[test]
fn an_associated_type_may_be_a_supertraits() {
    assert!(cast!(&Fan { speed: 0u8 } as &dyn Part to dyn Batch<Chunk = (Vec<u8>, u8)>).is_ok());
}

trait Holds<T> {
    type Held;
}
#[cast_root]
trait Shelf<'a, T, const N: usize>: Holds<T, Held = T> {
    type Row;
}
trait Label<'a, T, const N: usize, L>: Shelf<'a, T, N, Row = Vec<T>> {}

struct Rack<'a, T>(#[expect(dead_code)] &'a T);
impl<T> Holds<T> for Rack<'_, T> {
    type Held = T;
}
#[cast_impl(also(Label<'a, T, N, Self::Held>))]
impl<'a, T: 'static, const N: usize> Shelf<'a, T, N> for Rack<'a, T>
where
    Self::Held: Debug,
    same!(Self): Sized,
    same!(Option<Self::Held>): Debug,
{
    type Row = Vec<Self::Held>;
}
impl<'a, T: Debug + 'static, const N: usize> Label<'a, T, N, T> for Rack<'a, T> {}

#[test]
fn in_the_bounds_and_macros_of_a_generic_impl() {
    let shelf: &dyn Shelf<'_, u8, 2, Row = Vec<u8>> = &Rack(&1);
    assert!(cast!(shelf to dyn Label<'_, u8, 2, u8>).is_ok());
}

#[derive(Castable)]
#[castable(Part, Bytes<Raw = [Self::Item; Self::LEN]>, Batch<Chunk = Option<Self>>)]
struct Pump;
impl Pump {
    const LEN: usize = 2;
}
impl Iterator for Pump {
    type Item = u8;
    fn next(&mut self) -> Option<u8> {
        None
    }
}
impl Part for Pump {}
impl Bytes for Pump {
    type Raw = [u8; 2];
}
impl Batch for Pump {
    type Chunk = Option<Self>;
}

#[test]
fn in_the_list_of_a_derive() {
    let part: &dyn Part = &Pump;
    assert!(cast!(part to dyn Bytes<Raw = [u8; 2]>).is_ok());
    assert!(cast!(part to dyn Batch<Chunk = Option<Pump>>).is_ok());
}

#[cast_root]
trait Gauge
where
    same!(Self): Debug,
{
}
#[cast_impl]
impl Gauge for u8 {}

#[test]
fn in_a_macro_in_the_bounds_of_a_root() {
    assert!(cast!(&1u8 as &dyn Gauge to u8).is_ok());
}

trait Lends {
    type Lent<'a, T>
    where
        Self: Sized;
}
trait Loan: Part + Lends + Iterator<Item = u8> {
    type Terms;
}

struct Hose<'a>(&'a u8);
impl Lends for Hose<'_> {
    type Lent<'a, T> = (T, u8);
}
impl Iterator for Hose<'_> {
    type Item = u8;
    fn next(&mut self) -> Option<u8> {
        Some(*self.0)
    }
}
#[cast_impl]
impl Part for Hose<'_> {}
#[cast_impl]
impl Loan for Hose<'_> {
    type Terms = Self::Lent<'static, Self::Item>;
}

#[test]
fn in_the_generic_associated_type_of_a_member_that_borrows() {
    let byte = 1;
    assert!(cast!(&Hose(&byte) as &dyn Part to dyn Loan<Terms = (u8, u8)>).is_ok());
}
