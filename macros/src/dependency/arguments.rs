//! Reads the `--extern` arguments of the compiler in whose process the macro runs.

use super::{Dependency, USUAL};
use std::path::Path;
use std::sync::LazyLock;

/// `None` if this process was given no crate, as an editor's is not.
pub fn dependency() -> Option<Dependency> {
    static FOUND: LazyLock<Option<Dependency>> = LazyLock::new(|| find(&expanded(of_process())));
    *FOUND
}

fn of_process() -> Vec<String> {
    let arguments: Vec<String> =
        std::env::args_os().map(|it| it.to_string_lossy().into()).collect();
    if !arguments.is_empty() {
        return arguments;
    }
    // musl does not pass them to a loaded library.
    let line = std::fs::read("/proc/self/cmdline").unwrap_or_default();
    String::from_utf8_lossy(&line).split('\0').map(String::from).collect()
}

/// The arguments with each `@file` replaced by its lines.
fn expanded(arguments: Vec<String>) -> Vec<String> {
    let expand = |argument: String| match argument.strip_prefix('@').map(std::fs::read_to_string) {
        Some(Ok(file)) => file.lines().map(String::from).collect(),
        _ => vec![argument],
    };
    arguments.into_iter().flat_map(expand).collect()
}

fn find(arguments: &[String]) -> Option<Dependency> {
    let apart = arguments.windows(2).filter(|pair| pair[0] == "--extern").map(|pair| &*pair[1]);
    let joined = arguments.iter().filter_map(|argument| argument.strip_prefix("--extern="));
    let crates: Vec<&str> = apart.chain(joined).collect();
    let names = crates.iter().filter_map(|given| name_of_rootcast(given));
    match names.min_by_key(|name| (*name != "rootcast", *name)) {
        Some("rootcast") => Some(USUAL),
        Some(name) => Some(Dependency::Named(name.to_owned().leak())),
        None => (!crates.is_empty()).then_some(Dependency::Absent),
    }
}

/// The name in `options:name=folder/librootcast-hash.rlib`, if that is rootcast's file.
fn name_of_rootcast(given: &str) -> Option<&str> {
    let (name, file) = given.split_once('=').unwrap_or((given, ""));
    let name = name.rsplit(':').next()?;
    let stem = Path::new(file).file_stem().and_then(|stem| stem.to_str());
    let library = stem.map_or(Some(name), |stem| stem.split('-').next()?.strip_prefix("lib"));
    (library == Some("rootcast")).then_some(name)
}

#[test]
fn finds_the_name_that_the_compiler_was_given() {
    let renamed = Some(Dependency::Named("casts"));
    let cases = [
        ("--extern rootcast=deps/librootcast-1f.rlib", Some(USUAL)),
        ("--extern=casts=librootcast.rmeta", renamed),
        ("--extern priv:casts=a=b/librootcast-1f.rlib", renamed),
        ("--extern rootcast", Some(USUAL)),
        ("--extern a=librootcast-1.rlib --extern rootcast=librootcast-2.rlib", Some(USUAL)),
        ("--extern rootcast=libframework.rlib --extern casts=librootcast.rlib", renamed),
        ("--extern macros=librootcast_macros-1f.so", Some(Dependency::Absent)),
        ("--extern ui=librootcast-0.1/libui.rlib", Some(Dependency::Absent)),
        ("--format json", None),
    ];
    for (line, expected) in cases {
        let arguments: Vec<String> = line.split(' ').map(String::from).collect();
        assert_eq!(find(&arguments), expected, "{line}");
    }
}
