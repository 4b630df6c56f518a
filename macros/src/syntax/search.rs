//! Searches tokens, which need not parse.

use proc_macro2::{Ident, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;

pub fn mentions_ident(tokens: &impl ToTokens, wanted: &Ident) -> bool {
    any_token(
        tokens,
        &|_, token| matches!(token, TokenTree::Ident(it) if it.unraw() == wanted.unraw()),
    )
}

/// Whether a type has arguments in angle brackets, which a root may have to vouch for.
pub fn has_arguments(ty: &impl ToTokens) -> bool {
    any_token(ty, &|_, token| punctuation(token) == Some('<'))
}

/// Whether the tokens may hold a macro call or an attribute, so that two copies may differ.
///
/// Soundness rests on this, so it errs towards yes. Invisible groups can part a `!` from the name before
/// it, so every `!` counts unless punctuation precedes it, as in `-> !`.
pub fn has_macro(tokens: &impl ToTokens) -> bool {
    any_token(tokens, &|before, token| match punctuation(token) {
        Some('!') => before.is_none(),
        other => other == Some('#'),
    })
}

/// Whether the tokens hold a `_` that is no lifetime. The compiler infers it anew in each copy.
pub fn has_placeholder(tokens: &impl ToTokens) -> bool {
    any_token(tokens, &|before, token| {
        matches!(token, TokenTree::Ident(it) if it == "_") && before != Some('\'')
    })
}

/// Whether a token at any depth passes `test`, which is also given any punctuation just before it in its group.
fn any_token(tokens: &impl ToTokens, test: &impl Fn(Option<char>, &TokenTree) -> bool) -> bool {
    let mut before = None;
    tokens.to_token_stream().into_iter().any(|token| {
        let found = match &token {
            TokenTree::Group(group) => any_token(&group.stream(), test),
            _ => test(before, &token),
        };
        before = punctuation(&token);
        found
    })
}

fn punctuation(token: &TokenTree) -> Option<char> {
    if let TokenTree::Punct(it) = token { Some(it.as_char()) } else { None }
}
