//! Members, with their root impls and entries in each form of registration.

use super::World;
use super::generics::{Generics, Guard};
use super::spelling::Written;
use super::traits::Applied;

pub struct Member {
    pub item: usize,
    pub name: String,
    /// The argument of the member's struct.
    pub ty: Written,
    pub root: Applied,
    pub generics: Generics,
    /// Each entry's trait and item.
    pub entries: Vec<(String, usize)>,
}

/// The header of an impl for a member's struct.
#[derive(Clone)]
pub struct Impl {
    pub of: Applied,
    pub ty: Written,
    pub generics: Generics,
}

impl Impl {
    pub fn new(of: Applied, ty: Written, guards: Vec<Guard>) -> Self {
        Self { generics: Generics::new(of.types.iter().chain([&ty]), guards), of, ty }
    }

    /// The struct's second parameter is there to constrain `P`.
    fn member(&self, name: &str) -> String {
        format!("{name}<{}{}>", self.ty.text, if self.generics.has("P") { ", P" } else { "" })
    }

    fn text(&self, name: &str, attribute: &str) -> String {
        let (of, member, body) = (self.of.header(), self.member(name), self.of.body());
        let parameters = self.generics.parameters(&format!("{attribute} {of} {member} {body}"));
        format!("{attribute}impl{parameters} {of} for {member}{} {body}", self.generics.clause())
    }
}

/// How an entry is registered.
pub enum Form {
    /// `#[cast_impl]`, which names this root if there is one.
    Attribute(Option<Applied>),
    /// `register!`, which describes the impl in its own words, rightly or not.
    Macro(Impl),
}

impl World {
    /// Adds a member. Each `also` trait is listed as the first of its pair, and implemented as
    /// the second.
    pub fn add_member(&mut self, mut root: Impl, also: &[(Applied, Impl)]) -> usize {
        // Every third root impl is registered from outside, unless it has an associated type.
        let is_detached = self.members.len() % 3 == 2 && !root.of.has_binding;
        let name = format!("M{}", self.members.len());
        if let Some(demanded) = self.root.demanded(&root.of) {
            root.generics.bounds.push(format!("Self: {}", super::spelling::name(demanded)));
        }
        let listed: Vec<String> = also.iter().map(|(listed, _)| listed.text()).collect();
        let attribute = match listed.is_empty() {
            true => "#[cast_impl] ".into(),
            false => format!("#[cast_impl(also({}))] ", listed.join(", ")),
        };
        // The struct is covariant, which gives the compiler the most room to shorten a lifetime.
        let mut text = format!("struct {name}<X, P = ()>(PhantomData<(X, P)>); ");
        if is_detached {
            let plain = root.text(&name, "");
            let header = plain.trim_end_matches(" {}");
            let arrow = if listed.is_empty() { "" } else { " => dyn " };
            text += &format!("{plain} register!({header}{arrow}{});", listed.join(", dyn "));
        } else {
            text += &root.text(&name, &attribute);
        }
        for (_, implemented) in also {
            let mut implemented = implemented.clone();
            implemented.generics.bounds.extend(root.generics.bounds.clone());
            text += &format!(" {}", implemented.text(&name, ""));
        }
        let item = self.module.add(text, None);
        let entries = also.iter().map(|(listed, _)| (listed.name.clone(), item)).collect();
        let Impl { of, ty, generics } = root;
        self.members.push(Member { item, name, ty, root: of, generics, entries });
        self.members.len() - 1
    }

    pub fn add_entry(&mut self, member: usize, entry: &Impl, form: Form) {
        let Member { name, item, entries, .. } = &mut self.members[member];
        let text = match form {
            Form::Attribute(None) => entry.text(name, "#[cast_impl] "),
            Form::Attribute(Some(root)) => {
                entry.text(name, &format!("#[cast_impl(in dyn {})] ", root.text()))
            }
            Form::Macro(claimed) => format!(
                "{} register!({} => dyn {}{});",
                entry.text(name, ""),
                claimed.member(name),
                claimed.of.text(),
                claimed.generics.clause()
            ),
        };
        entries.push((entry.of.name.clone(), self.module.add(text, Some(*item))));
    }
}
