//! The forms of a cast. Each makes a key, has `lookup` find the vtable, and rebuilds the pointer.
//!
//! It may use every module but `inspect` and `prelude`.

mod claims;
mod convert;
mod error;
mod general;
mod methods;
mod short;
mod without_object;

pub use claims::{ConstClaims, upcasting};
pub use error::TraitCastError;
pub use general::{Rehearsal, cast, plain, rehearse, unchecked_cast};
pub use methods::{CastInto, CastRef};
pub use short::{Calls, Trying, at_every_bound};
pub use without_object::{implements, only_root_of, register_now};
