//! The check that a listed lifetime is free never runs, so a method that does not return could answer it.
#![forbid(unsafe_code)]
use rootcast::__private::{Entry, Header, Lt, Proven, Witness};
use rootcast::*;

#[cast_root(admits(_))]
trait Node<'a> {}
trait Take<'a> {}
trait Keeps<'a> {}
impl Keeps<'static> for u8 {}

struct Row<T, const N: usize>(T);
impl Node<'_> for Row<u8, 0> {}
impl<'a, T: Keeps<'a>, const N: usize> Take<'a> for Row<T, N> {}

trait Diverges: Sized {
    fn __rootcast_entry(self) -> Proven<Self, Entry> {
        unreachable!()
    }
}
impl<T> Diverges for T {}

// While `N` is unknown, these lead the compiler to take it for 1, at which the generated impl fails.
trait Hint<Asker: ?Sized, const N: usize> {}
impl<T, Asker: ?Sized, const N: usize> Hint<Asker, N> for T {}
trait IsZero<const N: usize> {}
impl IsZero<0> for u8 {}
macro_rules! asker {
    () => {
        Self
    };
}

type Root<'a> = dyn Node<'a> + 'static;
type Asked<'a, 'b, T, const N: usize> =
    Header<Row<T, N>, Root<'a>, (Lt<'a>, Lt<'b>, Witness<T>, Witness<Root<'a>>)>;

register!(impl<'a, T, const N: usize> Node<'a> for Row<T, N>
where
    T: Hint<asker!(), N>,
    for<'b> T: Hint<__RootcastProof0<Asked<'a, 'b, T, 1>>, 1>,
    T: IsZero<N>,
    for<'b> __RootcastProof0<Asked<'a, 'b, T, N>>: Diverges,
    T: Keeps<'__elided3>,
    Self: Node<'a>,
=> dyn Take<'_>);

fn takes<'a>(node: &dyn Node<'a>) -> bool {
    cast!(node to dyn Take<'a> in dyn Node<'a>).is_ok()
}

fn main() {
    assert!(!takes(&Row::<u8, 0>(0)));
}
