//! Functions that cast. Their signatures say what goes in and comes out, whatever the cast says.

use super::World;
use super::generics::{Generics, Guard, lifetimes_in};
use super::spelling::{Lifetime, STATIC, Written, name};
use super::traits::{Applied, angled};

/// The lifetime of the reference that is cast. Everything else outlives it.
pub const BORROW: Lifetime = 'o';

#[derive(Clone)]
pub enum Goal {
    Trait(Applied),
    /// A member by its index, and the argument of its struct.
    Concrete(usize, Written),
}

#[derive(Clone, Copy, PartialEq)]
pub enum RootForm {
    Written,
    LeftOut,
    /// With `'_` for each lifetime.
    Elided,
    /// Through an alias, whose object bound is this lifetime.
    Alias(Lifetime),
}

#[derive(Clone, Copy, PartialEq)]
pub enum GoalForm {
    Written,
    Elided,
    Alias,
    /// As a `'static` type parameter.
    Parameter,
    /// As the argument of `cast_mut`, which takes no root and no guard.
    Method,
}

#[derive(Clone)]
pub struct Cast {
    pub root: Applied,
    pub goal: Goal,
    pub root_form: RootForm,
    pub goal_form: GoalForm,
    /// The source's object bound, and the result's.
    pub bounds: [Lifetime; 2],
    /// Whether the cast says `in dyn Root + 'static`.
    pub says_static: bool,
    /// The guards of the function, and those that the cast states.
    pub guards: [Vec<Guard>; 2],
    pub has_generic_source: bool,
}

pub struct Site {
    pub item: usize,
    pub cast: Cast,
    pub generics: Generics,
}

impl Cast {
    pub fn new(root: Applied, goal: Goal) -> Self {
        Self {
            root,
            goal,
            root_form: RootForm::Written,
            goal_form: GoalForm::Written,
            bounds: [BORROW; 2],
            says_static: false,
            guards: Default::default(),
            has_generic_source: false,
        }
    }

    pub fn types(&self) -> impl Iterator<Item = &Written> {
        self.root.types.iter().chain(match &self.goal {
            Goal::Trait(applied) => &applied.types[..],
            Goal::Concrete(_, ty) => std::slice::from_ref(ty),
        })
    }
}

impl Goal {
    pub fn map(&self, mut change: impl FnMut(&Written) -> Written) -> Self {
        match self {
            Self::Trait(it) => Self::Trait(map_types(it, change)),
            Self::Concrete(member, ty) => Self::Concrete(*member, change(ty)),
        }
    }

    pub fn renamed(&self, rename: &dyn Fn(Lifetime) -> Lifetime) -> Self {
        match self {
            Self::Trait(it) => Self::Trait(it.renamed(rename)),
            Self::Concrete(..) => self.map(|it| it.renamed(rename)),
        }
    }

    /// The type, with an object bound if one is given and it takes one.
    pub fn text(&self, bound: Option<Lifetime>) -> String {
        match (self, bound) {
            (Self::Trait(it), None) => format!("dyn {}", it.text()),
            (Self::Trait(it), Some(bound)) => format!("(dyn {} + {})", it.text(), name(bound)),
            (Self::Concrete(member, ty), _) => format!("M{member}<{}>", ty.text),
        }
    }
}

fn map_types(applied: &Applied, change: impl FnMut(&Written) -> Written) -> Applied {
    Applied { types: applied.types.iter().map(change).collect(), ..applied.clone() }
}

/// A signature can spell a type plainly unless it depends on a parameter.
fn in_signature(ty: &Written) -> Written {
    if ty.bound.is_some() { ty.clone() } else { ty.renamed(&|it| it) }
}

fn elided(text: &str) -> String {
    lifetimes_in(text).into_iter().fold(text.into(), |text, it| text.replace(&name(it), "'_"))
}

impl World {
    pub fn add_site(&mut self, mut cast: Cast) {
        let number = self.sites.len();
        if let Some(demanded) = self.root.demanded(&cast.root) {
            cast.bounds = cast.bounds.map(|it| if it == STATIC { it } else { demanded });
        }
        let mut generics = Generics::new(cast.types(), cast.guards[0].clone());
        let (real_root, [from, to]) = (map_types(&cast.root, in_signature).text(), cast.bounds);
        let mut source = format!("(dyn {real_root} + {})", name(from));
        let mut result = cast.goal.map(in_signature).text(Some(to));
        if matches!(&cast.goal, Goal::Concrete(_, ty) if ty.bound.is_some()) {
            generics.bounds.push(format!("{result}: {real_root}"));
        }
        if cast.has_generic_source {
            generics.bounds.push(format!("S: ?Sized + {real_root} + {}", name(from)));
            source = "S".into();
        }

        let mut aliases = String::new();
        let mut alias = |prefix: &str, ty: String| {
            let types = ["P", "T"]
                .into_iter()
                .filter(|it| generics.has(it))
                .filter(|it| ty.split(|c: char| !c.is_alphanumeric()).any(|word| word == *it));
            let parameters = lifetimes_in(&ty).into_iter().map(name).chain(types.map(String::from));
            let alias = format!("{prefix}{number}{}", angled(parameters));
            aliases += &format!("type {alias} = {ty}; ");
            alias
        };
        let written = format!("dyn {}", cast.root.text());
        let claim = if cast.says_static { " + 'static" } else { "" };
        let root = match cast.root_form {
            RootForm::Written => format!(" in {written}{claim}"),
            RootForm::LeftOut => String::new(),
            RootForm::Elided => format!(" in {}{claim}", elided(&written)),
            RootForm::Alias(bound) => {
                format!(" in {}", alias("Graph", format!("{written} + {}", name(bound))))
            }
        };
        let goal = match cast.goal_form {
            GoalForm::Written => cast.goal.text(None),
            GoalForm::Method => cast.goal.text(Some(to)),
            GoalForm::Elided => elided(&cast.goal.text(None)),
            GoalForm::Alias => alias("Goal", cast.goal.text(Some(to))),
            GoalForm::Parameter => {
                let sized = if let Goal::Trait(_) = cast.goal { "?Sized + " } else { "" };
                generics.bounds.push(format!("U: {sized}{real_root} + 'static"));
                result = "U".into();
                "U".into()
            }
        };
        let stated = Generics::new([], cast.guards[1].clone()).clause();

        let signature = format!("(source: &'o mut {source}) -> Option<&'o mut {result}>");
        let body = match cast.goal_form {
            GoalForm::Method => format!("source.cast_mut::<{goal}>()"),
            _ => format!("cast!(source to {goal}{root}{stated}).ok()"),
        };
        let parameters = generics.parameters(&format!("{signature} {body}"));
        let clause = generics.clause();
        let text = format!(
            "{aliases}#[inline(never)] fn site{number}{parameters}{signature}{clause} {{ {body} }}"
        );
        let needs = match cast.goal {
            Goal::Concrete(member, _) => Some(self.members[member].item),
            Goal::Trait(_) => None,
        };
        let item = self.module.add(text, needs);
        self.sites.push(Site { item, cast, generics });
    }
}
