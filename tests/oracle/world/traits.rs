//! A world's root and targets, and their arguments.

use super::spelling::{Context, Lifetime, STATIC, Shape, Written, name};
use crate::random::Random;

/// How a trait takes a type.
#[derive(Clone, Copy)]
pub enum Slot {
    Parameter(&'static Shape),
    Associated(&'static Shape),
}

impl Slot {
    pub fn shape(self) -> &'static Shape {
        let (Self::Parameter(shape) | Self::Associated(shape)) = self;
        shape
    }
}

/// A trait with its arguments.
#[derive(Clone)]
pub struct Applied {
    pub name: String,
    pub lifetimes: Vec<Lifetime>,
    pub types: Vec<Written>,
    /// Whether the last type is the associated type `Out`.
    pub has_binding: bool,
}

impl Applied {
    /// As in a bound or after `dyn`.
    pub fn text(&self) -> String {
        self.with_binding(self.has_binding.then(|| format!("Out = {}", self.last())))
    }

    /// As in an impl's header.
    pub fn header(&self) -> String {
        self.with_binding(None)
    }

    /// The body of an impl.
    pub fn body(&self) -> String {
        if self.has_binding { format!("{{ type Out = {}; }}", self.last()) } else { "{}".into() }
    }

    fn last(&self) -> &str {
        &self.types[self.types.len() - 1].text
    }

    fn with_binding(&self, binding: Option<String>) -> String {
        let types = &self.types[..self.types.len() - usize::from(self.has_binding)];
        let lifetimes = self.lifetimes.iter().map(|&it| name(it));
        let arguments = lifetimes.chain(types.iter().map(|it| it.text.clone())).chain(binding);
        format!("{}{}", self.name, angled(arguments))
    }

    /// The lifetime in each position.
    pub fn meaning(&self) -> Vec<Lifetime> {
        self.lifetimes.iter().chain(self.types.iter().flat_map(|it| &it.meaning)).copied().collect()
    }

    /// The plain spelling, with other lifetimes.
    pub fn renamed(&self, rename: &dyn Fn(Lifetime) -> Lifetime) -> Self {
        let lifetimes = self.lifetimes.iter().map(|&it| rename(it)).collect();
        let types = self.types.iter().map(|it| it.renamed(rename)).collect();
        Self { lifetimes, types, ..self.clone() }
    }

