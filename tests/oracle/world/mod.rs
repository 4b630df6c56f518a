//! Generated modules. A world has one root, some members and some cast sites, and each member
//! meets each site, so that what is slow to compile serves many casts.

mod generics;
mod member;
mod mixed;
mod pairs;
mod probe;
mod site;
mod spelling;
mod traits;

use crate::program::Module;
use crate::random::Random;
use spelling::SHAPES;
use traits::{Root, Target};

pub struct World {
    root: Root,
    targets: Vec<Target>,
    members: Vec<member::Member>,
    sites: Vec<site::Site>,
    module: Module,
}

impl World {
    fn new(family: &str, root: Root, targets: Vec<Target>) -> Self {
        let declarations = root.declarations(&targets);
        let module = Module { family: family.into(), declarations, ..Module::default() };
        Self { root, targets, members: Vec::new(), sites: Vec::new(), module }
    }

    fn finish(mut self) -> Module {
        for site in self.sites.iter().enumerate() {
            let members = self.members.iter().enumerate();
            self.module.probes.extend(members.filter_map(|member| probe::probe(member, site)));
        }
        self.module
    }
}

/// The long mode takes each walk over each shape. The quick mode takes one walk for each shape, so
/// that four seeds in a row take them all.
pub fn modules(seed: u64, is_long: bool) -> Vec<Module> {
    let (random, mut worlds) = (&mut Random::new(seed), Vec::new());
    let (count, members, sites) = if is_long { (mixed::KINDS, 45, 275) } else { (5, 8, 16) };
    let first = seed as usize * count;
    worlds.extend((first..first + count).map(|kind| mixed::world(random, kind, members, sites)));
    let walks = [pairs::roots, pairs::targets, pairs::members, pairs::concrete];
    for (index, shape) in SHAPES.iter().enumerate() {
        let chosen = (index + seed as usize) % walks.len();
        let walks = if is_long { &walks[..] } else { &walks[chosen..=chosen] };
        worlds.extend(walks.iter().map(|walk| walk(random, shape)));
    }
    worlds.into_iter().map(World::finish).collect()
}
