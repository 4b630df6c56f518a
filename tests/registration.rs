//! Each way to register, and the surroundings in which generated code must work.
#![forbid(unsafe_code)]
// Each impl stands in the test that it is about.
#![allow(non_local_definitions)]

use rootcast::{Castable, cast, cast_impl, cast_root, cast_trait, register};

#[cast_root]
pub trait Tool {}
pub trait Cut: Tool {
    fn width(&self) -> u8 {
        1
    }
}
#[cast_trait]
pub trait Drill: Tool {}
#[cast_trait]
pub trait Fit<T: Copy, const N: usize>: Tool {
    type Part: Default;
}

fn kinds(tool: &dyn Tool) -> (bool, bool) {
    (cast!(tool to dyn Cut).is_ok(), cast!(tool to dyn Drill).is_ok())
}

#[test]
fn one_pair_may_be_registered_many_times() {
    #[derive(Castable)]
    #[castable(Tool, Cut, dyn Cut)]
    struct Saw;
    impl Tool for Saw {}
    #[cast_impl(also(Cut, Tool))]
    impl Cut for Saw {}
    register!(Saw => dyn Cut, dyn Cut + Send, dyn Tool,);
    assert_eq!(kinds(&Saw), (true, false));
    assert_eq!(cast!(&Saw to dyn Cut).ok().unwrap().width(), 1);
}

#[test]
fn an_impl_that_is_not_registered_does_not_answer() {
    struct Knife;
    #[cast_impl]
    impl Tool for Knife {}
    impl Cut for Knife {}
    assert_eq!(kinds(&Knife), (false, false));
}

#[test]
fn any_list_satisfies_a_cast_trait() {
    struct Auger;
    #[cast_impl(also(Drill))]
    impl Tool for Auger {}
    impl Drill for Auger {}

    struct Bit<T, const N: usize>([T; N]);
    #[cast_impl(also(Drill, Fit<T, N, Part = Vec<T>>))]
    impl<T: Copy + 'static, const N: usize> Tool for Bit<T, N> {}
    impl<T: Copy + 'static, const N: usize> Drill for Bit<T, N> {}
    impl<T: Copy + 'static, const N: usize> Fit<T, N> for Bit<T, N> {
        type Part = Vec<T>;
    }

    assert_eq!([kinds(&Auger), kinds(&Bit(['a']))], [(false, true); 2]);
    assert!(cast!(&Bit(['a']) to dyn Fit<char, 1, Part = Vec<char>>).is_ok());
    assert!(cast!(&Bit(['a']) to dyn Fit<char, 2, Part = Vec<char>>).is_err());
}

#[test]
fn a_derive_may_list_several_roots() {
    #[cast_root]
    trait Owned {}
    trait Lent: Owned + Tool {}

    #[derive(Castable)]
    #[castable(Tool, Owned)]
    #[castable(dyn Lent)]
    struct Kit<T = u8>(T);
    impl<T: Clone> Tool for Kit<T> {}
    impl<T: Clone> Owned for Kit<T> {}
    impl<T: Clone> Lent for Kit<T> {}

    assert!(cast!(&Kit(&1) to dyn Lent in dyn Tool).is_ok());
    assert!(cast!(&Kit(&1) to dyn Lent in dyn Owned).is_ok());
}

#[test]
fn self_and_inner_trait_objects_may_stand_in_a_registration() {
    trait Join<T>: Tool {
        type Joined;
    }
    type Hook = Box<dyn Fn(&u8) -> &u8>;

    #[cast_impl]
    impl Tool for Box<dyn Fn(&u8) -> &u8> {}
    #[cast_impl]
    impl Join<Self> for Box<dyn Fn(&u8) -> &u8> {
        type Joined = Option<Self>;
    }

    let hook: Hook = Box::new(|byte| byte);
    assert!(cast!(&hook as &dyn Tool to dyn Join<Hook, Joined = Option<Hook>>).is_ok());
}

#[test]
fn macros_of_the_user_may_wrap_every_form() {
    macro_rules! tool {
        ($name:ident<$life:lifetime>, $ty:ty, $root:path, $target:ty, $($listed:path),*) => {
            struct $name<$life>(#[allow(dead_code)] &$life u8);
            #[cast_impl(also($($listed),*))]
            impl<$life> $root for $ty {}
            $(impl<$life> $listed for $ty {})*
            register!($ty => $target);
        };
    }
    macro_rules! is {
        ($pointer:expr, $target:ty, $root:ty) => { cast!($pointer to $target in $root).is_ok() };
    }
    tool!(Lathe<'a>, Lathe<'a>, Tool, dyn Cut, Cut, Drill);
    let (byte, to) = (1, 2);
    let lathe: &mut dyn Tool = &mut Lathe(&byte);
    assert!(is!(lathe, dyn Cut, dyn Tool) && is!(lathe, dyn Drill, dyn Tool));
    let to = &Lathe(&to);
    assert!(cast!(to to dyn Cut).is_ok());
}

#[test]
fn attributes_of_the_item_are_honoured() {
    #[deprecated]
    struct Flint;
    #[cast_impl]
    #[allow(deprecated)]
    impl Tool for Flint {}
    #[cast_impl]
    #[expect(deprecated)]
    impl Cut for Flint {}
    #[cast_impl]
    #[cfg(not(test))]
    impl Drill for Missing {}
    #[allow(deprecated)]
    let flint = Flint;
    assert_eq!(kinds(&flint), (true, false));
}

/// Nothing from the prelude is in scope, and the names that macros like to use mean other things.
#[no_implicit_prelude]
#[allow(dead_code, non_camel_case_types)]
#[deny(
    unused_qualifications,
    unused_lifetimes,
    trivial_casts,
    unused_results,
    missing_debug_implementations
)]
mod hostile {
    mod rootcast {}
    mod core {}
    struct Option;
    struct Some;
    struct None;
    struct Ok;
    struct Sized;
    struct bool;
    struct pointer;

