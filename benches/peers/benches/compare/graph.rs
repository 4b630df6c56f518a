//! One set of types and target traits, registered with every library as its docs advise.

use bevy_reflect::{Reflect, TypeRegistry, reflect_trait};
use cast_trait_object::{DynCast, create_dyn_cast_config, impl_dyn_cast};
use intertrait::castable_to;
use rootcast::{cast_impl, cast_root};
use sidecast::{SideCast, impl_sidecast};
use std::any::Any;
use xdc::{ObjBase, mident, xdc_impl, xdc_struct};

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

create_dyn_cast_config!(pub ToT0 = Generated => T0);
create_dyn_cast_config!(pub ToT1 = Generated => T1);
pub trait Generated: DynCast<ToT0> + DynCast<ToT1> {}

pub trait Side: SideCast {}
impl_sidecast!(dyn Side);

/// One object, as each library's source type.
#[derive(Clone, Copy)]
pub struct Views {
    pub hand: &'static dyn Hand,
    pub rootcast: &'static dyn Root,
    pub intertrait: &'static dyn intertrait::CastFrom,
    pub traitcast: &'static dyn traitcast::TraitcastFrom,
    pub crosstrait: &'static dyn Any,
    pub xdc: &'static dyn ObjBase,
    pub sidecast: &'static dyn Side,
    pub cast_trait_object: &'static dyn Generated,
    pub bevy_reflect: &'static dyn Reflect,
    pub boxes: fn() -> Boxes,
}

/// Fresh boxes of one type. sidecast has no cast for a `Box`.
pub struct Boxes {
    pub hand: Box<dyn Hand>,
    pub rootcast: Box<dyn Root>,
    pub intertrait: Box<dyn intertrait::CastFrom>,
    pub traitcast: Box<dyn traitcast::TraitcastFrom>,
    pub crosstrait: Box<dyn Any>,
    pub xdc: Box<dyn ObjBase>,
    pub cast_trait_object: Box<dyn Generated>,
    pub bevy_reflect: Box<dyn Reflect>,
}

// SAFETY: every type behind the references is a plain integer, which is never changed.
unsafe impl Sync for Views {}

trait Member: Hand + Root + ObjBase + Side + Generated + Reflect + Copy {
    const OBJECT: Self;
    fn register(registry: &mut TypeRegistry);
}

fn views<T: Member>(registry: &mut TypeRegistry) -> Views {
    T::register(registry);
    let it: &'static T = Box::leak(Box::new(T::OBJECT));
    let boxes = || {
        let new = || Box::new(T::OBJECT);
        Boxes {
            hand: new(),
            rootcast: new(),
            intertrait: new(),
            traitcast: new(),
            crosstrait: new(),
            xdc: new(),
            cast_trait_object: new(),
            bevy_reflect: new(),
        }
    };
    Views {
        hand: it,
        rootcast: it,
        intertrait: it,
        traitcast: it,
        crosstrait: it,
        xdc: it,
        sidecast: it,
        cast_trait_object: it,
        bevy_reflect: it,
        boxes,
    }
}

macro_rules! targets {
    ($($target:ident)*) => {$(
        #[reflect_trait]
        #[allow(dead_code)]
        pub trait $target: Root + ObjBase { fn value(&self) -> u32; }
    )*};
}

macro_rules! hand_written {
    ($name:ident hit) => {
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
    ($name:ident miss) => {
        impl Hand for $name {}
    };
}

/// Registers a type with every library but rootcast.
macro_rules! peers {
    ($name:ident = $object:expr, $outcome:ident: $($target:ident)*) => {
        hand_written!($name $outcome);
        impl Generated for $name {}
        impl_dyn_cast!($name => ToT0, ToT1);
        impl Side for $name {}
        impl_sidecast!($name => ($(dyn $target),*));
        castable_to!($name => $($target),*);
        traitcast::traitcast!(struct $name: $($target),*);
        xdc_struct!($name);
        $(xdc_impl!($target, $name); crosstrait::register! { $name => dyn $target })*
        impl Member for $name {
            const OBJECT: Self = $object;
            fn register(registry: &mut TypeRegistry) {
                registry.register::<Self>();
                $(registry.register_type_data::<Self, mident!(#concat(Reflect $target))>();)*
            }
        }
    };
}

macro_rules! member {
    ($name:ident $number:literal $outcome:ident: $($target:ident)*) => {
        #[derive(Clone, Copy, Reflect)]
        #[reflect(opaque)]
        struct $name(u32);
        #[cast_impl] impl Root for $name {}
        $(#[cast_impl] impl $target for $name { fn value(&self) -> u32 { self.0.wrapping_add($number) } })*
        peers!($name = $name(1), $outcome: $($target)*);
    };
}

macro_rules! members {
    ($($name:ident)*) => {
        /// An object of each type of the graph. Those at even positions hit.
        pub fn objects(registry: &mut TypeRegistry) -> Vec<Views> {
            let makers: &[fn(&mut TypeRegistry) -> Views] = &[$(views::<$name>),*];
            makers.iter().map(|make| make(registry)).collect()
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/graph.rs"));

/// rootcast takes every instantiation. The peers are told of the one that is measured.
#[derive(Clone, Copy, Reflect)]
struct Generic<T>(T);
#[cast_impl(also(T0, T1))]
impl<T: Copy + Into<u32>> Root for Generic<T> where Self: ObjBase {}
impl<T: Copy + Into<u32>> T0 for Generic<T>
where
    Self: ObjBase,
{
    fn value(&self) -> u32 {
        self.0.into()
    }
}
impl<T: Copy + Into<u32>> T1 for Generic<T>
where
    Self: ObjBase,
{
    fn value(&self) -> u32 {
        self.0.into()
    }
}
type Instance = Generic<u16>;
peers!(Instance = Generic(7), hit: T0 T1);

pub fn generic_object(registry: &mut TypeRegistry) -> Views {
    views::<Instance>(registry)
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
