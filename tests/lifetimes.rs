//! What the five lifetime rules allow. `soundness.rs` has what they refuse.
// Each impl stands in the test that it is about.
#![allow(non_local_definitions)]

use rootcast::{cast, cast_impl, cast_root, register, unchecked_cast};

#[cast_root]
trait Node<'s> {
    fn own_name(&self) -> Option<&'s str> {
        cast!(self to dyn Name<'s>).ok().map(Name::name)
    }
}
trait Name<'s>: Node<'s> {
    fn name(&self) -> &'s str;
}
trait Pinned: Node<'static> {}

struct Var<'s>(&'s str);
#[cast_impl]
impl<'s> Node<'s> for Var<'s> {}
#[cast_impl(in dyn Node<'x>)]
impl<'x> Name<'x> for Var<'x> {
    fn name(&self) -> &'x str {
        self.0
    }
}
#[cast_impl]
impl Pinned for Var<'static> {}

struct Keyword;
#[cast_impl]
impl Node<'static> for Keyword {}
#[cast_impl]
impl Name<'static> for Keyword {
    fn name(&self) -> &'static str {
        "let"
    }
}

struct Blank;
#[cast_impl]
impl Node<'_> for Blank {}
impl<'s> Name<'s> for Blank {
    fn name(&self) -> &'s str {
        "_"
    }
}
register!(Blank => dyn Name<'s> in dyn Node<'s>);

struct Tagged<'s, T>(&'s str, T);
#[cast_impl(also(Name<'s>))]
impl<'s, T> Node<'s> for Tagged<'s, T> {}
impl<'s, T> Name<'s> for Tagged<'s, T> {
    fn name(&self) -> &'s str {
        self.0
    }
}

#[test]
fn a_target_carries_the_roots_lifetime_however_it_is_spelled() {
    fn names<'a>(node: &dyn Node<'a>) -> [Option<&'a str>; 5] {
        [
            cast!(node to dyn Name<'a> in dyn Node<'a>).ok().map(Name::name),
            cast!(node to dyn Name<'_> in dyn Node<'a>).ok().map(Name::name),
            cast!(node to dyn Name<'a> in dyn Node<'_>).ok().map(Name::name),
            cast!(node to dyn Name<'_>).ok().map(Name::name),
            node.own_name(),
        ]
    }
    let text = String::from("x");
    assert_eq!(names(&Var(&text)), [Some("x"); 5]);
    assert_eq!(names(&Tagged(&text, &text)), [Some("x"); 5]);
    assert_eq!(names(&Keyword), [Some("let"); 5]);
    assert_eq!(names(&Blank), [Some("_"); 5]);
}

#[test]
fn a_static_root_shows_that_the_member_is_static() {
    let node: &dyn Node<'static> = &Var("pi");
    assert!(cast!(node to dyn Pinned in dyn Node<'static>).is_ok());
    assert_eq!(cast!(node to dyn Name<'static>).ok().unwrap().name(), "pi");
}

#[test]
fn a_concrete_target_carries_the_roots_lifetime() {
    fn text<'a>(node: &dyn Node<'a>) -> Option<&'a str> {
        cast!(node to Var<'a>).ok().map(|var| var.0)
    }
    assert_eq!([text(&Var(&String::from("x"))), text(&Blank)], [Some("x"), None]);
}

#[test]
fn the_object_bound_is_kept_apart_from_the_roots_lifetime() {
    fn keep<'a>(node: Box<dyn Node<'a> + 'static>) -> Option<Box<dyn Name<'a> + 'static>> {
        cast!(node to dyn Name<'a> in dyn Node<'a>).ok()
    }
    fn keep_send<'a, 'o>(node: Box<dyn Node<'a> + Send + 'o>) -> Option<Box<dyn Name<'a> + 'o>> {
        cast!(node to dyn Name<'a>).ok()
    }
    assert_eq!(keep(Box::new(Blank)).unwrap().name(), "_");
    assert_eq!(keep_send(Box::new(Blank)).unwrap().name(), "_");
}

#[test]
fn a_lifetime_may_stand_inside_an_argument_or_an_associated_type() {
    #[cast_root]
    trait Port<T> {}
    trait Emit<T>: Port<T> {
        fn emit(&self) -> T;
    }
    trait Scan<'s>: Node<'s> {
        type Piece;
        fn piece(&self) -> Self::Piece;
    }

    #[cast_impl]
    impl<'s> Port<&'s str> for Var<'s> {}
    #[cast_impl(in dyn Port<&'s str>)]
    impl<'s> Emit<&'s str> for Var<'s> {
        fn emit(&self) -> &'s str {
            self.0
        }
    }
    #[cast_impl(in dyn Node<'s>)]
    impl<'s> Scan<'s> for Var<'s> {
        type Piece = &'s str;
        fn piece(&self) -> &'s str {
            self.0
        }
    }

    fn both<'a>(port: &dyn Port<&'a str>, node: &dyn Node<'a>) -> [Option<&'a str>; 2] {
        [
            cast!(port to dyn Emit<&'a str> in dyn Port<&'a str>).ok().map(Emit::emit),
            cast!(node to dyn Scan<'a, Piece = &'a str>).ok().map(Scan::piece),
        ]
    }
    let text = String::from("x");
    assert_eq!(both(&Var(&text), &Var(&text)), [Some("x"); 2]);
}

