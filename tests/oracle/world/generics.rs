//! The parameters and `where` clause of an impl or a function.

use super::spelling::{HIDDEN, Lifetime, STATIC, Written, name};
use super::traits::angled;

/// The first lifetime outlives the second.
pub type Guard = (Lifetime, Lifetime);

#[derive(Clone, Default)]
pub struct Generics {
    /// Predicates on types. Those on `P`, `S`, `T` and `U` declare them too.
    pub bounds: Vec<String>,
    pub guards: Vec<Guard>,
    /// The guards that a bound on `T` puts on the lifetimes that it hides.
    hidden: Vec<Guard>,
}

impl Generics {
    pub fn new<'a>(types: impl IntoIterator<Item = &'a Written>, guards: Vec<Guard>) -> Self {
        let mut generics = Self { guards, ..Self::default() };
        for ty in types {
            generics.bounds.extend(ty.bound.clone().filter(|it| !generics.bounds.contains(it)));
            if ty.is_static_parameter() {
                generics.hidden = HIDDEN.map(|it| (it, STATIC)).to_vec();
            }
        }
        generics
    }

    pub fn all_guards(&self) -> impl Iterator<Item = Guard> {
        self.guards.iter().chain(&self.hidden).copied()
    }

    pub fn has(&self, parameter: &str) -> bool {
        self.bounds.iter().any(|bound| bound.starts_with(&format!("{parameter}: ")))
    }

    pub fn type_parameters(&self) -> impl Iterator<Item = &'static str> {
        ["P", "S", "T", "U"].into_iter().filter(|it| self.has(it))
    }

    /// The parameters of an item in which `text` and the `where` clause stand.
    pub fn parameters(&self, text: &str) -> String {
        let lifetimes = lifetimes_in(&format!("{text} {}", self.clause())).into_iter().map(name);
        angled(lifetimes.chain(self.type_parameters().map(String::from)))
    }

    pub fn clause(&self) -> String {
        let guards = self.guards.iter().map(|&(long, short)| [long, short].map(name).join(": "));
        let predicates: Vec<String> = guards.chain(self.bounds.clone()).collect();
        if predicates.is_empty() {
            String::new()
        } else {
            format!(" where {}", predicates.join(", "))
        }
    }
}

/// The free lifetimes that `text` names. Spellings bind only `'q`.
pub fn lifetimes_in(text: &str) -> Vec<Lifetime> {
    let is_named = |&it: &Lifetime| it != STATIC && it != 'q' && text.contains(&name(it));
    ('a'..='z').filter(is_named).collect()
}
