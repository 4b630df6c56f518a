//! Finds the slowest type and the slowest target of an uneven graph, and prints `name figure`.
//!
//! `slowest ROUNDS` times them. `slowest memory` reports what casting each once makes resident.

mod candidate;
mod graph;
#[path = "../../resident.rs"]
mod resident;
#[path = "../../timing.rs"]
mod timing;

use candidate::Candidate;
use std::collections::BTreeMap;
use std::hint::black_box;

/// How many of the slowest are measured again at a time, and for how many passes each.
const SUSPECTS: usize = 16;
const RETRIES: usize = 200;

struct Timed<'a> {
    candidate: &'a Candidate,
    best: f64,
    retried: bool,
}

/// Times a pass `depth` frames down the stack. A load is delayed by a store whose address has the
/// same low bits, and the loop stores to the stack, which would slow whichever type it met there.
#[inline(never)]
fn pass_at(depth: usize, candidate: &Candidate) -> f64 {
    let padding = black_box([0u8; 320]);
    let time = if depth == 0 { (candidate.pass)() } else { pass_at(depth - 1, candidate) };
    black_box(&padding);
    time
}

fn measure(group: &mut [Timed<'_>], rounds: usize) {
    for round in 0..rounds {
        for it in &mut *group {
            it.best = it.best.min(pass_at(round % 4, it.candidate));
        }
    }
}

/// Sorts the group, slowest first, and measures the slowest again until one stays there.
fn settle(group: &mut [Timed<'_>]) {
    loop {
        group.sort_by(|a, b| b.best.total_cmp(&a.best));
        if group[0].retried {
            return;
        }
        let count = SUSPECTS.min(group.len());
        measure(&mut group[..count], RETRIES);
        group[..count].iter_mut().for_each(|it| it.retried = true);
    }
}

fn main() {
    let argument = std::env::args().nth(1).expect("a number of rounds, or `memory`");
    let candidates = graph::candidates();
    if argument == "memory" {
        black_box(resident::bytes());
        let idle = resident::bytes();
        candidates.iter().filter(|it| it.form == "macro").for_each(|it| (it.check)());
        return println!("resident_every_target {}", resident::bytes() - idle);
    }

    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for candidate in &candidates {
        (candidate.check)();
        let timed = Timed { candidate, best: f64::INFINITY, retried: false };
        groups.entry((candidate.kind, candidate.form)).or_default().push(timed);
    }
    for ((kind, form), mut group) in groups {
        measure(&mut group, argument.parse().expect("a number of rounds"));
        settle(&mut group);
        let (slowest, median) = (&group[0], group[group.len() / 2].best);
        let slow = group.iter().filter(|it| it.best > 1.5 * median).count();
        println!("{kind}/{form}/count {}\n{kind}/{form}/slow {slow}", group.len());
        println!("{kind}/{form}/median {median}\n{kind}/{form}/slowest {}", slowest.best);
        eprintln!("the slowest {kind} by {form} is {}", slowest.candidate.name);
    }
}
