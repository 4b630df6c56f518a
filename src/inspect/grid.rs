//! Prints a table as a grid of types by traits.

use super::{Member, Table};
use alloc::{borrow::ToOwned, string::String, vec::Vec};
use core::fmt;

pub(super) const CONDITION: &str = "only with `+ 'static`, a `where` clause or `unchecked_cast!`";

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let all = self
            .members
            .iter()
            .flat_map(|member| member.traits.iter().chain(&member.conditional_traits));
        let mut traits: Vec<&str> = all.copied().filter(|name| *name != self.root_name).collect();
        traits.sort_unstable();
        traits.dedup();
        let types: Vec<&str> = self.members.iter().map(Member::type_name).collect();

        let headings =
            labels(&traits).into_iter().map(|label| label.trim_start_matches("dyn ").to_owned());
        let mut lines: Vec<Vec<String>> =
            Vec::from([[without_paths(self.root_name)].into_iter().chain(headings).collect()]);
        for (member, label) in self.members.iter().zip(labels(&types)) {
            lines.push(
                [label]
                    .into_iter()
                    .chain(traits.iter().map(|name| mark(member, name).to_owned()))
                    .collect(),
            );
        }
        let width = |column: usize| {
            lines.iter().map(|line| line[column].chars().count()).max().unwrap_or(0)
        };
        let widths: Vec<usize> = (0..traits.len()).map(width).collect();
        for line in &lines {
            for (cell, width) in line.iter().zip(&widths) {
                write!(f, "{cell:width$}  ")?;
            }
            writeln!(f, "{}", line[traits.len()])?;
        }
        if self.members.iter().any(|member| !member.conditional_traits.is_empty()) {
            writeln!(f, "? {CONDITION}")?;
        }
        Ok(())
    }
}

fn mark(member: &Member, name: &&str) -> &'static str {
    match (member.traits.contains(name), member.conditional_traits.contains(name)) {
        (true, _) => "x",
        (_, true) => "?",
        _ => ".",
    }
}

/// The names without their paths, except where two would then look the same.
fn labels(names: &[&str]) -> Vec<String> {
    let short: Vec<String> = names.iter().map(|name| without_paths(name)).collect();
    let is_unique = |label: &String| short.iter().filter(|other| *other == label).count() == 1;
    short
        .iter()
        .zip(names)
        .map(|(label, &name)| if is_unique(label) { label.clone() } else { name.to_owned() })
        .collect()
}

/// `a::B<c::D>` as `B<D>`.
fn without_paths(name: &str) -> String {
    let words = name.split_inclusive(|c: char| !(c.is_alphanumeric() || "_:{}".contains(c)));
    words.map(|word| word.rsplit("::").next().unwrap_or(word)).collect()
}
