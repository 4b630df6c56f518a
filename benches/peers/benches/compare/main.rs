//! Every workload under every library, on the graph that `GRAPH` names.
//!
//! With `COUNT=workload/library` it runs that one a few times instead, for callgrind.

mod graph;

use bevy_reflect::{Reflect, TypeRegistry};
use cast_trait_object::DynCastExt;
use criterion::Criterion;
use graph::{Boxes, Name, Node, ReflectT0, ReflectT1, Root, T0, T1, Views};
use intertrait::cast::{CastBox, CastRef};
use rootcast::cast;
use std::hint::black_box;
use std::sync::Barrier;
use std::time::{Duration, Instant};

/// The casts in one pass: too many for a branch predictor to learn a random order.
const CASTS: usize = 1 << 16;

/// A workload under one library. It times a number of passes.
type Run<'a> = Box<dyn Fn(u64) -> Duration + 'a>;

#[inline(never)]
fn time<S: Copy, T>(passes: u64, sources: &[S], cast: impl Fn(S) -> T) -> Duration {
    let start = Instant::now();
    for _ in 0..passes {
        for &source in black_box(sources) {
            black_box(cast(source));
        }
    }
    start.elapsed()
}

/// The objects of each workload, in order.
struct Orders {
    hit: Vec<Views>,
    miss: Vec<Views>,
    mix: Vec<Views>,
    mixed_hits: Vec<Views>,
    generic: Vec<Views>,
}

impl Orders {
    fn new(objects: &[Views], generic: Views) -> Self {
        let mut seed = 1u64;
        let mut random = |mask: usize| {
            seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1);
            objects[((seed >> 33) as usize % objects.len()) & mask]
        };
        Self {
            hit: vec![objects[0]; CASTS],
            miss: vec![objects[1]; CASTS],
            mix: (0..CASTS).map(|_| random(!0)).collect(),
            mixed_hits: (0..CASTS).map(|_| random(!1)).collect(),
            generic: vec![generic; CASTS],
        }
    }
}

struct Suite<'a> {
    orders: &'a Orders,
    runs: Vec<(&'static str, &'static str, Run<'a>)>,
}

impl<'a> Suite<'a> {
    /// Adds the workloads on references. `both` casts to `T0` and `T1` from one generic site.
    fn references<S: Copy + 'a>(
        &mut self,
        library: &'static str,
        view: fn(&Views) -> S,
        cast: impl Fn(S) -> Option<&'static dyn T0> + Copy + Sync + 'a,
        both: impl Fn(S) -> (Option<&'static dyn T0>, Option<&'static dyn T1>) + Copy + 'a,
    ) {
        let Orders { hit, miss, mix, generic, .. } = self.orders;
        for object in mix.iter().chain([&generic[0]]) {
            let expected = object.hand.as_t0().map(T0::value);
            let (first, second) = both(view(object));
            let answers =
                [cast(view(object)).map(T0::value), first.map(T0::value), second.map(T1::value)];
            assert_eq!(answers, [expected; 3], "{library}");
        }

        let sources = move |order: &[Views]| order.iter().map(view).collect::<Vec<S>>();
        let mut add = |workload, run: Run<'a>| self.runs.push((workload, library, run));
        for (workload, order) in
            [("hit", hit), ("miss", miss), ("mix", mix), ("generic-member", generic)]
        {
            let sources = sources(order);
            add(workload, Box::new(move |passes| time(passes, &sources, cast)));
        }
        let (mixed, half) = (sources(mix), sources(&hit[..CASTS / 2]));
        add("mix-call", Box::new(move |passes| time(passes, &mixed, |it| cast(it).map(T0::value))));
        add("generic-site", Box::new(move |passes| time(passes, &half, both)));
        add(
            "two-threads",
            Box::new(move |passes| {
                let start = Barrier::new(2);
                let work = || {
                    let sources = sources(mix);
                    start.wait();
                    time(passes, &sources, cast)
                };
                std::thread::scope(|scope| {
                    let other = scope.spawn(work);
                    (work() + other.join().unwrap()) / 2
                })
            }),
        );
    }

    /// Adds the workload on boxes. Making and dropping them is not timed.
    fn boxes<S: 'a>(
        &mut self,
        library: &'static str,
        view: fn(Boxes) -> S,
        cast: impl Fn(S) -> Option<Box<dyn T0>> + 'a,
    ) {
        let order = &self.orders.mixed_hits;
        let batch = move |objects: &[Views]| {
            let sources: Vec<S> = objects.iter().map(|object| view((object.boxes)())).collect();
            let (mut sources, mut results) =
                (sources.into_iter(), Vec::with_capacity(objects.len()));
            let start = Instant::now();
            results.extend(black_box(&mut sources).map(&cast));
            let elapsed = start.elapsed();
            let values = results.iter().map(|result| result.as_deref().map(T0::value));
            assert!(
                values.eq(objects.iter().map(|it| it.hand.as_t0().map(T0::value))),
                "{library}"
            );
            elapsed
        };
        let run = move |passes| (0..passes).flat_map(|_| order.chunks(2048)).map(&batch).sum();
        self.runs.push(("owned", library, Box::new(run)));
    }
}

