//! Families that are written as templates, for what the worlds cannot spell.
//!
//! Each file in `scripts/` is a family, and a line `---` starts another module in it. A line that
//! starts with a space continues the one before. The other lines are:
//!
//! | line | meaning |
//! | --- | --- |
//! | `// ..` | a comment |
//! | `$NAME = a \| b` | every choice is tried wherever `$NAME` stands, and may hold a later name |
//! | `maybe ..` | an item that may not compile, in which case the probes go too |
//! | `call ..` | what follows the name in a call of the next probes |
//! | `twin ..` | the body of their twins, if it is not the usual one |
//! | `probe .. => ..` | a probe's signature and body |
//! | anything else | an item that must compile |
//!
//! A choice in an item makes another module, and one that is only in a probe makes another probe.

use crate::program::{COERCION, Module, Probe};
use std::fs;
use std::path::Path;

type Choice<'a> = (&'a str, Vec<&'a str>);

pub fn modules() -> Vec<Module> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/oracle/scripts");
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|it| it.unwrap().path()).collect();
    paths.sort();
    let mut modules = Vec::new();
    for path in paths {
        let family = format!("script/{}", path.file_stem().unwrap().to_string_lossy());
        let text = fs::read_to_string(&path).unwrap().replace("\n    ", " ");
        modules.extend(text.split("\n---\n").flat_map(|script| expand(&family, script)));
    }
    modules
}

fn expand<'s>(family: &str, script: &'s str) -> Vec<Module> {
    let lines = script.lines().filter(|line| !line.is_empty() && !line.starts_with("//"));
    let is_choice = |line: &&str| {
        line.starts_with('$') && line.split(' ').nth(1).is_some_and(|word| word == "=")
    };
    let (choices, lines): (Vec<&str>, Vec<&str>) = lines.partition(is_choice);
    let choices = choices.iter().filter_map(|line| line.split_once(" = "));
    let choices = choices.map(|(name, values)| (name, values.split('|').map(str::trim).collect()));
    let mut in_items: Vec<&str> =
        lines.iter().copied().filter(|it| !it.starts_with("probe")).collect();
    let is_in_an_item = |(name, values): &Choice<'s>| {
        let found = in_items.iter().any(|text| text.contains(name));
        in_items.extend(values.iter().filter(|_| found));
        found
    };
    let (of_items, of_probes): (Vec<Choice>, Vec<Choice>) = choices.partition(is_in_an_item);
    let versions = every_version(&lines.join("\n"), &of_items);
    versions.iter().map(|text| module(family, text, &of_probes)).collect()
}

fn every_version(text: &str, choices: &[Choice]) -> Vec<String> {
    let mut versions = vec![text.to_owned()];
    for (name, values) in choices {
        let fill = |text: &String| match text.contains(name) {
            true => values.iter().map(|it| text.replace(name, it)).collect(),
            false => vec![text.clone()],
        };
        versions = versions.iter().flat_map(fill).collect();
    }
    versions
}

fn module(family: &str, text: &str, choices: &[Choice]) -> Module {
    let mut module = Module { family: family.into(), ..Module::default() };
    let (mut arguments, mut twin) = ("", COERCION);
    for line in text.lines() {
        match line.split_once(' ') {
            Some(("maybe", item)) => drop(module.add(filled(item), None)),
            Some(("call", rest)) => arguments = rest,
            Some(("twin", rest)) => twin = rest,
            Some(("probe", probe)) => {
                for probe in every_version(probe, choices) {
                    let (signature, body) = probe.split_once(" => ").expect("a probe has a body");
                    module.probes.push(Probe {
                        signature: filled(signature),
                        body: filled(body),
                        twin: twin.into(),
                        arguments: arguments.into(),
                        needs: (0..module.items.len()).collect(),
                        shows: (0..module.items.len()).collect(),
                    });
                }
            }
            _ => module.declarations.push(line.into()),
        }
    }
    module
}

/// The text, which must have no choice left. It would be dropped in silence, as no valid Rust.
fn filled(text: &str) -> String {
    let is_choice = |rest: &str| rest.starts_with(char::is_uppercase);
    assert!(!text.split('$').skip(1).any(is_choice), "no choice fills a name in: {text}");
    text.into()
}
