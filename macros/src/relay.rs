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
/// calls, attributes, the word `unsafe` with its qualifiers, and the braces that end a block or an item.
pub fn as_derived(tokens: TokenStream) -> TokenStream {
    // What these mean depends on who wrote them.
    const KEPT: [&str; 2] = ["$crate", "gen"];
    let mut tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let linted = linted(&tokens);
    for (index, token) in tokens.iter_mut().enumerate() {
        let mut span = Span::call_site().located_at(token.span());
        match &*token {
            _ if linted.iter().any(|range| range.contains(&index)) => continue,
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

/// Each `path!(..)`, `macro_rules! name {..}` and `#[..]`, each `unsafe` with the qualifiers before it,
/// and some harmless look-alikes.
fn linted(tokens: &[TokenTree]) -> Vec<RangeInclusive<usize>> {
    let is =
        |token: &TokenTree, mark| matches!(token, TokenTree::Punct(it) if it.as_char() == mark);
    // A `macro_rules!` macro may pass any part in an invisible group, and put empty ones between.
    let is_in = |it: &TokenTree, kind| matches!(it, TokenTree::Group(it) if it.delimiter() == kind);
    let is_word = |it: &TokenTree| matches!(it, TokenTree::Ident(_)) || is_in(it, Delimiter::None);
    let extent = |(at, token): (usize, &TokenTree)| {
        let before = tokens[..at].iter().rev();
        if starts(token, &|it| matches!(it, TokenTree::Ident(it) if it == "unsafe")) {
            let is_qualifier = |it: &&TokenTree| is_word(it) || is_in(it, Delimiter::Parenthesis);
            return Some(at - before.take_while(is_qualifier).count()..=at);
        }
        let path = match starts(token, &|it| is(it, '!')) {
            true => before.take_while(|it| is_word(it) || is(it, ':')).count(),
            false => is(token, '#').then_some(0)?,
        };
        let visible = (at..tokens.len()).filter(|it| !is_in(&tokens[*it], Delimiter::None));
        let body = visible.take(3).find(|it| matches!(tokens[*it], TokenTree::Group(_)));
        Some(at - path..=body?)
    };
    tokens.iter().enumerate().filter_map(extent).collect()
}

/// Whether the token passes the test, or is an invisible group whose first token does.
fn starts(token: &TokenTree, test: &dyn Fn(&TokenTree) -> bool) -> bool {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            group.stream().into_iter().next().is_some_and(|first| starts(&first, test))
        }
        _ => test(token),
    }
}
