//! The ways to write a type, each with the lifetimes that it really puts in the type's positions.
//!
//! The meanings only steer the generator. A wrong one wastes a probe, and cannot fail a test.

use crate::random::Random;

/// The letter of a lifetime's name, or [`STATIC`].
pub type Lifetime = char;
pub const STATIC: Lifetime = 's';

/// The lifetimes that a type parameter `T` hides.
pub const HIDDEN: [Lifetime; 3] = ['t', 'u', 'v'];

pub fn name(lifetime: Lifetime) -> String {
    if lifetime == STATIC { "'static".into() } else { format!("'{lifetime}") }
}

/// A type with its lifetimes left open.
pub struct Shape {
    /// The first has `'x`, `'y` and `'z` in order, and is the one that signatures use.
    pub spellings: &'static [Spelling],
}

pub struct Spelling {
    /// With `'x`, `'y` and `'z` to be filled in.
    text: &'static str,
    /// Which of those, or `s` for `'static`, stands in each position.
    meaning: &'static str,
    kind: Kind,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Exact,
    /// It has this meaning only where the compiler infers what is left out, as in a body.
    Inferred,
    /// It names a parameter `P` with this bound. `P` is `()` in the end.
    Projected(&'static str),
}

const fn exact(text: &'static str, meaning: &'static str) -> Spelling {
    Spelling { text, meaning, kind: Kind::Exact }
}

const fn inferred(text: &'static str, meaning: &'static str) -> Spelling {
    Spelling { text, meaning, kind: Kind::Inferred }
}

const fn projected(text: &'static str, meaning: &'static str, bound: &'static str) -> Spelling {
    Spelling { text, meaning, kind: Kind::Projected(bound) }
}

#[rustfmt::skip]
pub static SHAPES: [Shape; 9] = [
    Shape { spellings: &[
        exact("&'x str", "x"),
        exact("First<'x, 'z>", "x"),
        exact("Last<'z, 'x>", "x"),
        exact("Constant", "s"),
        exact("Ignoring<'z>", "s"),
        exact("<Text<'x> as Same>::It", "x"),
        exact("Picked<'z, 'z, 'x, ()>", "x"),
        projected("<P as Pick<'z, 'z, 'x>>::Out", "x", "Pick<'z, 'z, 'x> + 'static"),
        projected("Picked<'z, 'z, 'x, P>", "x", "Pick<'z, 'z, 'x> + 'static"),
        projected("P::Item<'x>", "x", "Lending + 'static"),
        projected("<P as Lending>::Item<'x>", "x", "Lending"),
        inferred("&str", "x"),
        inferred("Text", "x"),
    ] },
    Shape { spellings: &[
        exact("Two<'x, 'y>", "xy"),
        exact("Swap<'y, 'x>", "xy"),
        exact("Twice<'x>", "xx"),
        exact("Left<'x>", "xs"),
        exact("Right<'y>", "sy"),
        exact("Fixed", "ss"),
        exact("Skip<'x, 'z, 'y>", "xy"),
        exact("<() as Cross<'y, 'x>>::Out", "xy"),
        exact("<&'x &'y () as Second<Two<'x, 'y>>>::It", "xy"),
        projected("<P as Cross<'y, 'x>>::Out", "xy", "Cross<'y, 'x> + 'static"),
        inferred("Two<'x, '_>", "xy"),
    ] },
    Shape { spellings: &[
        exact("Box<dyn Lives<'x> + 'y>", "xy"),
        exact("Box<dyn Lives<'x>>", "xx"),
        exact("Living<'x>", "xx"),
        exact("Bounded<'z, dyn Lives<'x>>", "xx"),
        exact("Bounded<'z, dyn Lives<'x> + 'y>", "xy"),
        exact("<&'z dyn Lives<'x> as Boxed>::Out", "xx"),
    ] },
    Shape { spellings: &[
        exact("Box<dyn Plain + 'x>", "x"),
        exact("Box<dyn Plain>", "s"),
        exact("Bounded<'x, dyn Plain>", "x"),
        exact("Bounded<'z, dyn Plain + 'x>", "x"),
        exact("Bounded<'z, Unbounded>", "s"),
        exact("<&'x dyn Plain as Boxed>::Out", "x"),
        inferred("Box<dyn Plain>", "x"),
    ] },
    Shape { spellings: &[
        exact("&'x (dyn Lives<'y> + 'z)", "xyz"),
        exact("&'x dyn Lives<'y>", "xyy"),
        exact("Loan<'x, dyn Lives<'y>>", "xyy"),
        exact("Loan<'x, dyn Lives<'y> + 'static>", "xys"),
    ] },
    Shape { spellings: &[
        exact("Couple<&'x str, &'y str>", "xy"),
        exact("Couple<&'x str>", "xx"),
        exact("OrConstant<&'x str>", "xs"),
        exact("Echo<'x>", "xx"),
        exact("Echo<'x, Last<'z, 'y>>", "xy"),
    ] },
    Shape { spellings: &[
        exact("Call<'x, 'y>", "xy"),
        exact("fn(&u8, &'x str) -> &'y str", "xy"),
        exact("for<'q> fn(&'q u8, First<'x, 'q>) -> Last<'q, 'y>", "xy"),
        exact("for<'q> fn(&'q u8, Picked<'q, 'q, 'x, ()>) -> &'x str", "xx"),
        exact("fn(&'_ u8, Ignoring<'_>) -> &'y str", "sy"),
        projected("for<'q> fn(&'q u8, P::Item<'x>) -> &'y str", "xy", "Lending + 'static"),
    ] },
    Shape { spellings: &[
        exact("Box<dyn Iterator<Item = &'x str> + 'y>", "xy"),
        exact("Box<dyn Iterator<Item = &'x str>>", "xs"),
        exact("Stream<'y, 'x>", "xy"),
        exact("Bounded<'y, dyn Iterator<Item = First<'x, 'z>>>", "xy"),
    ] },
    Shape { spellings: &[
        exact("u8", ""),
        exact("Byte<'z>", ""),
        exact("<&'z () as Second<u8>>::It", ""),
    ] },
];

/// Three lifetimes that imply nothing of each other.
pub static TRIPLE: Shape = Shape { spellings: &[exact("(&'x u8, &'y u8, &'z u8)", "xyz")] };

/// A type as one impl or cast writes it.
#[derive(Clone)]
pub struct Written {
    pub shape: &'static Shape,
    pub text: String,
    pub meaning: Vec<Lifetime>,
    /// A predicate on the parameter that it names, `P` or `T`.
    pub bound: Option<String>,
}

/// Where a type is written, which limits its spellings.
#[derive(Clone, Copy, PartialEq)]
pub enum Context {
    /// The header of an impl that has no type parameter.
    Entry,
    /// The list or the type in `register!`, which is written apart from its impl.
    List,
    RootImpl,
    Cast,
}

impl Shape {
    pub fn positions(&self) -> usize {
        self.spellings[0].meaning.len()
    }

