//! Guesses the dependency from `Cargo.toml`, for a process that is no compiler, such as an editor's.
//!
//! A TOML parser would add to every user's build for the sake of that guess, so this reads lines.
//! Where it misreads, the path does not resolve, and the `crate = path` option mends that.

use super::{Dependency, USUAL};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

pub fn dependency() -> Dependency {
    // An editor keeps one macro process for many crates.
    static FOUND: Mutex<BTreeMap<PathBuf, Dependency>> = Mutex::new(BTreeMap::new());
    let (Some(folder), Ok(mut found)) = (std::env::var_os("CARGO_MANIFEST_DIR"), FOUND.lock())
    else {
        return USUAL;
    };
    *found.entry(folder.into()).or_insert_with_key(|folder| {
        let read = |folder: &Path| std::fs::read_to_string(folder.join("Cargo.toml")).ok();
        let workspace =
            folder.ancestors().filter_map(read).find(|text| text.contains("[workspace"));
        read(folder).map_or(USUAL, |own| find(&own, &workspace.unwrap_or_default()))
    })
}

fn find(own: &str, workspace: &str) -> Dependency {
    let inherited = dependencies(workspace, true);
    let is_rootcast = |(name, text): &(String, String)| match text.contains("workspace=true") {
        true => inherited.get(name).is_some_and(|text| names_rootcast(name, text)),
        false => names_rootcast(name, text),
    };
    let names: Vec<String> =
        dependencies(own, false).into_iter().filter(is_rootcast).map(|found| found.0).collect();
    let is_itself = own.lines().any(|line| compact(line) == "name=rootcast");
    match names.first() {
        _ if is_itself || names.iter().any(|name| name == "rootcast") => USUAL,
        Some(name) => Dependency::Named(name.replace('-', "_").leak()),
        None => Dependency::Absent,
    }
}

fn names_rootcast(name: &str, text: &str) -> bool {
    let package = text.split([',', '{', '}']).find_map(|pair| pair.strip_prefix("package="));
    package.unwrap_or(name) == "rootcast"
}

/// Each dependency of the package or of the workspace, with its settings joined by commas.
fn dependencies(manifest: &str, of_workspace: bool) -> BTreeMap<String, String> {
    let mut found = BTreeMap::<String, String>::new();
    let mut section = String::new();
    for line in manifest.lines().map(compact) {
        if line.starts_with('[') {
            section = format!("{}.", line.trim_matches(['[', ']']));
        } else if section.starts_with("workspace.") == of_workspace {
            let line = format!("{section}{line}");
            let rest = line.split_once("dependencies.").map(|(_, rest)| rest);
            if let Some((name, text)) = rest.and_then(|rest| rest.split_once(['.', '='])) {
                *found.entry(name.into()).or_default() += &format!("{text},");
            }
        }
    }
    found
}

/// The line without its comment, spaces and quotes.
fn compact(line: &str) -> String {
    line.chars()
        .take_while(|c| *c != '#')
        .filter(|c| !c.is_whitespace() && !"\"'".contains(*c))
        .collect()
}

#[test]
fn finds_the_dependency_however_it_is_written() {
    let workspace = "[workspace.dependencies]\nshared = { package = 'rootcast' }\nrootcast = '1'";
    let cases = [
        ("[dependencies]\nrootcast = \"0.1\"", USUAL),
        ("[package]\nname = \"rootcast\"", USUAL),
        ("[dependencies]\nold = { package = \"rootcast\" }\nrootcast.workspace = true", USUAL),
        (
            "[dependencies]\nmy-cast = { version = \"1\", package = \"rootcast\" }",
            Dependency::Named("my_cast"),
        ),
        ("[dev-dependencies.rc]\npath = \"..\"\npackage = \"rootcast\"", Dependency::Named("rc")),
        ("[target.'cfg(unix)'.dependencies]\nrc.package = \"rootcast\"", Dependency::Named("rc")),
        ("[dependencies]\nshared = { workspace = true }", Dependency::Named("shared")),
        ("[dependencies]\nframework = \"1\" # rootcast = \"1\"", Dependency::Absent),
        ("[dependencies]\nmacros = { package = \"rootcast-macros\" }", Dependency::Absent),
    ];
    for (own, expected) in cases {
        assert_eq!(find(own, workspace), expected, "{own}");
    }
}
