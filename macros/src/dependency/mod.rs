//! Finds the name under which the crate being compiled depends on rootcast.
//!
//! An attribute has no `$crate`, and no path means "this crate if it exists, and otherwise that name
//! in scope". The compiler's own `--extern` arguments say which crates exist, with features, targets
//! and renames settled, under any build system. The manifest is read only where they cannot be seen.

mod arguments;
mod manifest;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dependency {
    Named(&'static str),
    Absent,
}

const USUAL: Dependency = Dependency::Named("rootcast");

pub fn find() -> Dependency {
    arguments::dependency().unwrap_or_else(manifest::dependency)
}
