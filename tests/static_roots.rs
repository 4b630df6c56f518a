//! What needs no registration and no annotation, because the root or the target already says it.
#![forbid(unsafe_code)]
#![allow(dead_code, non_local_definitions)]

use rootcast::{cast, cast_impl, cast_root, inspect};
use std::any::Any;
use std::error::Error;
use std::fmt::{self, Debug, Display};

struct Token;

#[test]
fn a_root_is_static_through_any_chain() {
    trait Erased: Any {}
    impl<T: Any> Erased for T {}
    trait Lives<'a>: 'a {}
    impl<'a, T: 'a> Lives<'a> for T {}

    macro_rules! answers {
        ($([$($parameters:tt)*] [$($arguments:tt)*] [$($bounds:tt)*])*) => {$({
            #[cast_root]
            trait Part<$($parameters)*> $($bounds)* {}
            trait Stamped: Part<$($arguments)*> {}
            struct Holder<T>(T);
            #[cast_impl]
            impl<T: Erased> Part<$($arguments)*> for Holder<T> {}
            #[cast_impl]
            impl Stamped for Holder<Token> {}
            let part: &dyn Part<$($arguments)*> = &Holder(Token);
            assert!(cast!(part to dyn Stamped).is_ok() && cast!(part to Holder<Token>).is_ok());
        })*};
    }
    answers! {
        [] [] [: Erased]
        [] [] [where Self: 'static]
        [] [] [: Lives<'static>]
        [U] [u8] [: Erased]
        ['a] ['static] [: Erased]
    }
}

#[test]
fn a_root_that_outlives_its_own_lifetime_is_not_static() {
    #[cast_root(admits(Forever))]
    trait Node<'a>: 'a {}
    trait Forever {}
    #[cast_impl]
    impl<'a, T: 'a> Node<'a> for Option<T> {}
    #[cast_impl]
    impl Forever for Option<&'static Token> {}
    assert!(cast!(&Some(&Token) as &dyn Node<'_> to dyn Forever).is_err());
}

#[test]
fn a_static_root_settles_a_parameter_that_only_a_bound_determines() {
    #[cast_root]
    trait Job: Any {}
    trait Yields<T>: Job {}
    struct Call<F>(F);
    #[cast_impl(also(Yields<T>))]
    impl<F: Fn() -> T + 'static, T> Job for Call<F> {}
    impl<F: Fn() -> T + 'static, T> Yields<T> for Call<F> {}
    assert!(cast!(&Call(|| Token) as &dyn Job to dyn Yields<Token>).is_ok());

    struct Named<'a, F>(&'a str, F);
    #[cast_impl(also(Yields<T>))]
    impl<'a: 'static, F: Fn() -> T + 'static, T> Job for Named<'a, F> {}
    impl<'a: 'static, F: Fn() -> T + 'static, T> Yields<T> for Named<'a, F> {}
    assert!(cast!(&Named("", || Token) as &dyn Job to dyn Yields<Token>).is_ok());
}

#[test]
fn a_static_target_fixes_what_the_member_shares_with_its_root() {
    #[cast_root]
    trait Node<'s> {}
    trait Pinned: Node<'static> {}
    struct Var<'s, 'free>(&'s str, &'free str);
    struct Name<'s>(&'s str);
    #[cast_impl]
    impl<'s> Node<'s> for Var<'s, '_> {}
    #[cast_impl]
    impl<'s> Node<'s> for Name<'s> {}
    #[cast_impl]
    impl Pinned for Var<'static, 'static> {}
    #[cast_impl]
    impl Pinned for Name<'static> {}

    fn is<U: Node<'static> + 'static>(node: &dyn Node<'static>) -> bool {
        cast!(node to U).is_ok()
    }
    type Alias = Name<'static>;
    let (name, var): (&dyn Node<'static>, &dyn Node<'static>) = (&Name(""), &Var("", ""));
    assert!(cast!(name to Alias).is_ok() && is::<Alias>(name) && cast!(name to dyn Pinned).is_ok());
    assert!(!is::<Var<'static, 'static>>(var) && cast!(var to dyn Pinned).is_err());
}

#[test]
fn an_admitted_supertrait_needs_no_entry() {
    #[cast_root(admits(fmt::Debug, Display))]
    trait Value: Debug {}
    #[cast_impl]
    impl Value for u8 {}
    #[cast_impl]
    impl<T: Debug> Value for Option<T> {}

    let text = String::from("short");
    let values: [&dyn Value; 2] = [&7u8, &Some(text.as_str())];
    let shown = values.map(|it| format!("{:?}", cast!(it to dyn Debug).ok().unwrap()));
    assert_eq!(shown, ["7", "Some(\"short\")"]);
    assert!(cast!(values[0] to dyn Display).is_err());
    assert!(inspect::object(values[1]).unwrap().traits().contains(&"dyn core::fmt::Debug"));
}

#[test]
fn nor_does_one_that_the_root_requires_through_another() {
    #[cast_root(admits(Display, AsRef<T>))]
    trait Fault<T>: Error + AsRef<T> {}
    #[derive(Debug)]
    struct Timeout;
    impl Display for Timeout {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("late")
        }
    }
    impl Error for Timeout {}
    impl AsRef<u8> for Timeout {
        fn as_ref(&self) -> &u8 {
            &9
        }
    }
    #[cast_impl]
    impl Fault<u8> for Timeout {}

    let fault: &dyn Fault<u8> = &Timeout;
    assert_eq!(cast!(fault to dyn Display).ok().unwrap().to_string(), "late");
    assert_eq!(cast!(fault to dyn AsRef<u8>).ok().unwrap().as_ref(), &9);
}

#[test]
fn an_admitted_trait_that_only_static_types_have_is_refused_to_the_others() {
    trait Owning {}
    impl<T: ?Sized + 'static> Owning for T {}
    #[cast_root(admits(Any, Owning))]
    trait Object {}
    #[cast_impl]
    impl Object for &str {}
    #[cast_impl]
    impl Object for u8 {}
    let text = String::from("short");
    assert!(inspect::explain!(&1u8 as &dyn Object to dyn Any).succeeds());
    assert!(cast!(&text.as_str() as &dyn Object to dyn Owning).is_err());
}

#[test]
fn an_admitted_supertrait_does_not_lengthen_the_roots_lifetime() {
    trait Lend<'a> {}
    #[cast_root(admits(Lend<'a>))]
    trait Node<'a>: Lend<'a> {}
    impl<'a> Lend<'a> for &'a str {}
    #[cast_impl]
    impl<'a> Node<'a> for &'a str {}
    #[cast_root(admits(Lend<'static>))]
    trait Other<'a>: Lend<'a> {}
    #[cast_impl]
    impl<'a> Other<'a> for &'a str {}

    fn lengthens<'a>(other: &dyn Other<'a>) -> bool {
        cast!(other to dyn Lend<'static> in dyn Other<'a>).is_ok()
    }
    assert!(!lengthens(&""));
    assert!(cast!(&"" as &dyn Node<'static> to dyn Lend<'static> in dyn Node<'static>).is_ok());
}

#[test]
fn an_open_root_answers_for_its_supertraits() {
    trait Named {}
    #[cast_root(admits(_))]
    trait Object: Debug + Named + Send {}
    macro_rules! length {
        () => {
            2
        };
    }
    impl Named for [&u8; 2] {}
    #[cast_impl]
    impl Object for [&u8; length!()] {}
    let object: &dyn Object = &[&1, &2];
    assert!(cast!(object to dyn Debug).is_ok() && cast!(object to dyn Named).is_ok());
    assert!(cast!(object to dyn Display).is_err());
}

#[test]
fn a_required_trait_is_not_taken_for_another_by_its_spelling() {
    trait Get<T = &'static u8> {}
    #[cast_root(admits(_, Get<r#T>))]
    trait Port<T>: Get<r#T> {}
    impl<T> Get<T> for Option<T> {}
    #[cast_impl]
    impl<T> Port<T> for Option<T> {}
    fn lengthens(port: &(dyn Port<&u8> + 'static)) -> bool {
        cast!(port to dyn Get).is_ok()
    }
    assert!(!lengthens(&None));

    mod other {
        pub trait Owning {}
    }
    trait Owning {}
    impl<T: ?Sized + 'static> Owning for T {}
    #[cast_root(admits(Owning))]
    trait Object: other::Owning {}
}

#[test]
fn an_admitted_trait_may_ask_more_of_a_parameter_than_the_root_does() {
    trait Copies<T: Copy> {}
    #[cast_root(admits(Copies<T>))]
    trait Port<T> {}
    #[cast_impl]
    impl Port<u8> for Token {}
    #[cast_impl]
    impl Copies<u8> for Token {}
    assert!(cast!(&Token as &dyn Port<u8> to dyn Copies<u8>).is_ok());
}
