//! The inspection API reports what casts would answer.

use rootcast::{cast, cast_impl, cast_root, inspect, register};
use std::fmt::{Debug, Display};

#[cast_root(admits(Display))]
trait Token {}
trait Text: Token {}
trait Lend<'a>: Token {}
trait Forever: Token {}
trait Unrelated {}

struct Word<'a>(#[allow(dead_code)] &'a str);
#[cast_impl(also(Text))]
impl Token for Word<'_> {}
impl Text for Word<'_> {}
#[cast_impl(in dyn Token)]
impl<'a> Lend<'a> for Word<'a> {}
#[cast_impl]
impl Forever for Word<'static> {}

#[cast_impl(also(Display))]
impl Token for u8 {}
#[cast_impl]
impl Unrelated for u8 {}
register!(u16 => dyn Debug);

#[cast_impl(also(Text))]
impl<T: 'static> Token for Vec<T> {}
impl<T: 'static> Text for Vec<T> {}
#[cast_impl]
impl Forever for Vec<bool> {}

#[test]
fn an_object_lists_its_type_and_traits() {
    let word = inspect::object::<dyn Token>(&Word("") as &dyn Text).unwrap();
    assert!(word.type_name().starts_with("inspection::Word"));
    assert_eq!(word.traits(), ["dyn inspection::Text", "dyn inspection::Token"]);
    assert_eq!(word.conditional_traits().len(), 2);
    let byte = inspect::object(&1u8 as &dyn Token).unwrap();
    assert_eq!(byte.to_string(), "u8 casts to dyn core::fmt::Display, dyn inspection::Token");
}

#[test]
fn a_table_prints_as_a_grid() {
    assert_eq!(inspect::object::<dyn Token>(&vec!['c']).unwrap().traits().len(), 2);
    let grid = "\
dyn Token  Display  Forever  Lend<'_>  Text
Vec<char>  .        .        .         x
Word<'_>   .        ?        ?         x
u8         x        .        .         .
? only with `+ 'static`, a `where` clause or `unchecked_cast!`
";
    assert_eq!(inspect::table::<dyn Token>().to_string(), grid);
}

#[test]
fn entries_that_belong_to_no_member_are_listed_with_the_reason() {
    let strays: Vec<String> = inspect::stray_entries().iter().map(ToString::to_string).collect();
    let expected = [
        "inspection::Word<'_> => dyn inspection::Forever: it may not cover every object",
        "u16 => dyn core::fmt::Debug: the type is a member of no root",
        "u8 => dyn inspection::Unrelated: the trait has no root as a supertrait",
    ];
    assert_eq!(strays.len(), expected.len(), "{strays:#?}");
    assert!(
        strays.iter().zip(expected).all(|(stray, start)| stray.starts_with(start)),
        "{strays:#?}"
    );
}

#[test]
fn a_type_argument_of_the_root_is_taken_not_to_borrow() {
    #[cast_root]
    trait Port<T> {}
    trait Peek<T>: Port<T> {}
    #[cast_impl(also(Peek<T>))]
    impl<T> Port<T> for Option<T> {}
    impl<T> Peek<T> for Option<T> {}

    fn peeks<'a>(port: &dyn Port<&'a str>) -> bool {
        cast!(port to dyn Peek<&'a str> in dyn Port<&'a str>).is_ok()
    }
    let port: &dyn Port<&'static str> = &Some("");
    assert!(inspect::object(port).unwrap().traits()[0].ends_with("Peek<&str>"));
    assert!(cast!(port to dyn Peek<&'static str> in dyn Port<&'static str>).is_ok());
    assert!(!peeks(port));
}
