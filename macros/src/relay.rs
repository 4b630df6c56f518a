//! Lets generated code name a deprecated item without a warning.
//!
//! `#[allow(deprecated)]` is an error under `#![forbid(deprecated)]`. But the compiler never warns
//! of a name that a derive wrote, so an attribute hands such code to a derive, which emits it.

use crate::library::Library;
use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::quote;
use syn::{Attribute, DeriveInput};

pub fn is_deprecated(attributes: &[Attribute]) -> bool {
    attributes.iter().any(|attribute| attribute.path().is_ident("deprecated"))
}

/// An item that expands to `items`.
pub fn send(library: &Library, items: &TokenStream) -> TokenStream {
    quote!(
        #[derive(#library::Relay)] #[__rootcast_items(#items)]
        enum __RootcastRelay {}
    )
}

/// The derive that [`send`] names.
pub fn receive(item: TokenStream) -> TokenStream {
    let attributes = syn::parse2::<DeriveInput>(item).map(|item| item.attrs).unwrap_or_default();
    let items = attributes.iter().filter(|it| it.path().is_ident("__rootcast_items"));
    items.flat_map(|it| it.meta.require_list()).map(|it| as_derived(it.tokens.clone())).collect()
}

/// The tokens as if the running derive had written them, in the same places.
pub fn as_derived(tokens: TokenStream) -> TokenStream {
    // What these mean, or whether a lint lets them pass, depends on who wrote them.
    const KEPT: [&str; 3] = ["$crate", "gen", "unsafe"];
    let respan = |mut token: TokenTree| {
        let span = Span::call_site().located_at(token.span());
        match &token {
            TokenTree::Ident(ident) if KEPT.iter().any(|kept| ident == kept) => return token,
            TokenTree::Group(group) => {
                token = Group::new(group.delimiter(), as_derived(group.stream())).into();
            }
            _ => {}
        }
        token.set_span(span);
        token
    };
    tokens.into_iter().map(respan).collect()
}
