//! Brings each member to each site, at the most general lifetimes that let it in.
//!
//! Compiled code does not depend on lifetimes, so an answer there is an answer at all of them.

use super::generics::{Generics, Guard};
use super::member::Member;
use super::site::{BORROW, Goal, Site};
use super::spelling::{Lifetime, STATIC, name};
use crate::program::{COERCION, Probe};
use std::collections::{BTreeMap, BTreeSet};

/// Keeps a site's lifetimes apart from a member's.
fn of_site(lifetime: Lifetime) -> Lifetime {
    "abctuv".find(lifetime).map_or(lifetime, |at| ['d', 'e', 'f', 'g', 'h', 'i'][at])
}

/// Lifetimes that must be equal, each mapped to the one that stands for it.
#[derive(Default)]
struct Equalities(BTreeMap<Lifetime, Lifetime>);

impl Equalities {
    fn find(&self, lifetime: Lifetime) -> Lifetime {
        self.0.get(&lifetime).map_or(lifetime, |&next| self.find(next))
    }

    fn equate(&mut self, one: Lifetime, other: Lifetime) {
        match (self.find(one), self.find(other)) {
            (one, other) if one == other => None,
            (STATIC, other) => self.0.insert(other, STATIC),
            (one, other) => self.0.insert(one, other),
        };
    }
}

/// `None` where the member has nothing that could answer the site, whatever the lifetimes.
pub fn probe((index, member): (usize, &Member), (number, site): (usize, &Site)) -> Option<Probe> {
    let cast = &site.cast;
    let entry = match &cast.goal {
        Goal::Trait(goal) => member.entries.iter().find(|entry| entry.0 == goal.name)?.1,
        Goal::Concrete(goal, _) => (*goal == index).then_some(member.item)?,
    };
    let mut equal = Equalities::default();
    for (implemented, wanted) in member.root.meaning().into_iter().zip(cast.root.meaning()) {
        equal.equate(implemented, of_site(wanted));
    }
    let in_member = |lifetime| equal.find(lifetime);
    let in_site = |lifetime| equal.find(of_site(lifetime));

    let real = format!("{}<{}>", member.name, member.ty.renamed(&in_member).text);
    let [from, to] = cast.bounds.map(in_site);
    let goal = cast.goal.renamed(&in_site).text(Some(to));
    let signature = format!("(object: &'o mut {real}) -> Option<&'o mut {goal}>");

    let guards = (member.generics.all_guards().map(|(long, short)| [long, short].map(in_member)))
        .chain(site.generics.all_guards().map(|(long, short)| [long, short].map(in_site)))
        .chain(cast.root.meaning().into_iter().map(|it| [in_site(it), BORROW]))
        .filter(|&[long, short]| long != STATIC && long != short);
    let guards: BTreeSet<Guard> = guards.map(Into::into).collect();
    let mut generics = Generics::new([], guards.into_iter().collect());
    if from != BORROW {
        generics.bounds.push(format!("{real}: {}", name(from)));
    }

    let root = cast.root.renamed(&in_site).text();
    let argument = |parameter| match parameter {
        "P" => "()".into(),
        "S" => format!("dyn {root} + {}", name(from)),
        "T" => cast.types().find(|it| it.is_parameter()).unwrap().renamed(&in_site).text,
        _ => goal.clone(),
    };
    let arguments: Vec<String> = site.generics.type_parameters().map(argument).collect();
    let turbofish =
        if arguments.is_empty() { String::new() } else { format!("::<{}>", arguments.join(", ")) };
    let body = format!("site{number}{turbofish}(object as &'o mut (dyn {root} + {}))", name(from));
    let parameters = generics.parameters(&format!("{signature} {body}"));
    let mut shows = vec![member.item, entry, site.item];
    shows.dedup();
    Some(Probe {
        signature: format!("{parameters}{signature}{}", generics.clause()),
        body,
        twin: COERCION.into(),
        arguments: format!("(&mut {}(PhantomData))", member.name),
        needs: vec![member.item, site.item],
        shows,
    })
}