    /// Another spelling of the same trait. A type parameter stays as it is.
    pub fn respelled(&self, random: &mut Random, context: Context, spare: &[Lifetime]) -> Self {
        let respell = |it: &Written| match it.bound {
            Some(_) => it.clone(),
            None => it.shape.spell(random, context, &it.meaning, spare),
        };
        Self { types: self.types.iter().map(respell).collect(), ..self.clone() }
    }
}

/// `<a, b>`, or nothing for an empty list.
pub fn angled(list: impl IntoIterator<Item = String>) -> String {
    let list = list.into_iter().collect::<Vec<_>>().join(", ");
    if list.is_empty() { list } else { format!("<{list}>") }
}

/// What a root demands of its members' lifetimes.
#[derive(Clone, Copy)]
pub enum Demand {
    Nothing,
    /// They are `'static`, by this supertrait.
    Static(&'static str),
    /// They outlive the root's first lifetime `'l`, by this supertrait.
    First(&'static str),
}

pub struct Root {
    pub lifetimes: usize,
    pub slot: Option<Slot>,
    pub demand: Demand,
}

/// How a target stands to the root.
#[derive(Clone, Copy, PartialEq)]
pub enum Relation {
    Admitted,
    /// A subtrait that starts with the root's arguments.
    Follows,
    /// The same, with the root's lifetimes in reverse.
    Reversed,
    /// A subtrait of the root at `'static` arguments.
    Pinned,
    /// A subtrait of the root at all lifetimes.
    Every,
}

pub struct Target {
    pub name: String,
    pub relation: Relation,
    /// Its parameters that are not the root's.
    pub lifetimes: usize,
    pub slot: Option<Slot>,
}

const ROOT_LIFETIMES: [Lifetime; 3] = ['l', 'm', 'n'];
const OWN_LIFETIMES: [Lifetime; 2] = ['j', 'k'];

/// A stand-in for a declaration's type parameter.
fn parameter(slot: Slot, text: &str) -> Written {
    Written { text: text.into(), ..slot.shape().plainly(&[]) }
}

/// `trait Name<..>: supertraits { .. }`
fn declare(declared: &Applied, supertraits: &str) -> String {
    let colon = if supertraits.is_empty() { "" } else { ": " };
    let body = if declared.has_binding { "{ type Out; }" } else { "{}" };
    format!("trait {}{colon}{supertraits} {body}", declared.header())
}

impl Root {
    pub fn apply(&self, lifetimes: &[Lifetime], ty: Option<Written>) -> Applied {
        Applied {
            name: "Root".into(),
            lifetimes: lifetimes[..self.lifetimes].to_vec(),
            types: ty.into_iter().collect(),
            has_binding: matches!(self.slot, Some(Slot::Associated(_))),
        }
    }

    fn generic(&self) -> Applied {
        self.apply(&ROOT_LIFETIMES, self.slot.map(|slot| parameter(slot, "X")))
    }

    /// The lifetime that every member of `applied` outlives, if the root demands one.
    pub fn demanded(&self, applied: &Applied) -> Option<Lifetime> {
        match self.demand {
            Demand::Nothing => None,
            Demand::Static(_) => Some(STATIC),
            Demand::First(_) => Some(applied.lifetimes[0]),
        }
    }

    pub fn declarations(&self, targets: &[Target]) -> Vec<String> {
        let admitted = targets.iter().filter(|it| it.relation == Relation::Admitted).map(|it| {
            let ty = it.slot.map(|slot| slot.shape().plainly(&['_'; 3]));
            it.apply(&self.generic(), &['_'; 2], ty).text()
        });
        let supertrait = match self.demand {
            Demand::Nothing => "",
            Demand::Static(supertrait) | Demand::First(supertrait) => supertrait,
        };
        let root = format!(
            "#[cast_root(admits({}))] {}",
            admitted.collect::<Vec<_>>().join(", "),
            declare(&self.generic(), supertrait)
        );
        [root].into_iter().chain(targets.iter().map(|it| it.declaration(self))).collect()
    }
}

impl Target {
    /// The target that goes with `root`, with these arguments of its own.
    pub fn apply(&self, root: &Applied, own: &[Lifetime], ty: Option<Written>) -> Applied {
        let (mut lifetimes, mut types) = match self.relation {
            Relation::Admitted | Relation::Pinned => (Vec::new(), Vec::new()),
            Relation::Follows => (root.lifetimes.clone(), root.types.clone()),
            Relation::Reversed => {
                (root.lifetimes.iter().rev().copied().collect(), root.types.clone())
            }
            Relation::Every => (Vec::new(), root.types.clone()),
        };
        lifetimes.extend(&own[..self.lifetimes]);
        types.extend(ty);
        let has_binding = matches!(self.slot, Some(Slot::Associated(_)));
        Applied { name: self.name.clone(), lifetimes, types, has_binding }
    }

    fn declaration(&self, root: &Root) -> String {
        let root = root.generic();
        let supertrait = match self.relation {
            Relation::Admitted => String::new(),
            Relation::Follows | Relation::Reversed => root.text(),
            Relation::Pinned => root.renamed(&|_| STATIC).text(),
            Relation::Every => {
                format!("for{} {}", angled(root.lifetimes.iter().map(|&it| name(it))), root.text())
            }
        };
        let own = self.slot.map(|slot| parameter(slot, "Y"));
        declare(&self.apply(&root, &OWN_LIFETIMES, own), &supertrait)
    }
}