fn generic_site<U: ?Sized + Root + 'static>(object: &'static dyn Root) -> Option<&'static U> {
    cast!(object to U in dyn Root).ok()
}

fn suite<'a>(
    orders: &'a Orders,
    types: &'static TypeRegistry,
    nodes: &'a [&dyn Node<'a>],
) -> Suite<'a> {
    let mut suite = Suite { orders, runs: Vec::new() };
    // For a peer whose cast is a generic function, that function is the generic site.
    macro_rules! peer {
        ($library:ident, |$it:ident| $cast:expr) => {
            suite.references(
                stringify!($library),
                |views| views.$library,
                |$it| $cast,
                |$it| ($cast, $cast),
            )
        };
    }
    macro_rules! boxed {
        ($library:ident, $cast:expr) => {
            suite.boxes(stringify!($library), |boxes| boxes.$library, $cast)
        };
    }

    suite.references("hand", |views| views.hand, |it| it.as_t0(), |it| (it.as_t0(), it.as_t1()));
    suite.references(
        "rootcast",
        |views| views.rootcast,
        |it| cast!(it to dyn T0).ok(),
        |it| (generic_site(it), generic_site(it)),
    );
    peer!(cast_trait_object, |it| it.dyn_cast().ok());
    peer!(sidecast, |it| it.sidecast());
    peer!(xdc, |it| xdc::try_cast(it));
    peer!(intertrait, |it| CastRef::cast(it));
    peer!(traitcast, |it| traitcast::cast_ref(it));
    peer!(crosstrait, |it| crosstrait::Cast::cast(it));
    let t0 = |it: &'static dyn Reflect| types.get_type_data::<ReflectT0>(it.type_id())?.get(it);
    let t1 = |it: &'static dyn Reflect| types.get_type_data::<ReflectT1>(it.type_id())?.get(it);
    suite.references("bevy_reflect", |views| views.bevy_reflect, t0, move |it| (t0(it), t1(it)));

    boxed!(hand, |it| it.into_t0());
    boxed!(rootcast, |it| cast!(it to dyn T0).ok());
    boxed!(cast_trait_object, |it| it.dyn_cast().ok());
    boxed!(xdc, xdc::try_cast_boxed);
    boxed!(intertrait, |it| CastBox::cast(it).ok());
    boxed!(traitcast, |it| traitcast::cast_box(it).ok());
    boxed!(crosstrait, crosstrait::Cast::cast);
    boxed!(bevy_reflect, |it| types
        .get_type_data::<ReflectT0>((*it).type_id())?
        .get_boxed(it)
        .ok());

    assert!(nodes[0].as_name().is_some() && cast!(nodes[0] to dyn Name<'a>).is_ok());
    let by_hand = |passes| time(passes, nodes, |it| it.as_name());
    let by_cast = |passes| time(passes, nodes, |it| cast!(it to dyn Name<'a>).ok());
    suite.runs.push(("borrowed", "hand", Box::new(by_hand)));
    suite.runs.push(("borrowed", "rootcast", Box::new(by_cast)));
    suite
}

fn main() {
    let types = Box::leak(Box::new(TypeRegistry::empty()));
    let orders = Orders::new(&graph::objects(types), graph::generic_object(types));
    let text = String::from("borrowed");
    let node = text.as_str();
    let nodes = vec![&node as &dyn Node<'_>; CASTS];
    let mut runs = suite(&orders, types, &nodes).runs;
    // The libraries of one workload run back to back, so the machine drifts less between them.
    runs.sort_by_key(|(workload, ..)| *workload);

    if let Ok(wanted) = std::env::var("COUNT") {
        let run =
            runs.iter().find(|(workload, library, _)| wanted == format!("{workload}/{library}"));
        return counted(&run.expect("COUNT=workload/library").2);
    }
    let mut criterion = Criterion::default()
        .warm_up_time(Duration::from_millis(50))
        .measurement_time(Duration::from_millis(200))
        .sample_size(20)
        .nresamples(1001)
        .configure_from_args();
    for (workload, library, run) in &runs {
        let mut group = criterion.benchmark_group(*workload);
        group.sampling_mode(criterion::SamplingMode::Flat);
        group.bench_function(*library, |bencher| bencher.iter_custom(run));
    }
}

/// callgrind collects within this function alone.
#[unsafe(no_mangle)]
#[inline(never)]
fn counted(run: &Run<'_>) {
    black_box(run(1));
}