#[cast_root(admits(Size))]
trait Object {}
trait Size {
    fn size(&self) -> usize;
}
trait Lend<'a>: Object {
    fn lend(&self) -> &'a str;
}

#[cast_impl]
impl Object for Var<'_> {}
#[cast_impl(in dyn Object)]
impl<'a> Lend<'a> for Var<'a> {
    fn lend(&self) -> &'a str {
        self.0
    }
}

#[test]
fn an_entry_may_cover_more_than_the_root_impl_or_spell_it_otherwise() {
    struct Two<'a, 'b>(&'a str, &'b str);
    #[cast_impl]
    impl<'a> Object for Two<'a, 'a> {}
    #[cast_impl]
    impl Size for Two<'_, '_> {
        fn size(&self) -> usize {
            self.0.len() + self.1.len()
        }
    }

    trait Same: Object {}
    type Twin<'a> = Two<'a, 'a>;
    #[cast_impl]
    impl Same for Twin<'_> {}

    struct Nested<'a, 'b>(&'a Var<'b>);
    #[cast_impl]
    impl Object for Nested<'_, '_> {}
    #[cast_impl]
    impl Size for Nested<'_, '_> {
        fn size(&self) -> usize {
            self.0.0.len()
        }
    }

    #[cast_impl]
    impl Object for &'static str {}
    #[cast_impl]
    impl Size for &str {
        fn size(&self) -> usize {
            self.len()
        }
    }

    let text = String::from("ab");
    let objects: [&dyn Object; 3] = [&Two(&text, &text), &Nested(&Var(&text)), &"abc"];
    assert_eq!(objects.map(|it| cast!(it to dyn Size).ok().map(Size::size)), [4, 2, 3].map(Some));
    assert!(cast!(objects[0] to dyn Same).is_ok());
}

#[test]
fn an_erased_lifetime_comes_back_as_static_or_unchecked() {
    let constant: Box<dyn Object> = Box::new(Var("pi"));
    assert!(cast!(&*constant to dyn Lend<'static>).is_err());
    assert!(cast!(&*constant to Var<'static> in dyn Object + 'static).is_ok());
    assert_eq!(
        cast!(constant to dyn Lend<'static> in dyn Object + 'static).ok().unwrap().lend(),
        "pi"
    );

    let text = String::from("x");
    let borrowed: &dyn Object = &Var(&text);
    // SAFETY: `text` outlives both results.
    let (lend, var) = unsafe {
        (unchecked_cast!(borrowed to dyn Lend<'_>), unchecked_cast!(borrowed to Var<'_>))
    };
    assert_eq!((lend.unwrap().lend(), var.unwrap().0), ("x", "x"));
}

#[test]
fn a_higher_ranked_target_is_its_own_trait() {
    #[cast_impl]
    impl Object for Blank {}
    impl<'a> Lend<'a> for Blank {
        fn lend(&self) -> &'a str {
            "_"
        }
    }
    register!(Blank => dyn for<'a> Lend<'a>);

    let objects: [&dyn Object; 2] = [&Blank, &Var("x")];
    assert_eq!(
        objects.map(|it| cast!(it to dyn for<'a> Lend<'a>).ok().map(|it| it.lend())),
        [Some("_"), None]
    );
}

#[cast_root]
trait Span<'a, 'b, 'c> {}
trait Outer<'a, 'b, 'c>: Span<'a, 'b, 'c> {
    fn outer(&self) -> &'a str;
}

struct Guarded<'c>(&'c str);
#[cast_impl]
impl<'c> Span<'_, '_, 'c> for Guarded<'c> {}
#[cast_impl(in dyn Span<'a, 'b, 'c>)]
impl<'a, 'b, 'c: 'a> Outer<'a, 'b, 'c> for Guarded<'c> {
    fn outer(&self) -> &'a str {
        self.0
    }
}

