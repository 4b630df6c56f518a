//! What only the compiler runs: the traits that make a graph, the checks on a registration, and the
//! checks at a cast site. Each trait that soundness rests on is `unsafe`.
//!
//! `trait R: Member<dyn R>` would be a cycle, so `#[cast_root]` declares a *tag* type to stand for
//! the root among its own supertraits: `trait R: Member<RTag>`.
//!
//! It may use `types`, `pointer`, `record` and `borrow`.

mod any;
mod header;
mod impls;
mod inference;
mod member;
mod registered;
mod root;
mod self_type;
mod site;
mod target;
mod trait_kind;

pub use any::*;
pub use header::{Header, Proven, has_member, is_static};
pub use impls::*;
pub use inference::*;
pub use member::*;
pub use registered::*;
pub use root::*;
pub use self_type::*;
pub use site::*;
pub use target::*;
pub use trait_kind::{Requiring, TraitKind};

/// What answers the constants and calls of a registration where no inherent item applies. These traits
/// have no name outside rootcast, so no user can implement them or shadow their items in a subtrait.
pub mod defaults {
    pub use super::header::Unproven as _;
    pub use super::trait_kind::OrdinaryTrait as _;
}