    #[::rootcast::cast_root(admits(::std::fmt::Debug))]
    trait r#Root<'a, T> {}
    #[::rootcast::cast_trait]
    trait Sub<'a, T>: Root<'a, T> {}

    #[derive(::rootcast::Castable)]
    #[castable(Root<'a, T>, Sub<'a, T>)]
    struct Member<'a, T>(&'a T);
    impl<'a, T> Root<'a, T> for Member<'a, T> {}
    impl<'a, T> Sub<'a, T> for Member<'a, T> {}
    ::rootcast::register!(Member<'a, u8> => dyn Sub<'a, u8>);

    #[::core::prelude::v1::test]
    fn generated_code_is_hygienic() {
        let source: &dyn Root<'_, u8> = &Member(&1);
        ::std::assert!(::rootcast::cast!(source to dyn Sub<'_, u8> in dyn Root<'_, u8>).is_ok());
        ::std::assert!(::rootcast::try_cast!(source to dyn Sub<'_, u8>).is_ok());
    }
}

mod through_a_framework {
    pub mod framework {
        pub use rootcast as casting;
    }
    use framework::casting;

    #[casting::cast_root(crate = framework::casting)]
    trait View {}
    #[casting::cast_trait(crate = framework::casting)]
    trait Scroll: View {}

    #[derive(casting::Castable)]
    #[castable(View, crate = framework::casting)]
    struct List;
    impl View for List {}
    #[casting::cast_impl(crate = framework::casting)]
    impl Scroll for List {}

    #[test]
    fn the_crate_option_names_the_library() {
        assert!(casting::cast!(&List as &dyn View to dyn Scroll).is_ok());
    }
}

#[test]
fn a_closure_trait_is_listed_like_any_other() {
    #[cast_root(admits(Fn(u8) -> u8))]
    trait Step {}
    #[cast_impl(also(Fn(u8) -> u8))]
    impl Step for fn(u8) -> u8 {}
    let double: fn(u8) -> u8 = |number| number * 2;
    assert_eq!(cast!(&double as &dyn Step to dyn Fn(u8) -> u8).ok().map(|it| it(4)), Some(8));
}

#[test]
fn a_closure_trait_may_return_a_trait_object() {
    use std::fmt::Display;
    macro_rules! returning {
        ($returned:ty, $value:expr, $($output:tt)*) => {{
            #[cast_root(admits(Fn() -> $($output)*))]
            trait Source {}
            #[cast_impl(also(Fn() -> $($output)*))]
            impl Source for fn() -> $returned {}
            let source: fn() -> $returned = || $value;
            cast!(&source as &dyn Source to dyn Fn() -> $($output)*).is_ok()
        }};
    }
    macro_rules! in_a_fragment {
        ($object:ty) => {
            returning!(&'static $object, &1, &'static $object)
        };
    }
    assert!(returning!(&'static dyn Display, &1, &'static dyn Display));
    assert!(returning!(*const dyn Display, &1, *const dyn Display));
    assert!(returning!(fn() -> &'static dyn Display, || &1, fn() -> &'static dyn Display));
    assert!(in_a_fragment!(dyn Display));
}

#[test]
fn a_listed_root_that_demands_registration_gains_the_member() {
    #[cast_root]
    trait Outer {}
    #[cast_root]
    #[rootcast::cast_trait]
    trait Inner<'a>: Outer {}
    trait Deep<'a>: Inner<'a> {}
    struct Plain;
    #[cast_impl(also(Inner<'_>, Deep<'_>))]
    impl Outer for Plain {}
    impl Inner<'_> for Plain {}
    impl Deep<'_> for Plain {}
    let inner: &dyn Inner<'static> = &Plain;
    assert!(cast!(inner to dyn Deep<'static> in dyn Inner<'static>).is_ok());
}

#[test]
fn cfg_removes_parameters_and_associated_types() {
    #[cast_root]
    trait Backend<#[cfg(not(test))] T> {
        #[cfg(not(test))]
        type Handle;
        #[cfg(test)]
        type Id;
    }
    struct Null;
    #[cast_impl]
    impl<#[cfg(not(test))] T> Backend for Null {
        #[cfg(not(test))]
        type Handle = Missing;
        #[cfg(test)]
        type Id = u8;
    }
    assert!(cast!(&Null as &dyn Backend<Id = u8> to Null).is_ok());
}

#[test]
fn a_raw_name_is_the_same_attribute() {
    #[cast_root]
    trait Source {
        #[r#cfg(not(test))]
        type Gone;
        type Out;
    }
    #[cast_impl]
    impl Source for u8 {
        type Out = char;
    }
    let source: &dyn Source<Out = char> = &7u8;
    assert_eq!(cast!(source to u8).ok(), Some(&7));
}
