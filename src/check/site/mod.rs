//! A cast site: the checks that the cast macros put to the compiler.
//!
//! Each check is a call that returns an empty witness, which hands what the compiler inferred to
//! the next. Where a check has a choice, an inherent method applies if its bounds hold, and a
//! method of the same name from [`fallbacks`] if they do not. So `Route(key, root).route()` finds the
//! inherent method for `dyn Click`, which has the root as a supertrait, and `AdmittedRoute`'s for
//! `dyn Debug`, which does not.
//!
//! A user's trait can capture such a method call. So each witness that a method returns names all
//! the types that it speaks of, and safe code can get one only by meeting the same bounds.

mod bounds;
mod lens;
mod short;
mod source;
mod target;

pub use bounds::*;
pub use lens::*;
pub use short::*;
pub use source::*;
pub use target::*;

/// The traits whose methods a cast site needs in scope.
pub mod fallbacks {
    pub use super::bounds::AnySource as _;
    pub use super::source::{
        AnyPointee as _, CellOfAny as _, RootOfAdmitted as _, RootOfSource as _,
    };
    pub use super::target::{
        AdmittedRoute as _, AnyRoute as _, BorrowingMember as _, MaybeUnsized as _,
        SizedTarget as _,
    };
}
