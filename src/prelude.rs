//! All that most programs need: `use rootcast::prelude::*`.
//!
//! The methods come only from here, so that `use rootcast::*` adds no method to any type.

pub use crate::cast::{CastInto, CastRef};
pub use crate::check::TargetOf;
// These keep the methods in scope where a name of the user's shadows a trait.
#[doc(hidden)]
pub use crate::cast::{CastInto as _, CastRef as _};
#[doc(no_inline)]
pub use crate::{Castable, cast_impl, cast_root, cast_trait};
#[doc(no_inline)]
pub use crate::{cast, implements, register, register_now, try_cast, unchecked_cast};
