//! Says what became of one cast, and why.

use crate::cast::Rehearsal;
use crate::lookup::LOOKUP;
use crate::record::Who;
use crate::table::NO_RECORD;
use alloc::{format, string::String};
use core::fmt;

/// What [`explain!`](super::explain) found. It prints as one sentence.
#[derive(Clone, PartialEq, Eq)]
pub struct Explanation {
    succeeds: bool,
    sentence: String,
}

impl Explanation {
    /// Whether the cast succeeds. See [`explain!`](super::explain) for an example.
    pub fn succeeds(&self) -> bool {
        self.succeeds
    }
}

impl fmt::Display for Explanation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.sentence)
    }
}

/// The same sentence, so that a failed assertion explains itself.
impl fmt::Debug for Explanation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Explains a cast that has been tried.
pub fn explanation(Rehearsal { succeeds, who, key }: Rehearsal) -> Explanation {
    let sentence = LOOKUP.with_registry(|registry| {
        let table = registry.table_number(key.root);
        let miss = key.miss(table, who.unwrap_or(Who::Foreign));
        let reason = match who {
            _ if succeeds => return format!("the object casts to `{}`", key.target.name()),
            None => "the `Weak` is dead".into(),
            Some(Who::Foreign) => {
                "it belongs to another executable or library; cast it in the one that made it"
                    .into()
            }
            Some(who) if registry.row(table, who).is_none() => format!("it {NO_RECORD}"),
            Some(_) if key.target_is_concrete => {
                registry.fault(&miss).unwrap_or_else(|| "it is another type".into())
            }
            Some(_) => registry.fault(&miss).unwrap_or_else(|| {
                "no impl is registered for it; if there is one, it needs `#[cast_impl]`, \
                 an `also(..)` list or `register!`"
                    .into()
            }),
        };
        registry.sentence(&miss, &reason)
    });
    Explanation { succeeds, sentence }
}