/// Its root impl has the guard too, so no cast needs to state it.
struct Assured<'c>(&'c str);
#[cast_impl(also(Outer<'a, 'b, 'c>))]
impl<'a, 'b, 'c: 'a> Span<'a, 'b, 'c> for Assured<'c> {}
impl<'a, 'c: 'a> Outer<'a, '_, 'c> for Assured<'c> {
    fn outer(&self) -> &'a str {
        self.0
    }
}

#[test]
fn a_guard_holds_if_it_follows_from_what_is_stated() {
    fn tries<'x, 'y: 'x, 'z: 'y>(span: &dyn Span<'x, 'y, 'z>) -> [Option<&'x str>; 4] {
        [
            cast!(span to dyn Outer<'x, 'y, 'z> in dyn Span<'x, 'y, 'z>).ok().map(Outer::outer),
            cast!(span to dyn Outer<'x, 'y, 'z> where 'y: 'x).ok().map(Outer::outer),
            cast!(span to dyn Outer<'x, 'y, 'z> where 'z: 'y, 'y: 'x).ok().map(Outer::outer),
            cast!(in dyn Span<'x, 'y, 'z>, span => dyn Outer<'x, 'y, 'z> where 'z: 'x)
                .ok()
                .map(Outer::outer),
        ]
    }
    for _ in 0..2 {
        assert_eq!(tries(&Guarded("g")), [None, None, Some("g"), Some("g")]);
        assert_eq!(tries(&Assured("a")), [Some("a"); 4]);
    }
}

#[test]
fn an_object_bound_that_is_left_out_means_what_it_does_to_the_compiler() {
    #[cast_root]
    trait Object {}
    trait Show: Object {}
    impl<T: Object> Show for T {}
    struct View<'a, T: ?Sized + 'a>(&'a T);
    #[cast_impl]
    impl Object for View<'_, dyn Send> {}
    #[cast_impl]
    impl<'a> Object for View<'a, dyn Sync + 'a> {}
    rootcast::register!(View<'a, dyn Send + 'a> => dyn Object);
    rootcast::register!(View<'a, dyn Send> => dyn Show);
    rootcast::register!(View<'a, dyn Sync> => dyn Show);

    let text = &String::new();
    let objects: [&dyn Object; 2] = [&View::<dyn Send>(&text), &View::<dyn Sync>(&text)];
    assert_eq!(objects.map(|it| cast!(it to dyn Show).is_ok()), [true; 2]);
}

#[test]
fn an_associated_type_may_be_a_trait_object() {
    #[cast_root]
    trait Lender<'a> {
        type Loan: ?Sized;
    }
    #[cast_impl]
    impl Lender<'_> for u8 {
        type Loan = dyn Send;
    }
    let lender: &dyn Lender<'_, Loan = dyn Send + 'static> = &7u8;
    assert_eq!(cast!(lender to u8).ok(), Some(&7));
}

#[test]
fn a_lifetime_that_an_also_list_elides_is_any() {
    #[cast_root]
    trait Object {}
    trait Handle<Message>: Object {}
    struct Holder<T>(T);
    #[cast_impl(also(Handle<&str>))]
    impl<T> Object for Holder<T> {}
    impl<T> Handle<&str> for Holder<T> {}
    assert!(cast!(&Holder(1) as &dyn Object to dyn Handle<&'static str>).is_ok());
}

#[test]
fn a_static_projection_does_not_make_its_inputs_static() {
    #[cast_root]
    trait Object {}
    trait Text: Object {}
    trait Measures<'a> {
        type Length;
    }
    impl Measures<'_> for u8 {
        type Length = usize;
    }
    struct Word<'a, T>(std::marker::PhantomData<(&'a str, T)>);
    #[cast_impl]
    impl<'a, T: Measures<'a> + 'static> Object for Word<'a, T> where <T as Measures<'a>>::Length: 'static
    {}
    #[cast_impl]
    impl<'a> Text for Word<'a, u8> where <u8 as Measures<'a>>::Length: 'static {}
    assert!(cast!(&Word::<u8>(Default::default()) as &dyn Object to dyn Text).is_ok());
}
