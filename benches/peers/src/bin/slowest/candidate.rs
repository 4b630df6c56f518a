//! One cast that might be the slowest: an object, as one source trait, to one target.

use crate::timing::timed;

/// The timed casts of one pass.
const CASTS: usize = 1 << 11;

/// What the last result of a loop calls itself, if the cast succeeded.
type Answer = Option<&'static str>;

/// A loop for each form of cast, with the form's name.
pub type Sites<S> = &'static [(&'static str, fn(&[S]) -> Answer)];

pub struct Candidate {
    /// What varies among its fellows: `type` or `target`.
    pub kind: &'static str,
    pub form: &'static str,
    pub name: String,
    /// Casts once, and checks the answer.
    pub check: Box<dyn Fn()>,
    /// Times one pass, in nanoseconds a cast.
    pub pass: Box<dyn Fn() -> f64>,
}

impl Candidate {
    /// A candidate for each form.
    pub fn each<S: Copy>(
        (kind, name, expected): (&'static str, String, Answer),
        source: S,
        sites: Sites<S>,
    ) -> Vec<Self> {
        let candidate = |&(form, run): &'static (_, fn(&[S]) -> Answer)| Self {
            kind,
            form,
            name: name.clone(),
            check: Box::new(move || assert_eq!(run(&[source]), expected)),
            pass: Box::new(move || {
                let sources = vec![source; CASTS];
                run(&sources[..CASTS / 8]);
                timed(&mut || _ = run(&sources)) / CASTS as f64
            }),
        };
        sites.iter().map(candidate).collect()
    }
}
