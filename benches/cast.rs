//! A warm cast beside a hand-written `as_x()` method. `peers/` has the full comparison.

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use rootcast::{cast, cast_impl, cast_root};
use std::hint::black_box;

#[cast_root]
trait Widget {
    fn as_click(&self) -> Option<&dyn Click> {
        None
    }
}
trait Click: Widget {}

struct Button;
#[cast_impl]
impl Widget for Button {
    fn as_click(&self) -> Option<&dyn Click> {
        Some(self)
    }
}
#[cast_impl]
impl Click for Button {}

struct Label;
#[cast_impl]
impl Widget for Label {}

const CASTS: usize = 1 << 16;

fn pass<'a>(widgets: &[&'a dyn Widget], cast: impl Fn(&'a dyn Widget) -> Option<&'a dyn Click>) {
    for &widget in black_box(widgets) {
        black_box(cast(widget));
    }
}

fn warm_cast(criterion: &mut Criterion) {
    let mut seed = 1u64;
    let mut coin = || {
        seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1);
        seed >> 63 == 1
    };
    let mix = (0..CASTS).map(|_| if coin() { &Button as &dyn Widget } else { &Label }).collect();
    let workloads: [(_, Vec<&dyn Widget>); 3] =
        [("hit", vec![&Button; CASTS]), ("miss", vec![&Label; CASTS]), ("mix", mix)];
    for (name, widgets) in workloads {
        assert!(
            widgets.iter().all(|&it| it.as_click().is_some() == cast!(it to dyn Click).is_ok())
        );
        let mut group = criterion.benchmark_group(name);
        group.throughput(Throughput::Elements(CASTS as u64));
        group.bench_function("hand-written", |b| b.iter(|| pass(&widgets, |it| it.as_click())));
        group.bench_function("rootcast", |b| {
            b.iter(|| pass(&widgets, |it| cast!(it to dyn Click).ok()))
        });
    }
}

criterion_group!(benches, warm_cast);
criterion_main!(benches);
