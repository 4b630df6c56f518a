//! The casts of the other crates.

use crate::suite::{Suite, library, targets};
use bevy_reflect::TypeRegistry;
use cast_trait_object::DynCastExt;
use intertrait::cast::{CastBox, CastRef};
use rivals::{ReflectT0, ReflectT1, T0, T1};
use std::convert::identity;

targets!(T0, T1);

pub fn add(suite: &mut Suite<'_>) {
    let types = Box::leak(Box::new(TypeRegistry::empty()));
    let objects = rivals::objects(types);
    let types = &*types;

    // Where a peer's cast is a generic function, that function is the generic site.
    macro_rules! peer {
        ($name:literal, $view:ident, |$it:ident| $cast:expr $(, $boxed:expr)?) => {
            library!(
                suite,
                $name,
                objects.$view,
                |$it| identity::<Option<&dyn T0>>($cast),
                identity::<(Option<&dyn T0>, Option<&dyn T1>)>(($cast, $cast))
                $(, identity::<Option<Box<dyn T0>>>($boxed))?
            );
        };
    }
    peer!("cast_trait_object", cast_trait_object, |it| it.dyn_cast().ok(), it.dyn_cast().ok());
    peer!("sidecast", sidecast, |it| it.sidecast());
    peer!("xdc", xdc, |it| xdc::try_cast(it), xdc::try_cast_boxed(it));
    peer!("intertrait", intertrait, |it| CastRef::cast(it), CastBox::cast(it).ok());
    peer!("traitcast", traitcast, |it| traitcast::cast_ref(it), traitcast::cast_box(it).ok());
    peer!("crosstrait", crosstrait, |it| crosstrait::Cast::cast(it), crosstrait::Cast::cast(it));

    macro_rules! reflect {
        ($data:ty, $it:ident, $get:ident) => {
            types.get_type_data::<$data>((*$it).type_id()).map(|data| data.$get($it))
        };
    }
    library!(
        suite,
        "bevy_reflect",
        objects.bevy_reflect,
        |it| reflect!(ReflectT0, it, get)?,
        (reflect!(ReflectT0, it, get).flatten(), reflect!(ReflectT1, it, get).flatten()),
        reflect!(ReflectT0, it, get_boxed)?.ok()
    );
}
