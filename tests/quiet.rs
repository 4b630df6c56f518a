//! Code that is free of warnings without rootcast is free of them with it.
#![deny(warnings, single_use_lifetimes, unused_lifetimes)]

use rootcast::{cast, cast_impl, cast_root};

#[cast_root]
pub trait Part {}

#[forbid(deprecated)]
#[allow(dead_code)]
mod forbidding {
    use super::Part;
    use rootcast::{Castable, cast_impl, cast_root, cast_trait};

    #[cast_root]
    #[deprecated]
    pub trait Retired<'a, T> {
        type Output;
        fn both(&self, _: &'a T, _: &'a T) {}
    }
    #[cast_trait]
    pub trait Ageing: Part {
        #[cfg_attr(test, deprecated)]
        type Output;
    }
    #[cast_root]
    pub trait Current {
        type Output;
    }
    #[cast_impl]
    impl Current for u8 {
        type Output = u8;
    }

    #[deprecated]
    #[derive(Castable)]
    #[castable(Part)]
    pub struct Flint<T>(pub T);

    #[deprecated]
    #[derive(Castable)]
    #[castable(Part)]
    pub struct Tinder<'a>(pub &'a u8);
}
#[expect(deprecated)]
impl Part for forbidding::Tinder<'_> {}
#[expect(deprecated)]
impl<T> Part for forbidding::Flint<T> {}

#[test]
#[expect(deprecated)]
fn deprecated_items_need_no_allow() {
    assert!(cast!(&forbidding::Flint(1u8) as &dyn Part to forbidding::Flint<u8>).is_ok());
}

#[deprecated]
pub struct Old;

#[cast_root]
pub trait Backend {
    #[deprecated]
    type Handle;
    #[cfg_attr(test, cfg(not(test)))]
    type Gone;
    #[cfg_attr(not(test), cfg(not(test)))]
    #[cfg_attr(test, allow(non_camel_case_types), doc = "Kept.")]
    type kept;
}

#[cast_impl]
impl Backend for u8 {
    type Handle = u8;
    #[cfg_attr(test, cfg_attr(test, cfg(not(test))))]
    type Gone = Missing;
    #[cfg_attr(test, allow(deprecated))]
    type kept = Old;
}

#[deny(deprecated)]
#[cast_impl]
impl forbidding::Current for u16 {
    #[expect(deprecated)]
    type Output = Old;
}

#[test]
#[expect(deprecated)]
fn attributes_of_associated_types_are_honoured() {
    assert!(cast!(&1u8 as &dyn Backend<Handle = u8, kept = Old> to u8).is_ok());
    assert!(cast!(&1u16 as &dyn forbidding::Current<Output = Old> to u16).is_ok());
}

pub use rootcast as casting;

macro_rules! through_a_reexport {
    () => {
        #[$crate::casting::cast_root(crate = $crate::casting)]
        trait Gear {}
        #[$crate::casting::cast_impl(crate = $crate::casting)]
        impl<T> Gear for Vec<T> {}
        #[derive($crate::casting::Castable)]
        #[castable(Gear, crate = $crate::casting)]
        struct Cog;
        impl Gear for Cog {}
    };
}
through_a_reexport!();

#[test]
fn the_crate_option_may_start_at_the_crate_of_a_macro() {
    assert!(cast!(&Cog as &dyn Gear to Cog).is_ok());
    assert!(cast!(&vec![1u8] as &dyn Gear to Vec<u8>).is_ok());
}

#[cast_root]
trait View: std::any::Any {}
trait Parse<'a>: View {}
#[cast_root]
trait Scope<'a>: 'static {}
trait Inner<'a>: Scope<'a> {}

#[cast_impl]
impl View for u8 {}
#[cast_impl(in dyn View)]
impl Parse<'_> for u8 {}
#[cast_impl(also(Parse<'_>))]
impl<T: 'static> View for Vec<T> {}
impl<T: 'static> Parse<'_> for Vec<T> {}
#[cast_impl]
impl Scope<'_> for u8 {}
#[allow(single_use_lifetimes)]
#[cast_impl(in dyn Scope<'a>)]
impl<'a> Inner<'a> for u8 {}

#[test]
fn a_trait_under_a_static_root_may_carry_a_lifetime() {
    assert!(cast!(&1u8 as &dyn View to dyn Parse<'static>).is_ok());
    assert!(cast!(&vec![1u8] as &dyn View to dyn Parse<'static>).is_ok());
    assert!(cast!(&1u8 as &dyn Scope<'static> to dyn Inner<'static>).is_ok());
}

macro_rules! width {
    () => {
        2
    };
}
#[cast_impl(also(Parse<'_>))]
impl<T: Into<[u8; width!()]> + 'static> View for [T; width!()] {}
impl<T: Into<[u8; width!()]> + 'static> Parse<'_> for [T; width!()] {}

macro_rules! byte {
    () => {
        u8
    };
}
#[cast_impl(also(Parse<'_>))]
impl<T: Into<byte!()> + 'static> View for Option<T> {}
impl<T: Into<byte!()> + 'static> Parse<'_> for Option<T> {}

#[test]
fn a_macro_in_a_bound_leaves_a_listed_lifetime_free() {
    for view in [&[[1u8, 2]; 2] as &dyn View, &Some(1u8)] {
        assert!(cast!(view to dyn Parse<'static>).is_ok());
    }
}

#[cast_root]
trait Copyable {}
#[allow(clippy::needless_maybe_sized)]
#[cast_impl]
impl<T: ?Sized + Copy> Copyable for T {}

#[test]
fn a_relaxed_parameter_is_a_member_where_another_bound_makes_it_sized() {
    assert!(cast!(&1u8 as &dyn Copyable to u8).is_ok());
}
