//! The workloads, written once for every library.
//!
//! A library gives its objects in the graph's order, with the generic one last. Every closure on
//! the way to a cast is inlined, so that the cast stands in its loop as if it were written there.

use crate::timing::{place, timed};
use crate::{order, threads};
use std::hint::black_box;

/// The copies of each loop: one for each [`place`].
pub const PLACES: usize = 4;
/// The timed casts of one pass.
const CASTS: usize = 1 << 14;
/// The casts before them, which refill the processor's caches after the other libraries' turns.
const WARM_UP: usize = 1 << 12;
/// The boxes that are alive at once.
const BATCH: usize = 1 << 11;

/// A workload under one library.
pub struct Case<'a> {
    pub workload: &'static str,
    pub library: &'static str,
    /// Times one pass, given a place and the seed of its order, in nanoseconds a cast.
    pub pass: Box<dyn Fn(usize, u64) -> f64 + 'a>,
}

#[derive(Default)]
pub struct Suite<'a> {
    pub cases: Vec<Case<'a>>,
}

/// The trait that a library casts to.
pub trait Target {
    fn value(&self) -> u32;
}

/// The copies of one loop, by place.
type Loops<'a, S> = Box<dyn Fn(usize, &[S]) + Sync + 'a>;

/// Loops that keep each result of `work`, and do not look at it.
pub fn loops<'a, const TAG: usize, S: Copy, T>(
    work: impl Fn(S) -> T + Copy + Sync + 'a,
) -> Loops<'a, S> {
    placed::<TAG, S>(
        #[inline(always)]
        move |source| drop(black_box(work(source))),
    )
}

fn placed<'a, const TAG: usize, S: Copy>(work: impl Fn(S) + Copy + Sync + 'a) -> Loops<'a, S> {
    Box::new(move |place, sources| match place {
        0 => each::<0, TAG, S>(sources, work),
        1 => each::<1, TAG, S>(sources, work),
        2 => each::<2, TAG, S>(sources, work),
        _ => each::<3, TAG, S>(sources, work),
    })
}

/// Runs `work` on each source, in a loop at a fixed [`place`].
#[inline(never)]
fn each<const PLACE: usize, const TAG: usize, S: Copy>(sources: &[S], work: impl Fn(S)) {
    place::<PLACE, TAG>();
    for &source in sources {
        work(source);
    }
}

#[inline(never)]
fn each_owned<const PLACE: usize, S, T>(
    sources: &mut Vec<S>,
    results: &mut Vec<T>,
    cast: impl Fn(S) -> T,
) {
    place::<PLACE, 0>();
    for source in sources.drain(..) {
        results.push(cast(source));
    }
}

/// What every library must answer for the object at `position` of `count`.
fn expected(position: usize, count: usize) -> Option<u32> {
    if position + 1 == count {
        Some(7)
    } else {
        position.is_multiple_of(2).then_some(position as u32 + 1)
    }
}

/// Objects that two threads may read.
struct Shared<S>(Vec<S>);

// SAFETY: every object behind a source is a plain integer, which is never changed.
unsafe impl<S> Sync for Shared<S> {}

impl<S: Copy> Shared<S> {
    fn random_order(&self, seed: u64) -> Vec<S> {
        order::random(&self.0, WARM_UP + CASTS, seed)
    }
}

