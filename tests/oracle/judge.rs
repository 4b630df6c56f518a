//! Compiles and runs a batch of modules, and compares each cast with its twin.

use crate::compiler::{Compiler, Job, Profile};
use crate::program::{Dialect, Module, Part, Source, alone};
use crate::report::{Hole, Report};
use std::collections::BTreeSet;

struct Batch<'a> {
    compiler: &'a Compiler,
    name: &'a str,
    modules: &'a [Module],
    dropped: BTreeSet<Part>,
}

impl Batch<'_> {
    fn has(&self, part: Part) -> bool {
        let has_item = |at, &index: &usize| self.has(Part::Item(at, index));
        !self.dropped.contains(&part)
            && match part {
                Part::Item(at, index) => {
                    self.modules[at].items[index].needs.iter().all(|it| has_item(at, it))
                }
                Part::Probe(at, index) => {
                    self.modules[at].probes[index].needs.iter().all(|it| has_item(at, it))
                }
                Part::Twin(at, index) => self.has(Part::Probe(at, index)),
            }
    }

    /// Drops parts until the `wanted` ones that are left compile, and returns those dropped.
    fn settle(&mut self, job: Job, wanted: fn(Part) -> bool) -> Vec<Part> {
        let dialect = if let Job::Check = job { Dialect::Plain } else { Dialect::Rootcast };
        let mut failed = Vec::new();
        loop {
            let source = Source::new(self.modules, dialect, |it| wanted(it) && self.has(it));
            let errors = self.compiler.errors(self.name, &source, job);
            if errors.is_empty() {
                return failed;
            }
            // A part may fail only because one that it needs does.
            for part in errors {
                if self.has(part) {
                    failed.push(part);
                }
                self.dropped.insert(part);
            }
        }
    }
}

pub fn judge(compiler: &Compiler, name: &str, modules: &[Module]) -> Report {
    let mut batch = Batch { compiler, name, modules, dropped: BTreeSet::new() };
    let is_run = |part| !matches!(part, Part::Twin(..));

    // What is not valid Rust goes first, so that all that fails later is rootcast's doing.
    batch.settle(Job::Check, is_run);
    let mut rejected = Vec::new();
    let answers = [Profile::Unoptimised, Profile::Optimised].map(|profile| {
        rejected.extend(batch.settle(Job::Build(profile), is_run));
        (profile, compiler.run(name))
    });
    // The twins come last, as a rejected registration takes its impl with it.
    batch.settle(Job::Check, |part| !matches!(part, Part::Probe(..)));

    let mut report = Report::default();
    for Part::Item(at, _) | Part::Probe(at, _) | Part::Twin(at, _) in rejected {
        report.tally(&modules[at].family).rejected += 1;
    }
    for (at, module) in modules.iter().enumerate() {
        // A family that loses every probe must still show.
        report.tally(&module.family);
        for (index, probe) in module.probes.iter().enumerate() {
            let part = Part::Probe(at, index);
            if !batch.has(part) {
                continue;
            }
            let answering = answers.iter().filter(|(_, answered)| answered.contains(&part));
            let profiles: Vec<Profile> = answering.map(|(profile, _)| *profile).collect();
            let tally = report.tally(&module.family);
            match (profiles.is_empty(), batch.has(Part::Twin(at, index))) {
                (false, true) => tally.answered += 1,
                (true, false) => tally.rightly_refused += 1,
                (true, true) => tally.needlessly_refused += 1,
                (false, false) => {
                    tally.wrongly_answered += 1;
                    let program = alone(module, probe, |item| batch.has(Part::Item(at, item)));
                    report.holes.push(Hole { family: module.family.clone(), profiles, program });
                }
            }
        }
    }
    report
}
