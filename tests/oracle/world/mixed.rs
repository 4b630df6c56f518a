//! Random worlds that mix spellings with loose parameters, guards, and every kind of root, target
//! and site.

use super::World;
use super::generics::{Guard, lifetimes_in};
use super::member::{Form, Impl};
use super::site::{BORROW, Cast, Goal, GoalForm, RootForm};
use super::spelling::{Context, HIDDEN, Lifetime, SHAPES, STATIC, Shape, Written};
use super::traits::{Applied, Demand, Relation, Root, Slot, Target};
use crate::random::Random;

/// The lifetimes to choose from, weighted.
const POOL: [Lifetime; 7] = ['a', 'a', 'a', 'b', 'b', 'c', STATIC];

/// How many kinds of root there are.
pub const KINDS: usize = 10;

struct Mixer<'a> {
    random: &'a mut Random,
    /// The shape of the members' argument, and of `T`.
    shape: &'static Shape,
    world: World,
}

pub fn world(random: &mut Random, kind: usize, members: usize, sites: usize) -> World {
    // The last shape has no lifetime. The others come round with each kind of root in turn.
    let shape = &SHAPES[(kind + kind / KINDS) % (SHAPES.len() - 1)];
    let other = if random.one_in(3) { &SHAPES[random.below(SHAPES.len())] } else { shape };
    let by_static = Demand::Static(random.pick(&["Any", "'static", "Chain", "Chain", "Lasting"]));
    let by_first = Demand::First(random.pick(&["'l", "Outlives<'l>"]));
    let (lifetimes, slot, demand) = match kind % KINDS {
        0 => (1, None, Demand::Nothing),
        1 => (0, Some(Slot::Parameter(other)), Demand::Nothing),
        2 => (2, None, Demand::Nothing),
        3 => (1, Some(Slot::Associated(other)), Demand::Nothing),
        4 => (1, None, by_first),
        5 => (random.below(2), None, by_static),
        6 => (0, None, Demand::Nothing),
        7 => (1, Some(Slot::Parameter(other)), Demand::Nothing),
        8 => (0, Some(Slot::Associated(other)), Demand::Nothing),
        _ => (0, Some(Slot::Parameter(other)), by_static),
    };
    let root = Root { lifetimes, slot, demand };
    let targets = targets(&root, shape);
    let mut mixer = Mixer { random, shape, world: World::new("mixed", root, targets) };
    (0..members).for_each(|_| mixer.member());
    (0..sites).for_each(|_| mixer.site());
    (0..members).step_by(2).for_each(|member| mixer.concrete_site(member));
    mixer.world
}

fn targets(root: &Root, shape: &'static Shape) -> Vec<Target> {
    let has_arguments = root.lifetimes > 0 || root.slot.is_some();
    let is_free = root.lifetimes > 0 && !matches!(root.demand, Demand::First(_));
    let all = [
        (true, "Bare", Relation::Admitted, 0, None),
        (true, "Lend", Relation::Admitted, 1, None),
        (root.slot.is_some(), "Yield", Relation::Admitted, 0, Some(Slot::Associated(shape))),
        (true, "Sub", Relation::Follows, 0, None),
        (true, "Wide", Relation::Follows, 1, None),
        (true, "Give", Relation::Follows, 0, Some(Slot::Parameter(shape))),
        (root.lifetimes > 1, "Flip", Relation::Reversed, 0, None),
        (has_arguments, "Pinned", Relation::Pinned, 0, None),
        (is_free, "Every", Relation::Every, 0, None),
    ];
    let target = |(is_wanted, name, relation, lifetimes, slot): (bool, &str, _, _, _)| {
        is_wanted.then(|| Target { name: name.into(), relation, lifetimes, slot })
    };
    all.into_iter().filter_map(target).collect()
}

/// The lifetimes in `text`, twice over, and `'static`.
fn pool_of(text: &str) -> Vec<Lifetime> {
    [lifetimes_in(text).repeat(2), vec![STATIC]].concat()
}

