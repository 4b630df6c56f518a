//! A graph as source code.

use crate::graph::{CRATES, Graph, Kind, Node, Registered, Type};
use crate::site::{IS_LATE, sites};

const FOUNDATION: &str = "pub use rootcast::prelude::*; pub use std::any::Any;
pub trait Lasting: Any {} impl<T: Any> Lasting for T {}
pub struct Part<const K: usize>;
";

pub fn name(Node(number, argument): Node) -> String {
    argument.map_or(format!("N{number}"), |argument| format!("N{number}<{argument}>"))
}

fn list(nodes: impl Iterator<Item = Node>, prefix: &str) -> Vec<String> {
    nodes.map(|node| format!("{prefix}{}", name(node))).collect()
}

/// What a method returns, so that a cast to the wrong vtable shows.
pub fn mark(ty: usize, node: Node) -> String {
    format!("S{ty} as {}", name(node))
}

pub fn crates(graph: &Graph) -> [String; CRATES] {
    let mut crates: [String; CRATES] = std::array::from_fn(|number| {
        let below =
            number.checked_sub(1).map_or(FOUNDATION.into(), |it| format!("pub use c{it}::*;"));
        format!("#![forbid(unsafe_code)]\n#![deny(warnings)]\n{below}\n")
    });
    for (number, declared) in graph.traits.iter().enumerate() {
        let attribute = match (declared.is_root, declared.is_open) {
            (true, true) => "#[cast_root(admits(_))]",
            (true, false) => "#[cast_root]",
            (false, _) => "",
        };
        let own = name(Node(number, declared.is_generic.then_some("T")));
        let mut above = list(declared.supertraits.iter().copied(), "");
        above.extend((graph.is_static && above.is_empty()).then(|| "Lasting".into()));
        let above = above.join(" + ");
        crates[declared.home] += &format!(
            "{attribute} pub trait {own}: {above} {{ fn mark(&self) -> &'static str; }}\n"
        );
    }
    let types = graph.types.iter().enumerate();
    let late: String = types.map(|(number, ty)| add_type(&mut crates, graph, number, ty)).collect();
    let casts: String = sites(graph).iter().map(|site| site.code(graph)).collect();
    crates[CRATES - 1] += &format!(
        "fn show(site: &str, answer: Option<&str>) {{ println!(\"{{site}}: {{answer:?}}\") }}\n\
         pub fn run() {{ let _local = 0; for is_late in {IS_LATE:?} {{\nif is_late {{ {late} }}\n{casts}}} }}\n"
    );
    crates
}

/// Returns the type's `register_now!` statements.
fn add_type(crates: &mut [String; CRATES], graph: &Graph, number: usize, ty: &Type) -> String {
    let (parameters, arguments, instance, fields) = match ty.kind {
        Kind::Plain => ("", "", "", ""),
        Kind::Borrowing => ("<'a>", "<'a>", "<'_>", "(pub &'a u8)"),
        Kind::Generic => ("<const K: usize>", "<K>", "<0>", ""),
        Kind::Holder => ("<P>", "<P>", "<Part<0>>", "(pub P)"),
    };
    let bound = if ty.kind == Kind::Holder { "where P: Lasting" } else { "" };
    let with = |wanted, prefix| {
        list(ty.impls.iter().filter(|it| it.1 == wanted).map(|it| it.0), prefix).join(", ")
    };
    let (derived, mut late) = (with(Registered::Derive, ""), String::new());
    if !derived.is_empty() {
        crates[ty.home] += &format!("#[derive(Castable)] #[castable({derived})] ");
    }
    crates[ty.home] += &format!("pub struct S{number}{parameters}{fields} {bound};\n");
    for &(node, registered) in &ty.impls {
        let (own, mark, also) = (name(node), mark(number, node), Registered::Also(node));
        let header = format!("impl{parameters} {own} for S{number}{arguments} {bound}");
        let (home, entry) =
            (ty.home.max(graph.traits[node.0].home), format!("S{number}{instance} => dyn {own}"));
        match (registered, with(also, "dyn ")) {
            (Registered::CastImpl, _) => {
                crates[home] += &format!("#[cast_impl(also({}))] ", with(also, ""))
            }
            (Registered::Header, listed) => {
                let arrow = if listed.is_empty() { "" } else { "=>" };
                crates[home] += &format!("register!({header} {arrow} {listed});\n");
            }
            (Registered::Macro, _) => crates[CRATES - 1] += &format!("register!({entry});\n"),
            (Registered::Now, _) => late += &format!("register_now!({entry});\n"),
            _ => {}
        }
        crates[home] += &format!("{header} {{ fn mark(&self) -> &'static str {{ {mark:?} }} }}\n");
    }
    late
}
