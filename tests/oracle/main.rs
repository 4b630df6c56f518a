//! Has rustc judge the lifetime rules. Each probe casts an object whose real type is in its
//! signature, and its twin coerces the same object with no rootcast. A cast that is answered where
//! its twin does not compile is a failure. `docs/oracle.md` lists the environment variables.
#![cfg(all(target_arch = "x86_64", not(windows)))]

mod compiler;
mod judge;
mod program;
mod random;
mod report;
mod script;
mod world;

use compiler::Compiler;
use program::Module;
use report::Report;
use std::path::Path;
use std::sync::Mutex;
use std::{env, thread};

const LEAST_IN_THE_LONG_MODE: usize = 50_000;

/// Roughly the most lines in one program. rustc starts fast, and slows with many impls.
const BATCH: usize = 1_000;

fn setting(name: &str) -> Option<String> {
    env::var(format!("ROOTCAST_ORACLE_{name}")).ok()
}

#[test]
fn no_cast_is_answered_where_the_coercion_does_not_compile() {
    let (is_long, only) = (setting("LONG").is_some(), setting("FAMILY"));
    let seed = setting("SEED").map_or(0, |seed| seed.parse().expect("the seed is a number"));
    let checkout = setting("CHECKOUT").unwrap_or(env!("CARGO_MANIFEST_DIR").into());

    let mut modules = world::modules(seed, is_long);
    modules.extend(script::modules());
    modules.retain(|module| only.as_ref().is_none_or(|only| module.family.starts_with(only)));
    let report = judge_all(&Compiler::new(Path::new(&checkout)), modules);
    println!("{report}");

    assert!(report.holes.is_empty(), "casts were wrongly answered with the seed {seed}");
    assert!(!report.families.is_empty(), "no family has that name");
    for (family, tally) in &report.families {
        assert!(tally.answered > 0, "{family} has no cast that is answered");
        assert!(tally.rightly_refused + tally.rejected > 0, "{family} has none that is wrong");
    }
    assert!(!is_long || only.is_some() || report.total().casts() >= LEAST_IN_THE_LONG_MODE);
}

fn judge_all(compiler: &Compiler, modules: Vec<Module>) -> Report {
    let (waiting, report) = (Mutex::new(modules.into_iter()), Mutex::new(Report::default()));
    let next_batch = || {
        let (mut waiting, mut batch, mut lines) = (waiting.lock().unwrap(), Vec::new(), 0);
        while lines < BATCH {
            let Some(module) = waiting.next() else { break };
            lines += module.declarations.len() + module.items.len() + module.probes.len();
            batch.push(module);
        }
        Some(batch).filter(|batch| !batch.is_empty())
    };
    thread::scope(|scope| {
        for worker in 0..thread::available_parallelism().map_or(1, usize::from) {
            let (next_batch, report) = (&next_batch, &report);
            scope.spawn(move || {
                while let Some(batch) = next_batch() {
                    let found = judge::judge(compiler, &format!("worker{worker}"), &batch);
                    report.lock().unwrap().add(found);
                }
            });
        }
    });
    report.into_inner().unwrap()
}
