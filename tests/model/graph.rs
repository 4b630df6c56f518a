//! A random graph, and what each cast in it should give.

use std::collections::BTreeSet;

pub const CRATES: usize = 3;
const TRAITS: usize = 9;
const TYPES: usize = 8;

/// A declared trait with its argument, if it is generic.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Node(pub usize, pub Option<&'static str>);

pub struct Trait {
    pub home: usize,
    pub is_root: bool,
    pub is_generic: bool,
    /// The argument `T` is the trait's own.
    pub supertraits: Vec<Node>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Plain,
    Borrowing,
    /// It has a const parameter, which is 0 or 1.
    Generic,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Registered {
    Not,
    CastImpl,
    Derive,
    /// On the impl of this root.
    Also(Node),
    /// For a generic type, at the argument 0.
    Macro,
}

pub struct Type {
    pub home: usize,
    pub kind: Kind,
    pub impls: Vec<(Node, Registered)>,
}

pub struct Graph {
    pub traits: Vec<Trait>,
    pub types: Vec<Type>,
}

struct Random(u64);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % limit
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }
}

impl Graph {
    pub fn random(seed: u64) -> Self {
        let (mut random, mut graph) =
            (Random(seed), Self { traits: Vec::new(), types: Vec::new() });
        for number in 0..TRAITS {
            let is_generic = random.below(4) == 0;
            let arguments = if is_generic { ["T", "T"] } else { ["u8", "u16"] };
            let count = if number < 2 { 0 } else { 1 + random.below(2) };
            let supertraits = (0..count).map(|_| {
                let above = random.below(number);
                Node(above, graph.traits[above].is_generic.then(|| random.pick(&arguments)))
            });
            let supertraits = supertraits.collect::<BTreeSet<_>>().into_iter().collect();
            let is_root = number < 2 || random.below(6) == 0;
            graph.traits.push(Trait {
                home: number * CRATES / TRAITS,
                is_root,
                is_generic,
                supertraits,
            });
        }
        graph.types = (0..TYPES).map(|_| graph.random_type(&mut random)).collect();
        graph
    }

    fn random_type(&self, random: &mut Random) -> Type {
        let (home, kind) =
            (random.below(CRATES), random.pick(&[Kind::Plain, Kind::Borrowing, Kind::Generic]));
        let nodes: BTreeSet<Node> =
            (0..3).flat_map(|_| self.ancestors(random.pick(&self.nodes()))).collect();
        let derives = random.below(3) == 0;
        let mut impls: Vec<(Node, Registered)> = Vec::new();
        for node in nodes {
            let declared = &self.traits[node.0];
            let mut choices = vec![Registered::Not, Registered::Macro];
            choices.extend((kind != Kind::Generic).then_some(Registered::CastImpl));
            for &(root, registered) in &impls {
                let is_visible = declared.home <= home.max(self.traits[root.0].home);
                if self.roots(node).contains(&root)
                    && registered == Registered::CastImpl
                    && is_visible
                {
                    choices.push(Registered::Also(root));
                }
            }
            let may_derive = derives && declared.home <= home;
            choices.extend(may_derive.then_some(Registered::Derive));
            let registered = match (declared.is_root, may_derive) {
                (true, true) => Registered::Derive,
                (true, false) => Registered::CastImpl,
                (false, _) => random.pick(&choices),
            };
            impls.push((node, registered));
        }
        Type { home, kind, impls }
    }

    pub fn nodes(&self) -> Vec<Node> {
        let instances = |(number, declared): (usize, &Trait)| match declared.is_generic {
            true => vec![Node(number, Some("u8")), Node(number, Some("u16"))],
            false => vec![Node(number, None)],
        };
        self.traits.iter().enumerate().flat_map(instances).collect()
    }

    /// The node and all its supertraits.
    fn ancestors(&self, node: Node) -> BTreeSet<Node> {
        let above = self.traits[node.0].supertraits.iter();
        let above =
            above.map(|&above| if above.1 == Some("T") { Node(above.0, node.1) } else { above });
        above.flat_map(|above| self.ancestors(above)).chain([node]).collect()
    }

    pub fn roots(&self, node: Node) -> Vec<Node> {
        self.ancestors(node).into_iter().filter(|above| self.traits[above.0].is_root).collect()
    }

    /// Whether an object of the type, at this argument, casts to `target` in `root`.
    pub fn casts(ty: &Type, argument: usize, root: Node, target: Node) -> bool {
        let registered =
            |node| ty.impls.iter().find(|it| it.0 == node).map_or(Registered::Not, |it| it.1);
        match registered(target) {
            Registered::Not => false,
            _ if ty.kind != Kind::Generic || target == root => true,
            // A generic type's targets hang on the root impl that lists them.
            Registered::CastImpl => false,
            Registered::Derive => registered(root) == Registered::Derive,
            Registered::Also(listing) => listing == root,
            Registered::Macro => argument == 0,
        }
    }
}
