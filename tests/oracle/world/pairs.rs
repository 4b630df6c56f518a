//! Walks every pair of spellings of one type, in each two roles that the tables compare.
//!
//! The root carries every lifetime that an impl writes, so a cast can make any of them `'static`
//! or equal to another.

use super::World;
use super::member::{Form, Impl};
use super::site::{Cast, Goal};
use super::spelling::{Context, Lifetime, STATIC, Shape, Spelling, Written};
use super::traits::{Demand, Relation, Root, Slot, Target};
use crate::random::Random;

const DISTINCT: [Lifetime; 3] = ['a', 'b', 'c'];

/// What a cast may say of three lifetimes: that one is `'static`, or that two are equal.
const CLAIMS: [[Lifetime; 3]; 6] = [
    [STATIC, 'b', 'c'],
    ['a', STATIC, 'c'],
    ['a', 'b', STATIC],
    ['a', 'a', 'c'],
    ['a', 'b', 'a'],
    ['a', 'b', 'b'],
];

fn admitted(name: String, slot: Option<Slot>) -> Target {
    Target { name, relation: Relation::Admitted, lifetimes: 0, slot }
}

fn root(lifetimes: usize, slot: Option<Slot>) -> Root {
    Root { lifetimes, slot, demand: Demand::Nothing }
}

/// The spelling at lifetimes that cover only some of the type's objects, if it has such.
fn narrowed(random: &mut Random, shape: &'static Shape, spelling: &Spelling) -> Written {
    let all = CLAIMS.map(|lifetimes| shape.write(spelling, lifetimes));
    let is_narrow = |it: &&Written| {
        let distinct = DISTINCT.iter().filter(|lifetime| it.meaning.contains(lifetime));
        distinct.count() < shape.positions()
    };
    let narrow: Vec<&Written> = all.iter().filter(is_narrow).collect();
    if narrow.is_empty() { random.pick(&all) } else { random.pick(&narrow).clone() }
}

/// The member in its root impl, against the member in an entry.
pub fn members(random: &mut Random, shape: &'static Shape) -> World {
    let of_entries = shape.spellings_in(Context::Entry);
    let targets = (0..of_entries.len()).map(|at| admitted(format!("Mark{at}"), None)).collect();
    let mut world = World::new("pairs/member", root(3, None), targets);
    let root = world.root.apply(&DISTINCT, None);
    let marks: Vec<_> = world.targets.iter().map(|it| it.apply(&root, &[], None)).collect();
    for spelling in shape.spellings_in(Context::RootImpl) {
        let ty = shape.write(spelling, DISTINCT);
        let member = world.add_member(Impl::new(root.clone(), ty, Vec::new()), &[]);
        for (mark, spelling) in marks.iter().zip(&of_entries) {
            let entry = Impl::new(mark.clone(), narrowed(random, shape, spelling), Vec::new());
            world.add_entry(member, &entry, Form::Attribute(None));
        }
    }
    for mark in marks {
        for claim in CLAIMS {
            world.add_site(Cast::new(world.root.apply(&claim, None), Goal::Trait(mark.clone())));
        }
    }
    world
}

