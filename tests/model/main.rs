//! Generates random graphs, compiles them, and compares every cast with the generator's answer.
//! The model knows nothing of lifetimes: whatever is registered must answer.
//!
//! `ROOTCAST_MODEL_SEEDS=200 cargo test --test model` is the longer mode.
#![cfg(all(target_arch = "x86_64", not(windows)))]

mod graph;
mod program;
mod site;
#[path = "../support/mod.rs"]
mod support;

use std::fs;
use std::path::Path;

#[test]
fn casts_agree_with_the_model() -> std::io::Result<()> {
    let seeds = std::env::var("ROOTCAST_MODEL_SEEDS").map_or(4, |seeds| seeds.parse().unwrap());
    let rootcast = Path::new(env!("CARGO_MANIFEST_DIR"));
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("model");
    for number in 0..graph::CRATES {
        let package = folder.join(format!("c{number}"));
        let below: String = (0..number).map(|n| format!("c{n}.path = '../c{n}'\n")).collect();
        let manifest = format!(
            "[package]\nname = 'c{number}'\nedition = '2024'\n[dependencies]\nrootcast.path = {rootcast:?}\n{below}"
        );
        fs::create_dir_all(package.join("src"))?;
        fs::write(package.join("Cargo.toml"), manifest)?;
    }
    let last = format!("c{}", graph::CRATES - 1);
    fs::write(
        folder.join("Cargo.toml"),
        format!("[workspace]\nresolver = '3'\nmembers = ['{last}']"),
    )?;
    fs::copy(rootcast.join("Cargo.lock"), folder.join("Cargo.lock"))?;
    fs::write(folder.join(&last).join("src/main.rs"), format!("fn main() {{ {last}::run() }}"))?;

    let (mut hits, mut misses) = (0, 0);
    for seed in 0..seeds {
        let graph = graph::Graph::random(seed);
        for (number, source) in program::crates(&graph).iter().enumerate() {
            fs::write(folder.join(format!("c{number}/src/lib.rs")), source)?;
        }
        let (printed, sites) = (support::cargo(&folder, "run"), site::sites(&graph));
        let passes = site::IS_LATE.iter().flat_map(|&it| sites.iter().map(move |site| (site, it)));
        let expected: Vec<_> = passes.flat_map(|(site, it)| site.expected(&graph, it)).collect();
        assert_eq!(printed.lines().count(), expected.len(), "seed {seed}");
        for (printed, expected) in printed.lines().zip(expected) {
            assert_eq!(printed, expected, "seed {seed}");
            *(if expected.ends_with("None") { &mut misses } else { &mut hits }) += 1;
        }
    }
    println!("{hits} hits and {misses} misses");
    assert!(hits > 0 && misses > 0);
    Ok(())
}
