//! Lets generated code name a deprecated item without a warning.
//!
//! `#[allow(deprecated)]` is an error under `#![forbid(deprecated)]`. But the compiler never warns
//! of a name that a derive wrote, so an attribute hands such code to a derive, which emits it.

use crate::library::Library;
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::quote;
use std::ops::RangeInclusive;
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
///
/// The `unsafe_code` lint spares a derive too. So what it could object to keeps its spans: macro
/// calls, attributes, the word `unsafe`, and the braces that end a block or an item.
pub fn as_derived(tokens: TokenStream) -> TokenStream {
    // What the first two mean depends on who wrote them.
    const KEPT: [&str; 3] = ["$crate", "gen", "unsafe"];
    let mut tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let calls = calls_and_attributes(&tokens);
    for (index, token) in tokens.iter_mut().enumerate() {
        let mut span = Span::call_site().located_at(token.span());
        match &*token {
            _ if calls.iter().any(|call| call.contains(&index)) => continue,
            TokenTree::Ident(ident) if KEPT.iter().any(|kept| ident == kept) => continue,
            TokenTree::Group(group) => {
                if group.delimiter() == Delimiter::Brace {
                    span = group.span();
                }
                *token = Group::new(group.delimiter(), as_derived(group.stream())).into();
            }
            _ => {}
        }
        token.set_span(span);
    }
    tokens.into_iter().collect()
}

/// Each `path!(..)`, `macro_rules! name {..}` and `#[..]`, and some harmless look-alikes.
fn calls_and_attributes(tokens: &[TokenTree]) -> Vec<RangeInclusive<usize>> {
    let is =
        |token: &TokenTree, mark| matches!(token, TokenTree::Punct(it) if it.as_char() == mark);
    // A `macro_rules!` macro may pass any part of a path in an invisible group.
    let is_invisible =
        |it: &TokenTree| matches!(it, TokenTree::Group(it) if it.delimiter() == Delimiter::None);
    let in_path =
        |it: &&TokenTree| matches!(it, TokenTree::Ident(_)) || is(it, ':') || is_invisible(it);
    let extent = |(at, token): (usize, &TokenTree)| {
        let path = match is(token, '!') {
            true => tokens[..at].iter().rev().take_while(in_path).count(),
            false => is(token, '#').then_some(0)?,
        };
        let is_body = |it: &TokenTree| matches!(it, TokenTree::Group(_)) && !is_invisible(it);
        Some(at - path..=at + tokens[at..].iter().take(3).position(is_body)?)
    };
    tokens.iter().enumerate().filter_map(extent).collect()
}
