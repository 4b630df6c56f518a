//! Ways to speak of a type: witnesses for the compiler, ids at run time, and the wide pointer.
//!
//! It knows nothing of casts, and uses no other module.

mod binder;
mod id;
mod map;
pub(crate) mod wide;
mod witness;

pub use binder::{Family, FamilyOf, Instance, Shape};
pub use id::Type;
pub(crate) use id::{erased, last_segment};
pub(crate) use map::{TypeMap, bits};
pub(crate) use wide::Vtable;
pub use witness::{Lt, SameAs, Witness};