impl Mixer<'_> {
    fn three(&mut self, pool: &[Lifetime]) -> [Lifetime; 3] {
        [(); 3].map(|()| self.random.pick(pool))
    }

    fn any_spelling(
        &mut self,
        shape: &'static Shape,
        context: Context,
        pool: &[Lifetime],
    ) -> Written {
        let spelling = self.random.pick(&shape.spellings_in(context));
        shape.write(spelling, self.three(pool))
    }

    /// Any spelling, or `parameter` if there is one of this shape.
    fn ty(
        &mut self,
        shape: &'static Shape,
        parameter: Option<&Written>,
        context: Context,
        pool: &[Lifetime],
    ) -> Written {
        match parameter {
            Some(it) if std::ptr::eq(shape, it.shape) && !self.random.one_in(4) => it.clone(),
            _ => self.any_spelling(shape, context, pool),
        }
    }

    fn guards(&mut self, times: usize, pool: &[Lifetime]) -> Vec<Guard> {
        let [long, short, _] = self.three(pool);
        let is_guarded = self.random.one_in(times) && long != short && long != STATIC;
        if is_guarded { vec![(long, short)] } else { Vec::new() }
    }

    fn root(&mut self, parameter: Option<&Written>, context: Context) -> Applied {
        let ty = self.world.root.slot.map(|it| self.ty(it.shape(), parameter, context, &POOL));
        let lifetimes = self.three(&POOL);
        self.world.root.apply(&lifetimes, ty)
    }

    fn target(
        &mut self,
        (index, root): (usize, &Applied),
        parameter: Option<&Written>,
        context: Context,
        pool: &[Lifetime],
    ) -> Applied {
        let slot = self.world.targets[index].slot;
        let ty = slot.map(|it| self.ty(it.shape(), parameter, context, pool));
        let own = self.three(pool);
        self.world.targets[index].apply(root, &own, ty)
    }

    fn member(&mut self) {
        let bound = self.random.pick(&["Sized", "Sized", "Sized", "'static", "Any", "Chain"]);
        let parameter = self.random.one_in(3).then(|| self.shape.as_parameter(bound));
        let parameter = parameter.as_ref();
        let ty = self.ty(self.shape, parameter, Context::RootImpl, &POOL);
        let root = self.root(parameter, Context::RootImpl);
        let pool = pool_of(&format!("{} {}", ty.text, root.text()));
        let root = Impl::new(root, ty, self.guards(4, &pool));

        let (mut also, mut apart) = (Vec::new(), Vec::new());
        for index in 0..self.world.targets.len() {
            let relation = self.world.targets[index].relation;
            if matches!(relation, Relation::Pinned | Relation::Every) || !self.random.one_in(4) {
                apart.push(index);
                continue;
            }
            let parameter = parameter.filter(|_| root.ty.is_parameter());
            let of = self.target((index, &root.of), parameter, Context::Entry, &pool);
            let listed = of.respelled(self.random, Context::Entry, &pool);
            let mut implemented = Impl { of, ..root.clone() };
            implemented.generics.guards.extend(self.guards(12, &pool));
            also.push((listed, implemented));
        }
        let member = self.world.add_member(root.clone(), &also);
        apart.into_iter().for_each(|index| self.entry(member, &root, index));
    }

    /// The root impl's lifetimes renamed so that it covers fewer objects, or as many. None is
    /// hidden any more, and the `pinned` ones are `'static`.
    fn narrowing(&mut self, pinned: &[Lifetime]) -> impl Fn(Lifetime) -> Lifetime + use<> {
        let mut renamed = vec![('a', 'a'), ('b', 'b'), ('c', 'c')];
        renamed.extend(HIDDEN.into_iter().zip(self.three(&['b', 'c', STATIC])));
        for (old, new) in &mut renamed {
            if pinned.contains(old) {
                *new = STATIC;
            } else if self.random.one_in(4) {
                *new = self.random.pick(&['a', 'b', STATIC]);
            }
        }
        move |lifetime| renamed.iter().find(|it| it.0 == lifetime).map_or(STATIC, |it| it.1)
    }

    fn entry(&mut self, member: usize, root_impl: &Impl, index: usize) {
        let relation = self.world.targets[index].relation;
        let mut pinned =
            if relation == Relation::Pinned { root_impl.of.meaning() } else { Vec::new() };
        let demanded = self.world.root.demanded(&root_impl.of);
        pinned.extend(root_impl.generics.all_guards().filter(|it| it.1 == STATIC).map(|it| it.0));
        let rename = self.narrowing(&pinned);
        let (root, ty) = (root_impl.of.renamed(&rename), root_impl.ty.renamed(&rename));
        let pool = pool_of(&format!("{} {}", ty.text, root.text()));
        let mut guards = self.guards(5, &pool);
        if relation != Relation::Admitted {
            guards.extend(root_impl.generics.guards.iter().map(|it| (rename(it.0), rename(it.1))));
            guards.extend(
                demanded
                    .iter()
                    .flat_map(|&to| ty.meaning.iter().map(move |&it| (it, to)))
                    .map(|(it, to)| (it, rename(to))),
            );
            guards.retain(|&(long, short)| long != STATIC && long != short);
        }
        let of = self.target((index, &root), None, Context::Entry, &pool);
        let entry = self.respelled(&Impl::new(of, ty, guards), Context::Entry, &pool);
        let form = match self.random.below(8) {
            0 | 1 => Form::Macro(self.respelled(&entry, Context::List, &pool)),
            2 => Form::Macro(self.misdescribed(&entry)),
            _ if lifetimes_in(&entry.of.text()).is_empty() => Form::Attribute(None),
            _ => Form::Attribute(Some(root)),
        };
        self.world.add_entry(member, &entry, form);
    }

    fn respelled(&mut self, it: &Impl, context: Context, pool: &[Lifetime]) -> Impl {
        let ty = it.ty.shape.spell(self.random, context, &it.ty.meaning, pool);
        Impl { of: it.of.respelled(self.random, context, pool), ty, ..it.clone() }
    }

    /// The impl without its guards, and with other lifetimes in its type.
    fn misdescribed(&mut self, it: &Impl) -> Impl {
        Impl::new(it.of.clone(), self.any_spelling(self.shape, Context::List, &POOL), Vec::new())
    }

    fn site(&mut self) {
        let index = self.random.below(self.world.targets.len());
        let relation = self.world.targets[index].relation;
        let bound = self.random.pick(&["Sized", "'static"]);
        let parameter = self.random.one_in(6).then(|| self.shape.as_parameter(bound));
        let mut root = self.root(parameter.as_ref(), Context::Cast);
        if relation == Relation::Pinned && !self.random.one_in(4) {
            root = root.renamed(&|_| STATIC).respelled(self.random, Context::Cast, &POOL);
        }
        let pool = if self.random.one_in(12) { POOL.to_vec() } else { pool_of(&root.text()) };
        let goal = self.target((index, &root), parameter.as_ref(), Context::Cast, &pool);
        let goal = goal.respelled(self.random, Context::Entry, &pool);
        let is_static = goal.meaning().iter().all(|&it| it == STATIC);
        let mut cast = self.dressed(Cast::new(root, Goal::Trait(goal)), &pool);
        if is_static && self.random.one_in(4) {
            let is_in_graph = relation != Relation::Admitted;
            cast.goal_form = if is_in_graph && self.random.one_in(2) {
                GoalForm::Parameter
            } else {
                GoalForm::Alias
            };
            cast.bounds = [if self.random.one_in(3) { BORROW } else { STATIC }, STATIC];
        }
        if self.random.one_in(if is_static { 4 } else { 30 }) {
            cast.goal_form = GoalForm::Method;
            cast.bounds = [if self.random.one_in(4) { BORROW } else { STATIC }; 2];
        }
        self.world.add_site(cast);
    }

    fn concrete_site(&mut self, member: usize) {
        let (root, ty) =
            (self.world.members[member].root.clone(), self.world.members[member].ty.clone());
        let form = self.random.pick(&[
            GoalForm::Written,
            GoalForm::Alias,
            GoalForm::Parameter,
            GoalForm::Method,
        ]);
        let is_static = form == GoalForm::Parameter || self.random.one_in(3);
        let rename = self.narrowing(if is_static { &ty.meaning } else { &[] });
        let root = root.renamed(&rename).respelled(self.random, Context::Entry, &POOL);
        let pool = pool_of(&root.text());
        let ty = self.shape.spell(self.random, Context::Entry, &ty.renamed(&rename).meaning, &pool);
        let mut cast = self.dressed(Cast::new(root, Goal::Concrete(member, ty)), &pool);
        if form != GoalForm::Written {
            cast.goal_form = form;
        }
        self.world.add_site(cast);
    }

    /// The cast in any of its forms, with claims that are now and then false.
    fn dressed(&mut self, mut cast: Cast, pool: &[Lifetime]) -> Cast {
        cast.root_form = match self.random.below(10) {
            0..3 => RootForm::LeftOut,
            3 => RootForm::Elided,
            4 => RootForm::Alias(self.random.pick(pool)),
            _ => RootForm::Written,
        };
        if self.random.one_in(10) {
            cast.goal_form = GoalForm::Elided;
        }
        (cast.bounds, cast.says_static) = match self.random.below(24) {
            0..4 => ([STATIC; 2], true),
            4 => ([STATIC; 2], false),
            5 => ([BORROW; 2], true),
            6 => ([BORROW, STATIC], false),
            7 => ([self.random.pick(pool); 2], false),
            _ => ([BORROW; 2], false),
        };
        let stated = self.guards(2, pool);
        cast.guards = [if self.random.one_in(8) { Vec::new() } else { stated.clone() }, stated];
        cast.has_generic_source = self.random.one_in(8);
        cast
    }
}
