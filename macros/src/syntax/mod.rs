//! Reads and rewrites the types that users write.

mod lifetimes;
mod object;
mod questions;
mod rewrite;
mod search;
mod self_type;

pub use lifetimes::{
    MOST_LIFETIMES, Spelled, free_lifetimes, is_elided, is_static, lifetime_tuple, map_lifetimes,
    named,
};
pub use object::{Object, family, parse_root, ungrouped};
pub use questions::{names_parameter, stand_in, trait_arguments, trait_info};
pub use rewrite::{Mention, implies_static, make_explicit, mention, without_projections};
pub use search::{has_arguments, has_macro, has_placeholder, mentions_ident};
pub use self_type::replace_self;
