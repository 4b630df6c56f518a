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
    /// A root with `admits(_)`.
    pub is_open: bool,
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
    /// It has a type parameter with no `'static` bound, which is `Part<0>` or `Part<1>`.
    Holder,
}

impl Kind {
    pub fn is_generic(self) -> bool {
        matches!(self, Self::Generic | Self::Holder)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Registered {
    Not,
    CastImpl,
    /// By `register!(impl ..)`, which does all that the attribute does.
    Header,
    Derive,
    /// On the impl of this root.
    Also(Node),
    /// For a generic type, at the argument 0.
    Macro,
    /// By `register_now!`, once every cast has run. For a generic type, at the argument 0.
    Now,
}

pub struct Type {
    pub home: usize,
    pub kind: Kind,
    pub impls: Vec<(Node, Registered)>,
}

pub struct Graph {
    /// Whether each root is `'static`, through a chain of supertraits.
    pub is_static: bool,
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
        let is_static = seed % 2 == 1;
        let (mut random, mut graph) =
            (Random(seed), Self { is_static, traits: Vec::new(), types: Vec::new() });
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
                is_open: is_root && random.below(3) == 0,
                is_generic,
                supertraits,
            });
        }
        graph.types = (0..TYPES).map(|_| graph.random_type(&mut random)).collect();
        graph
    }

    fn random_type(&self, random: &mut Random) -> Type {
        let third = if self.is_static { Kind::Holder } else { Kind::Borrowing };
        let (home, kind) =
            (random.below(CRATES), random.pick(&[Kind::Plain, Kind::Generic, third]));
        let nodes: BTreeSet<Node> =
            (0..3).flat_map(|_| self.ancestors(random.pick(&self.nodes()))).collect();
        let derives = random.below(3) == 0;
        let mut impls: Vec<(Node, Registered)> = Vec::new();
        for node in nodes {
            let declared = &self.traits[node.0];
            let mut choices = vec![Registered::Not, Registered::Macro];
            choices.extend((!kind.is_generic()).then_some(Registered::CastImpl));
            choices.extend((kind != Kind::Borrowing).then_some(Registered::Now));
            for &(root, registered) in &impls {
                let is_visible = declared.home <= home.max(self.traits[root.0].home);
                if self.roots(node).contains(&root)
                    && matches!(registered, Registered::CastImpl | Registered::Header)
                    && is_visible
                {
                    choices.push(Registered::Also(root));
                }
            }
            let may_derive = derives && declared.home <= home;
            choices.extend(may_derive.then_some(Registered::Derive));
            let registered = match (declared.is_root, may_derive) {
                (true, true) => Registered::Derive,
                (true, false) => random.pick(&[Registered::CastImpl, Registered::Header]),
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

    /// Whether the root takes the trait as a target.
    pub fn admits(&self, root: Node, target: Node) -> bool {
        self.traits[root.0].is_open || self.roots(target).contains(&root)
    }

    /// Whether the root answers for every member, as an open one does for a supertrait of its own
    /// that has no arguments.
    pub fn requires(&self, root: Node, target: Node) -> bool {
        let declared = &self.traits[root.0];
        declared.is_open && target.1.is_none() && declared.supertraits.contains(&target)
    }
}

impl Type {
    /// Whether an object, at this argument, casts to `target` in `root`, or in `dyn Any` for `None`.
    /// `is_late` is whether `register_now!` has run.
    pub fn casts(&self, argument: usize, root: Option<Node>, target: Node, is_late: bool) -> bool {
        let registered =
            |node| self.impls.iter().find(|it| it.0 == node).map_or(Registered::Not, |it| it.1);
        match registered(target) {
            Registered::Not => false,
            Registered::Now => is_late && argument == 0,
            _ if !self.kind.is_generic() || Some(target) == root => true,
            // A generic type's targets hang on the root impl that lists them.
            Registered::CastImpl | Registered::Header => false,
            Registered::Derive => root.is_some_and(|root| registered(root) == Registered::Derive),
            Registered::Also(listing) => Some(listing) == root,
            Registered::Macro => argument == 0,
        }
    }
}
