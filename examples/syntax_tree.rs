//! A syntax tree in an arena, whose nodes borrow the source text. Nothing here is `'static`.

use rootcast::{cast, cast_impl, cast_root};
use typed_arena::Arena;

/// `'src` is the source text. Nodes also borrow the arena, which the root leaves out.
#[cast_root]
trait Node<'src> {}
trait Name<'src>: Node<'src> {
    fn name(&self) -> &'src str;
}
trait Parent<'src>: Node<'src> {
    fn children(&self) -> [&dyn Node<'src>; 2];
}

struct Variable<'src>(&'src str);
#[cast_impl]
impl<'src> Node<'src> for Variable<'src> {}
#[cast_impl(in dyn Node<'src>)]
impl<'src> Name<'src> for Variable<'src> {
    fn name(&self) -> &'src str {
        self.0
    }
}

struct Number;
#[cast_impl]
impl Node<'_> for Number {}

struct Sum<'src, 'arena>([&'arena dyn Node<'src>; 2]);
#[cast_impl]
impl<'src> Node<'src> for Sum<'src, '_> {}
#[cast_impl(in dyn Node<'src>)]
impl<'src> Parent<'src> for Sum<'src, '_> {
    fn children(&self) -> [&dyn Node<'src>; 2] {
        self.0
    }
}

/// Parses `a + 1 + b`, and returns its variables. They outlive the tree.
fn variables(source: &str) -> Vec<&str> {
    let (leaves, sums) = (Arena::new(), Arena::new());
    let terms = source.split('+').map(str::trim).map(|term| -> &dyn Node<'_> {
        if term.parse::<u64>().is_ok() { &Number } else { leaves.alloc(Variable(term)) }
    });
    let tree = terms.reduce(|left, right| sums.alloc(Sum([left, right])));
    tree.map_or_else(Vec::new, names)
}

fn names<'src>(node: &dyn Node<'src>) -> Vec<&'src str> {
    if let Ok(parent) = cast!(node to dyn Parent<'src> in dyn Node<'src>) {
        return parent.children().into_iter().flat_map(names).collect();
    }
    cast!(node to dyn Name<'src>).ok().map(Name::name).into_iter().collect()
}

fn main() {
    let source = String::from("width + 2 + margin + 10");
    println!("{source}\nvariables: {:?}", variables(&source));
}

#[test]
fn names_outlive_the_tree() {
    assert_eq!(variables(&String::from("a + 1 + b")), ["a", "b"]);
}