/// The root's argument in a root impl, against the same in a cast. The member has all three
/// lifetimes, and each of its entries needs one claim about them.
pub fn roots(random: &mut Random, shape: &'static Shape) -> World {
    let slot =
        random.pick(&[Slot::Parameter(shape), Slot::Parameter(shape), Slot::Associated(shape)]);
    let targets = (0..4).map(|at| admitted(format!("Mark{at}"), None)).collect();
    let mut world = World::new("pairs/root", root(0, Some(slot)), targets);
    let triple = &super::spelling::TRIPLE;
    let any_root = world.root.apply(&[], None);
    let marks: Vec<_> = world.targets.iter().map(|it| it.apply(&any_root, &[], None)).collect();
    for spelling in shape.spellings_in(Context::RootImpl) {
        let root = world.root.apply(&[], Some(shape.write(spelling, DISTINCT)));
        let member = world.add_member(Impl::new(root, triple.plainly(&DISTINCT), Vec::new()), &[]);
        for (mark, claim) in marks.iter().zip(CLAIMS) {
            let entry = Impl::new(mark.clone(), triple.plainly(&claim), Vec::new());
            world.add_entry(member, &entry, Form::Attribute(None));
        }
    }
    for spelling in shape.spellings_in(Context::Cast) {
        for (mark, needed) in marks.iter().zip(CLAIMS) {
            let claim = if random.one_in(2) { needed } else { random.pick(&CLAIMS) };
            let root = world.root.apply(&[], Some(shape.write(spelling, claim)));
            world.add_site(Cast::new(root, Goal::Trait(mark.clone())));
        }
    }
    world
}

/// The target's argument in an entry, against the same in a cast.
pub fn targets(random: &mut Random, shape: &'static Shape) -> World {
    let slot =
        random.pick(&[Slot::Parameter(shape), Slot::Parameter(shape), Slot::Associated(shape)]);
    let mut world =
        World::new("pairs/target", root(3, None), vec![admitted("Give".into(), Some(slot))]);
    let (root, ty) =
        (world.root.apply(&DISTINCT, None), super::spelling::TRIPLE.plainly(&DISTINCT));
    for spelling in shape.spellings_in(Context::Entry) {
        let member = world.add_member(Impl::new(root.clone(), ty.clone(), Vec::new()), &[]);
        let give = world.targets[0].apply(&root, &[], Some(shape.write(spelling, DISTINCT)));
        let entry = Impl::new(give, ty.clone(), Vec::new());
        world.add_entry(member, &entry, Form::Attribute(Some(root.clone())));
    }
    for spelling in shape.spellings_in(Context::Cast) {
        let shuffled = random.pick(&[['a', 'c', 'b'], ['b', 'a', 'c'], ['c', 'b', 'a']]);
        let claim = random.pick(&CLAIMS);
        for (in_root, in_goal) in
            [(DISTINCT, DISTINCT), (DISTINCT, shuffled), (DISTINCT, claim), (claim, claim)]
        {
            let root = world.root.apply(&in_root, None);
            let give = world.targets[0].apply(&root, &[], Some(shape.write(spelling, in_goal)));
            world.add_site(Cast::new(root, Goal::Trait(give)));
        }
    }
    world
}

/// The member in its root impl, against the member as a cast's target. The root does not carry the
/// member's `'a`, so a cast may try to choose it.
pub fn concrete(random: &mut Random, shape: &'static Shape) -> World {
    let mut world =
        World::new("pairs/concrete", root(2, None), vec![admitted("Mark".into(), None)]);
    for spelling in shape.spellings_in(Context::RootImpl) {
        let ty = shape.write(spelling, random.pick(&[DISTINCT, ['b', 'a', 'c'], ['b', 'c', 'a']]));
        let root = world.root.apply(&['b', 'c'], None);
        let member = world.add_member(Impl::new(root, ty.clone(), Vec::new()), &[]);
        for spelling in shape.spellings_in(Context::Cast) {
            // A target must be a member of the cast's root, so most tries are of no use.
            let mut tries = (0..100).map(|_| {
                let [a, b, c] = [(); 3].map(|()| random.pick(&['b', 'b', 'c', 'c', STATIC]));
                let wanted = ty.renamed(&|it| "abc".find(it).map_or(it, |at| [a, b, c][at]));
                let goal = shape.write(spelling, [(); 3].map(|()| random.pick(&[b, c, STATIC])));
                (goal.meaning == wanted.meaning).then_some(([b, c], goal))
            });
            if let Some((lifetimes, goal)) = tries.find_map(|it| it) {
                let root = world.root.apply(&lifetimes, None);
                world.add_site(Cast::new(root, Goal::Concrete(member, goal)));
            }
        }
    }
    world
}
