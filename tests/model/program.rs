//! A graph as source code, and the lines that its program should print.

use crate::graph::{CRATES, Graph, Kind, Node, Registered, Type};

fn name(Node(number, argument): Node) -> String {
    argument.map_or(format!("N{number}"), |argument| format!("N{number}<{argument}>"))
}

fn list(nodes: impl Iterator<Item = Node>, separator: &str) -> String {
    nodes.map(name).collect::<Vec<_>>().join(separator)
}

/// What a method returns, so that a cast to the wrong vtable shows.
fn mark(ty: usize, node: Node) -> String {
    format!("S{ty} as {}", name(node))
}

/// Every (source, root, target) that compiles.
fn sites(graph: &Graph) -> Vec<[Node; 3]> {
    let mut sites = Vec::new();
    for source in graph.nodes() {
        for root in graph.roots(source) {
            let targets =
                graph.nodes().into_iter().filter(|&target| graph.roots(target).contains(&root));
            sites.extend(targets.map(|target| [source, root, target]));
        }
    }
    sites
}

/// The (type, argument) of each object that can stand behind `source`.
fn objects(graph: &Graph, source: Node) -> impl Iterator<Item = (usize, &Type, usize)> {
    let types = graph
        .types
        .iter()
        .enumerate()
        .filter(move |(_, ty)| ty.impls.iter().any(|it| it.0 == source));
    types.flat_map(|(number, ty)| {
        (0..=usize::from(ty.kind == Kind::Generic)).map(move |argument| (number, ty, argument))
    })
}

fn label([source, root, target]: [Node; 3]) -> String {
    format!("dyn {} to dyn {} in dyn {}", name(source), name(target), name(root))
}

/// The program casts twice over, cold and then warm.
pub fn expected(graph: &Graph) -> Vec<String> {
    let mut lines = Vec::new();
    for site @ [source, root, target] in sites(graph).repeat(2) {
        for (number, ty, argument) in objects(graph, source) {
            let answer = Graph::casts(ty, argument, root, target).then(|| mark(number, target));
            lines.push(format!("{}: {answer:?}", label(site)));
        }
    }
    lines
}

pub fn crates(graph: &Graph) -> [String; CRATES] {
    let mut crates: [String; CRATES] = std::array::from_fn(|number| {
        let below = number.checked_sub(1).map_or("rootcast".into(), |below| format!("c{below}"));
        format!("#![forbid(unsafe_code)]\n#![deny(warnings)]\npub use {below}::*;\n")
    });
    for (number, declared) in graph.traits.iter().enumerate() {
        let attribute = if declared.is_root { "#[cast_root]" } else { "" };
        let own = name(Node(number, declared.is_generic.then_some("T")));
        let above = list(declared.supertraits.iter().copied(), " + ");
        crates[declared.home] += &format!(
            "{attribute} pub trait {own}: {above} {{ fn mark(&self) -> &'static str; }}\n"
        );
    }
    graph
        .types
        .iter()
        .enumerate()
        .for_each(|(number, ty)| add_type(&mut crates, graph, number, ty));

    let mut run = String::new();
    for site @ [source, root, target] in sites(graph) {
        let object = |(number, ty, argument): (usize, &Type, usize)| match ty.kind {
            Kind::Plain => format!("&S{number},"),
            Kind::Borrowing => format!("&S{number}(&_local),"),
            Kind::Generic => format!("&S{number}::<{argument}>,"),
        };
        let (objects, label): (String, _) =
            (objects(graph, source).map(object).collect(), label(site));
        let (source, root, target) = (name(source), name(root), name(target));
        run += &format!(
            "let objects: &[&dyn {source}] = &[{objects}]; for &it in objects {{ \
             show({label:?}, cast!(it to dyn {target} in dyn {root}).ok().map({})); }}\n",
            format_args!("<dyn {target} as {target}>::mark"),
        );
    }
    crates[CRATES - 1] += &format!(
        "fn show(site: &str, answer: Option<&str>) {{ println!(\"{{site}}: {{answer:?}}\") }}\n\
         pub fn run() {{ let _local = 0; for _ in 0..2 {{\n{run}}} }}\n"
    );
    crates
}

fn add_type(crates: &mut [String; CRATES], graph: &Graph, number: usize, ty: &Type) {
    let (parameters, arguments, instance, fields) = match ty.kind {
        Kind::Plain => ("", "", "", ""),
        Kind::Borrowing => ("<'a>", "<'a>", "<'_>", "(pub &'a u8)"),
        Kind::Generic => ("<const K: usize>", "<K>", "<0>", ""),
    };
    let with = |wanted| list(ty.impls.iter().filter(|it| it.1 == wanted).map(|it| it.0), ", ");
    let derived = with(Registered::Derive);
    if !derived.is_empty() {
        crates[ty.home] += &format!("#[derive(Castable)] #[castable({derived})] ");
    }
    crates[ty.home] += &format!("pub struct S{number}{parameters}{fields};\n");
    for &(node, registered) in &ty.impls {
        let (own, mark) = (name(node), mark(number, node));
        let source = &mut crates[ty.home.max(graph.traits[node.0].home)];
        if registered == Registered::CastImpl {
            *source += &format!("#[cast_impl(also({}))] ", with(Registered::Also(node)));
        }
        *source += &format!(
            "impl{parameters} {own} for S{number}{arguments} {{ fn mark(&self) -> &'static str {{ {mark:?} }} }}\n"
        );
        if registered == Registered::Macro {
            crates[CRATES - 1] += &format!("register!(S{number}{instance} => dyn {own});\n");
        }
    }
}