    pub fn spellings_in(&self, context: Context) -> Vec<&'static Spelling> {
        let fits = |spelling: &&Spelling| match spelling.kind {
            Kind::Exact => true,
            Kind::Inferred => matches!(context, Context::List | Context::Cast),
            Kind::Projected(_) => matches!(context, Context::RootImpl | Context::Cast),
        };
        self.spellings.iter().filter(fits).collect()
    }

    /// The spelling with these lifetimes for `'x`, `'y` and `'z`.
    pub fn write(&'static self, spelling: &Spelling, lifetimes: [Lifetime; 3]) -> Written {
        let of = |letter| "xyz".find(letter).map_or(STATIC, |at| lifetimes[at]);
        let fill = |text: &str| {
            "xyz".chars().fold(text.to_owned(), |text, it| text.replace(&name(it), &name(of(it))))
        };
        let bound = match spelling.kind {
            Kind::Projected(bound) => Some(format!("P: {}", fill(bound))),
            _ => None,
        };
        let meaning = spelling.meaning.chars().map(of).collect();
        Written { shape: self, text: fill(spelling.text), meaning, bound }
    }

    pub fn plainly(&'static self, meaning: &[Lifetime]) -> Written {
        let lifetimes = std::array::from_fn(|at| meaning.get(at).copied().unwrap_or(STATIC));
        self.write(&self.spellings[0], lifetimes)
    }

    /// Any spelling with this meaning. A lifetime that it ignores is one of the `spare` ones.
    pub fn spell(
        &'static self,
        random: &mut Random,
        context: Context,
        meaning: &[Lifetime],
        spare: &[Lifetime],
    ) -> Written {
        let mut fitting = Vec::new();
        for spelling in self.spellings_in(context) {
            let lifetimes = ['x', 'y', 'z'].map(|letter| {
                spelling.meaning.find(letter).map_or_else(|| random.pick(spare), |at| meaning[at])
            });
            fitting
                .extend(Some(self.write(spelling, lifetimes)).filter(|it| it.meaning == meaning));
        }
        random.pick(&fitting)
    }

    /// The type as a parameter `T`.
    pub fn as_parameter(&'static self, bound: &str) -> Written {
        let meaning = HIDDEN[..self.positions()].to_vec();
        Written { shape: self, text: "T".into(), meaning, bound: Some(format!("T: {bound}")) }
    }
}

impl Written {
    pub fn is_parameter(&self) -> bool {
        self.text == "T"
    }

    /// Whether it is a parameter whose bound keeps it from borrowing.
    pub fn is_static_parameter(&self) -> bool {
        self.is_parameter() && self.bound.as_ref().is_some_and(|it| !it.ends_with("Sized"))
    }

    /// The plain spelling, with other lifetimes.
    pub fn renamed(&self, rename: &dyn Fn(Lifetime) -> Lifetime) -> Self {
        self.shape.plainly(&self.meaning.iter().map(|&it| rename(it)).collect::<Vec<_>>())
    }
}