impl<'a> Suite<'a> {
    /// Adds a workload that runs `loops` on a random order of `objects`, at `casts` for each.
    pub fn add<S: Copy + 'a>(
        &mut self,
        (workload, library): (&'static str, &'static str),
        objects: &[S],
        casts: usize,
        loops: Loops<'a, S>,
    ) {
        let objects = objects.to_vec();
        let pass = move |place, seed| {
            let sources = order::random(&objects, WARM_UP + CASTS / casts, seed);
            let (warm_up, sources) = sources.split_at(WARM_UP);
            loops(place, warm_up);
            timed(&mut || loops(place, sources)) / CASTS as f64
        };
        self.cases.push(Case { workload, library, pass: Box::new(pass) });
    }

    /// Adds the workloads on references. `both` casts to two targets from one generic site.
    pub fn references<S: Copy + 'a, A: Target + ?Sized + 'static, B: Target + ?Sized + 'static>(
        &mut self,
        library: &'static str,
        objects: Vec<S>,
        cast: impl Fn(S) -> Option<&'static A> + Copy + Sync + 'a,
        both: impl Fn(S) -> (Option<&'static A>, Option<&'static B>) + Copy + Sync + 'a,
    ) {
        for (position, &object) in objects.iter().enumerate() {
            let (first, second) = both(object);
            let answers = [cast(object).map(A::value), first.map(A::value), second.map(B::value)];
            assert_eq!(answers, [expected(position, objects.len()); 3], "{library}");
        }

        let (mix, generic) = objects.split_at(objects.len() - 1);
        let branch = placed::<0, S>(
            #[inline(always)]
            move |source| {
                if let Some(target) = cast(source) {
                    black_box(target);
                }
            },
        );
        let call = loops::<1, S, _>(
            #[inline(always)]
            move |source| cast(source).map(A::value),
        );
        self.add(("mix-branch", library), mix, 1, branch);
        self.add(("mix-call", library), mix, 1, call);
        self.add(("mix", library), mix, 1, loops::<2, S, _>(cast));
        self.add(("hit", library), &mix[..1], 1, loops::<3, S, _>(cast));
        self.add(("miss", library), &mix[1..2], 1, loops::<4, S, _>(cast));
        self.add(("generic-member", library), generic, 1, loops::<5, S, _>(cast));
        self.add(("generic-site", library), &mix[..1], 2, loops::<6, S, _>(both));

        // Each thread writes its own list, as one thread does, or it would read from the other core's cache.
        let (mix, loops) = (Shared(mix.to_vec()), loops::<2, S, _>(cast));
        let pass = move |place, seed| {
            let warm_up = |sources: &Vec<S>| loops(place, &sources[..WARM_UP]);
            let pass = |sources: &Vec<S>| loops(place, &sources[WARM_UP..]);
            threads::timed(&|| mix.random_order(seed), &warm_up, &pass) / CASTS as f64
        };
        self.cases.push(Case { workload: "two-threads", library, pass: Box::new(pass) });
    }

    /// Adds the workload on boxes, which `make` gives by position. Only the casts are timed.
    pub fn boxes<S: 'a, A: Target + ?Sized + 'a>(
        &mut self,
        library: &'static str,
        count: usize,
        make: impl Fn(usize) -> S + 'a,
        cast: impl Fn(S) -> Option<Box<A>> + Copy + 'a,
    ) {
        let hits: Vec<usize> = (0..count - 1).step_by(2).collect();
        let batch = move |place, positions: &[usize]| {
            let mut sources: Vec<S> = positions.iter().map(|&position| make(position)).collect();
            // Filled once, so that no page of it faults under the clock.
            let mut results: Vec<_> = positions.iter().map(|_| black_box(None)).collect();
            black_box(&mut results).clear();
            let elapsed = timed(&mut || match place {
                0 => each_owned::<0, _, _>(&mut sources, &mut results, cast),
                1 => each_owned::<1, _, _>(&mut sources, &mut results, cast),
                2 => each_owned::<2, _, _>(&mut sources, &mut results, cast),
                _ => each_owned::<3, _, _>(&mut sources, &mut results, cast),
            });
            let values = results.iter().map(|result| result.as_deref().map(A::value));
            assert!(values.eq(positions.iter().map(|&it| expected(it, count))), "{library}");
            elapsed
        };
        let pass = move |place, seed| {
            let positions = order::random(&hits, 2 * BATCH, seed);
            batch(place, &positions[..BATCH]);
            batch(place, &positions[BATCH..]) / BATCH as f64
        };
        self.cases.push(Case { workload: "owned", library, pass: Box::new(pass) });
    }
}

/// Adds every workload of one library, whose source is the field `$view` of each of `$objects`.
macro_rules! library {
    ($suite:ident, $name:literal, $objects:ident.$view:ident, |$it:ident| $cast:expr, $both:expr $(, $boxed:expr)?) => {
        $suite.references(
            $name,
            $objects.iter().map(|views| views.$view).collect(),
            #[inline(always)] move |$it| $cast,
            #[inline(always)] move |$it| $both,
        );
        $(
            let makers: Vec<_> = $objects.iter().map(|views| views.boxes).collect();
            let make = move |position: usize| makers[position]().$view;
            $suite.boxes($name, $objects.len(), make, #[inline(always)] move |$it| $boxed);
        )?
    };
}
pub(crate) use library;

/// Implements [`Target`] for the objects of traits that have a method `value`.
macro_rules! targets {
    ($($target:ident),*) => {$(
        impl $crate::suite::Target for dyn $target {
            #[inline(always)]
            fn value(&self) -> u32 {
                $target::value(self)
            }
        }
    )*};
}
pub(crate) use targets;
