//! Generates a graph as calls of macros, which each benchmark defines in its own way.
//!
//! `GRAPH=16x8x4` means 16 types and 8 traits, of which each type implements 4. Types of even
//! number implement `T0` and `T1`, which the workloads cast to; the others implement neither.

use std::fmt::Write;
use std::{env, fs, path::Path};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-env-changed=GRAPH\ncargo::rerun-if-env-changed=LIBRARY");
    println!("cargo::rustc-check-cfg=cfg(library, values(\"none\", \"rootcast\", \"intertrait\"))");
    println!("cargo::rustc-cfg=library=\"{}\"", env::var("LIBRARY").unwrap_or("rootcast".into()));
    let graph = env::var("GRAPH").unwrap_or("16x8x4".into());
    let sizes: Vec<usize> = graph.split('x').map(str::parse).collect::<Result<_, _>>()?;
    let [types, traits, each] = sizes[..] else { return Err("expected GRAPH=16x8x4".into()) };

    let names = |prefix: &str, numbers: &mut dyn Iterator<Item = usize>| {
        numbers.map(|number| format!("{prefix}{number}")).collect::<Vec<_>>().join(" ")
    };
    let mut code = format!("targets!({});\n", names("T", &mut (0..traits)));
    let mut seed = 1u64;
    for number in 0..types {
        let mut chosen = if number % 2 == 0 { vec![0, 1] } else { vec![] };
        while chosen.len() < each {
            seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1);
            let next = 2 + (seed >> 33) as usize % (traits - 2);
            if !chosen.contains(&next) {
                // A random position, so that peers which scan a list are not flattered.
                chosen.insert((seed >> 20) as usize % (chosen.len() + 1), next);
            }
        }
        let outcome = if number % 2 == 0 { "hit" } else { "miss" };
        writeln!(
            code,
            "member!(S{number} {number} {outcome}: {});",
            names("T", &mut chosen.into_iter())
        )?;
    }
    writeln!(code, "members!({});", names("S", &mut (0..types)))?;
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("graph.rs"), code)?)
}
