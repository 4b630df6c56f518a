//! What the oracle found, by family.

use crate::compiler::Profile;
use std::collections::BTreeMap;
use std::fmt::{self, Display, Formatter};

#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub answered: usize,
    pub rightly_refused: usize,
    /// Refused, though the twin compiles.
    pub needlessly_refused: usize,
    /// Answered, though the twin does not compile.
    pub wrongly_answered: usize,
    /// Registrations and cast sites that compile only without rootcast. They are not casts.
    pub rejected: usize,
}

impl Tally {
    pub fn casts(&self) -> usize {
        self.answered + self.rightly_refused + self.needlessly_refused + self.wrongly_answered
    }

    fn add(&mut self, other: &Self) {
        self.answered += other.answered;
        self.rightly_refused += other.rightly_refused;
        self.needlessly_refused += other.needlessly_refused;
        self.wrongly_answered += other.wrongly_answered;
        self.rejected += other.rejected;
    }
}

/// A cast that is answered, though its twin does not compile.
pub struct Hole {
    pub family: String,
    pub profiles: Vec<Profile>,
    pub program: String,
}

#[derive(Default)]
pub struct Report {
    pub families: BTreeMap<String, Tally>,
    pub holes: Vec<Hole>,
}

impl Report {
    pub fn tally(&mut self, family: &str) -> &mut Tally {
        self.families.entry(family.into()).or_default()
    }

    pub fn add(&mut self, other: Self) {
        other.families.iter().for_each(|(family, tally)| self.tally(family).add(tally));
        self.holes.extend(other.holes);
    }

    pub fn total(&self) -> Tally {
        let mut total = Tally::default();
        self.families.values().for_each(|tally| total.add(tally));
        total
    }
}

/// A table of the tallies, then the shortest wrong program of each family.
impl Display for Report {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        writeln!(
            out,
            "family                   casts  answered  rightly refused  needlessly refused  \
             wrongly answered  rejected"
        )?;
        for (family, it) in self.families.iter().chain([(&"all".into(), &self.total())]) {
            writeln!(
                out,
                "{family:22}{:8}{:10}{:17}{:20}{:18}{:10}",
                it.casts(),
                it.answered,
                it.rightly_refused,
                it.needlessly_refused,
                it.wrongly_answered,
                it.rejected
            )?;
        }
        for family in self.families.keys() {
            let holes = self.holes.iter().filter(|hole| hole.family == *family);
            if let Some(Hole { profiles, program, .. }) = holes.min_by_key(|it| it.program.len()) {
                writeln!(out, "\n// {family}: answered in {profiles:?}; `--cfg twin` fails.")?;
                write!(out, "{program}")?;
            }
        }
        Ok(())
    }
}
