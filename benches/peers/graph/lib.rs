//! A generated graph under rootcast and under the hand-written method.

use rootcast::{cast_impl, cast_root, register};
use std::any::Any;

#[cast_root]
pub trait Root {}

/// It has methods only for the traits that the workloads cast to, which keeps its vtables small.
pub trait Hand {
    fn as_t0(&self) -> Option<&(dyn T0 + 'static)> {
        None
    }
    fn as_t1(&self) -> Option<&(dyn T1 + 'static)> {
        None
    }
    fn into_t0(self: Box<Self>) -> Option<Box<dyn T0>> {
        None
    }
}

/// One object, as each source type.
pub struct Views {
    pub hand: &'static dyn Hand,
    pub root: &'static dyn Root,
    pub any: &'static dyn Any,
    pub boxes: fn() -> Boxes,
}

/// Fresh boxes of one type.
pub struct Boxes {
    pub hand: Box<dyn Hand>,
    pub root: Box<dyn Root>,
    pub any: Box<dyn Any>,
}

trait Member: Hand + Root + Any + Sized {
    const OBJECT: Self;
}

fn views<T: Member>() -> Views {
    let it: &'static T = Box::leak(Box::new(T::OBJECT));
    let boxes = || {
        let new = || Box::new(T::OBJECT);
        Boxes { hand: new(), root: new(), any: new() }
    };
    Views { hand: it, root: it, any: it, boxes }
}

macro_rules! targets {
    ($($target:ident)*) => {$(
        pub trait $target: Root { fn value(&self) -> u32; }
    )*};
}

macro_rules! hand_written {
    ($name:ty, hit) => {
        impl Hand for $name {
            fn as_t0(&self) -> Option<&(dyn T0 + 'static)> {
                Some(self)
            }
            fn as_t1(&self) -> Option<&(dyn T1 + 'static)> {
                Some(self)
            }
            fn into_t0(self: Box<Self>) -> Option<Box<dyn T0>> {
                Some(self)
            }
        }
    };
    ($name:ty, miss) => {
        impl Hand for $name {}
    };
}

macro_rules! member {
    ($name:ident $number:literal $outcome:ident: $($target:ident)*) => {
        pub struct $name(u32);
        #[cast_impl] impl Root for $name {}
        $(#[cast_impl] impl $target for $name { fn value(&self) -> u32 { self.0.wrapping_add($number) } })*
        hand_written!($name, $outcome);
        impl Member for $name { const OBJECT: Self = Self(1); }
    };
}

macro_rules! members {
    ($($name:ident)*) => {
        /// An object of each type of the graph, and last one of the generic type.
        pub fn objects() -> Vec<Views> {
            let makers: &[fn() -> Views] = &[$(views::<$name>,)* views::<Generic<u16>>];
            let mut objects: Vec<Views> = makers.iter().map(|make| make()).collect();
            objects[makers.len() - 1].any = &Generic(7u8);
            objects
        }
    };
}

include!(env!("GRAPH"));

struct Generic<T>(T);
#[cast_impl(also(T0, T1))]
impl<T: Copy + Into<u32>> Root for Generic<T> {}
impl<T: Copy + Into<u32>> T0 for Generic<T> {
    fn value(&self) -> u32 {
        self.0.into()
    }
}
impl<T: Copy + Into<u32>> T1 for Generic<T> {
    fn value(&self) -> u32 {
        self.0.into()
    }
}
hand_written!(Generic<u16>, hit);
impl Member for Generic<u16> {
    const OBJECT: Self = Self(7);
}

// A `dyn Any` reaches only listed instantiations. This is not the one that `dyn Root` is timed on.
register!(Generic<u8> => dyn T0, dyn T1);

/// A member whose impl of `T0` has a bound of its own, so that no link-time record covers it.
pub struct Late<T>(pub T);
#[cast_impl]
impl<T> Root for Late<T> {}
impl<T: Copy + Into<u32>> T0 for Late<T> {
    fn value(&self) -> u32 {
        self.0.into()
    }
}

/// A graph for a type that borrows. No peer can cast one.
#[cast_root]
pub trait Node<'a> {
    fn as_name(&self) -> Option<&dyn Name<'a>>;
}
pub trait Name<'a>: Node<'a> {}

#[cast_impl]
impl<'a> Node<'a> for &'a str {
    fn as_name(&self) -> Option<&dyn Name<'a>> {
        Some(self)
    }
}
#[cast_impl(in dyn Node<'a>)]
impl<'a> Name<'a> for &'a str {}
