//! Lets generated code name a deprecated item without a warning.
//!
//! `#[allow(deprecated)]` is an error under `#![forbid(deprecated)]`. But the compiler never warns
//! of a name that a derive wrote, so an attribute hands such code to a derive, which emits it.

use crate::library::{Library, name_of};
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::quote;
use std::ops::RangeInclusive;
use syn::{Attribute, DeriveInput};

pub fn is_deprecated(attributes: &[Attribute]) -> bool {
    attributes.iter().filter_map(name_of).any(|name| name == "deprecated")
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
/// calls, attributes, the word `unsafe` with its qualifiers, and the braces or `;` that end a block or an item.
/// All else is safe Rust, whoever wrote it.
pub fn as_derived(tokens: TokenStream) -> TokenStream {
    let visible = visible(tokens.clone());
    let linted: Vec<_> = (0..visible.len()).filter_map(|at| linted(&visible, at)).collect();
    let mut kept = (0..).map(|index| linted.iter().any(|range| range.contains(&index)));
    respanned(tokens, &mut kept)
}

/// The tokens as the parser reads them. A `macro_rules!` macro can put any run of them in an invisible
/// group, and empty ones between.
fn visible(tokens: TokenStream) -> Vec<TokenTree> {
    let open = |token| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => visible(group.stream()),
        other => vec![other],
    };
    tokens.into_iter().flat_map(open).collect()
}

/// The extent of the `path!(..)`, `macro_rules! name {..}`, `#[..]` or qualified `unsafe` that the token
/// `at` marks. Some harmless look-alikes count too.
fn linted(visible: &[TokenTree], at: usize) -> Option<RangeInclusive<usize>> {
    let run_before = |belongs: fn(&&TokenTree) -> bool| {
        at - visible[..at].iter().rev().take_while(belongs).count()
    };
    let is_group = |it: &TokenTree| matches!(it, TokenTree::Group(_));
    let body = at + visible[at..].iter().take(3).position(is_group).unwrap_or(0);
    match &visible[at] {
        TokenTree::Punct(it) if it.as_char() == '#' => Some(at..=body),
        TokenTree::Punct(it) if it.as_char() == '!' => {
            let in_path = |it: &&TokenTree| match it {
                TokenTree::Punct(it) => it.as_char() == ':',
                other => matches!(other, TokenTree::Ident(_)),
            };
            Some(run_before(in_path)..=body)
        }
        TokenTree::Ident(it) if it == "unsafe" => {
            let is_qualifier = |it: &&TokenTree| match it {
                TokenTree::Group(it) => it.delimiter() == Delimiter::Parenthesis,
                other => matches!(other, TokenTree::Ident(_)),
            };
            Some(run_before(is_qualifier)..=at)
        }
        _ => None,
    }
}

/// Gives the derive's span to each visible token that is not `kept`.
fn respanned(tokens: TokenStream, kept: &mut dyn Iterator<Item = bool>) -> TokenStream {
    let respan = |mut token: TokenTree| {
        let (own, derived) = (token.span(), Span::call_site().located_at(token.span()));
        let span = match &token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                token = Group::new(Delimiter::None, respanned(group.stream(), kept)).into();
                own
            }
            _ if kept.next() != Some(false) => return token,
            // What these mean depends on who wrote them.
            TokenTree::Ident(ident) if ident == "$crate" || ident == "gen" => own,
            TokenTree::Punct(punct) if punct.as_char() == ';' => own,
            TokenTree::Group(group) => {
                let delimiter = group.delimiter();
                token = Group::new(delimiter, as_derived(group.stream())).into();
                if delimiter == Delimiter::Brace { own } else { derived }
            }
            _ => derived,
        };
        token.set_span(span);
        token
    };
    tokens.into_iter().map(respan).collect()
}
