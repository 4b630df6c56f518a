//! The twin of `graph`, registered with every peer as its docs advise.
//!
//! It does not depend on rootcast, so a change there does not rebuild it.

use bevy_reflect::{Reflect, TypeRegistry, reflect_trait};
use cast_trait_object::{DynCast, create_dyn_cast_config, impl_dyn_cast};
use intertrait::castable_to;
use sidecast::{SideCast, impl_sidecast};
use std::any::Any;
use xdc::{ObjBase, mident, xdc_impl, xdc_struct};

create_dyn_cast_config!(pub ToT0 = Generated => T0);
create_dyn_cast_config!(pub ToT1 = Generated => T1);
pub trait Generated: DynCast<ToT0> + DynCast<ToT1> {}

pub trait Side: SideCast {}
impl_sidecast!(dyn Side);

/// One object, as each library's source type.
pub struct Views {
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
    pub intertrait: Box<dyn intertrait::CastFrom>,
    pub traitcast: Box<dyn traitcast::TraitcastFrom>,
    pub crosstrait: Box<dyn Any>,
    pub xdc: Box<dyn ObjBase>,
    pub cast_trait_object: Box<dyn Generated>,
    pub bevy_reflect: Box<dyn Reflect>,
}

trait Member: ObjBase + Side + Generated + Reflect + Copy {
    const OBJECT: Self;
    fn register(registry: &mut TypeRegistry);
}

fn views<T: Member>(registry: &mut TypeRegistry) -> Views {
    T::register(registry);
    let it: &'static T = Box::leak(Box::new(T::OBJECT));
    let boxes = || {
        let new = || Box::new(T::OBJECT);
        Boxes {
            intertrait: new(),
            traitcast: new(),
            crosstrait: new(),
            xdc: new(),
            cast_trait_object: new(),
            bevy_reflect: new(),
        }
    };
    Views {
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
        pub trait $target: ObjBase { fn value(&self) -> u32; }
    )*};
}

/// Registers a type with every peer.
macro_rules! peers {
    ($name:ident = $object:expr, $($target:ident)*) => {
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
        $(impl $target for $name { fn value(&self) -> u32 { self.0.wrapping_add($number) } })*
        peers!($name = $name(1), $($target)*);
    };
}

macro_rules! members {
    ($($name:ident)*) => {
        /// An object of each type of the graph, and last one of the generic type.
        pub fn objects(registry: &mut TypeRegistry) -> Vec<Views> {
            let makers: &[fn(&mut TypeRegistry) -> Views] = &[$(views::<$name>,)* views::<Instance>];
            makers.iter().map(|make| make(registry)).collect()
        }
    };
}

include!(env!("GRAPH"));

/// The peers are told of the one instantiation that is measured.
#[derive(Clone, Copy, Reflect)]
struct Generic<T>(T);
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
peers!(Instance = Generic(7), T0 T1);
