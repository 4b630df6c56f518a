//! Adds a hidden method to a trait only after the trait's other macros have run.
//!
//! A mocking macro would otherwise take the method for the user's, and override it with a panic.
//! The compiler expands the attributes of a trait before those of its items, so the method travels
//! in an attribute on an associated type.

use crate::library::{Library, name_of};
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Attribute, ItemTrait, TraitItem, TraitItemType, parse_quote};

pub fn add(item: &mut ItemTrait, method: TokenStream, library: &Library) {
    let carrier = item.items.iter_mut().find_map(|item| match item {
        TraitItem::Type(ty) => Some(ty),
        _ => None,
    });
    match carrier.filter(|_| item.attrs.iter().any(may_be_macro)) {
        Some(carrier) => carrier.attrs.push(parse_quote!(#[#library::add_method(#method)])),
        None => item.items.push(TraitItem::Verbatim(method)),
    }
}

fn may_be_macro(attribute: &Attribute) -> bool {
    let built_in = ["doc", "cfg", "allow", "expect", "warn", "deny", "forbid", "deprecated"];
    !name_of(attribute).is_some_and(|name| built_in.contains(&name.as_str()))
}

/// The attribute. Where a macro has copied it to an impl, it adds nothing.
pub fn add_method(method: TokenStream, carrier: TokenStream) -> TokenStream {
    match syn::parse2(carrier.clone()) {
        Ok(TraitItemType { default: None, .. }) => quote!(#carrier #method),
        _ => carrier,
    }
}
