//! Resolves the `cfg`s and `cfg_attr`s on an item's parameters and associated types.
//!
//! An attribute macro sees them before the compiler has applied them. So it emits itself twice, on
//! the item with a condition taken as true and as false, and the compiler picks.

use crate::library::{Library, name_of};
use crate::options::{Grammar, Options};
use crate::syntax::mentions_ident;
use proc_macro2::{TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use syn::parse::Parser;
use syn::{Attribute, GenericParam, Generics, ImplItem, Item, Meta, TraitItem};

/// The two invocations, or `None` if the item has no such attribute left.
pub fn split(grammar: Grammar, arguments: &TokenStream, item: &TokenStream) -> Option<TokenStream> {
    // The caller parses the item too, so most items are spared a second parse.
    if !["cfg", "cfg_attr"].iter().any(|name| mentions_ident(item, &format_ident!("{name}"))) {
        return None;
    }
    let item: Item = syn::parse2(item.clone()).ok()?;
    let mut condition = None;
    retain(&mut item.clone(), &mut |attributes| {
        condition = condition.take().or_else(|| attributes.iter().find_map(condition_of));
        true
    });
    let condition = condition?;
    let [with, without] = [true, false].map(|holds| {
        let mut item = item.clone();
        retain(&mut item, &mut |attributes| apply(attributes, &condition.to_string(), holds));
        item
    });
    let mut options = Options::default();
    // The invocation that is left reports a mistake in the options.
    let _ = options.read(grammar, arguments.clone());
    let again = attribute(grammar, &options.library());
    Some(quote! {
        #[cfg(#condition)] #[#again(#arguments)] #with
        #[cfg(not(#condition))] #[#again(#arguments)] #without
    })
}

fn attribute(grammar: Grammar, library: &Library) -> TokenStream {
    match grammar {
        Grammar::CastRoot => quote!(#library::cast_root),
        Grammar::CastTrait => quote!(#library::cast_trait),
        Grammar::CastImpl | Grammar::Castable => quote!(#library::cast_impl),
    }
}

fn condition_of(attribute: &Attribute) -> Option<TokenStream> {
    parts(attribute).map(|(condition, _)| condition)
}

/// The condition of a `cfg` or a `cfg_attr`, and the attributes that the latter stands for.
fn parts(attribute: &Attribute) -> Option<(TokenStream, Option<Vec<Attribute>>)> {
    let Meta::List(list) = &attribute.meta else { return None };
    let is_cfg = name_of(attribute).filter(|name| name == "cfg" || name == "cfg_attr")? == "cfg";
    let tokens: Vec<TokenTree> = list.tokens.clone().into_iter().collect();
    let mut parts = tokens
        .split(|token| matches!(token, TokenTree::Punct(it) if it.as_char() == ','))
        .filter(|part| !part.is_empty());
    let condition = parts.next()?.iter().cloned().collect();
    let attributes = parts.map(|it| quote_spanned!(attribute.pound_token.span=> #[#(#it)*]));
    let attributes = Attribute::parse_outer.parse2(attributes.collect());
    let attributes = attributes.ok().filter(|attributes| !is_cfg || attributes.is_empty())?;
    Some((condition, (!is_cfg).then_some(attributes)))
}

/// Applies the attributes that depend on `condition`, and says whether their item stays.
fn apply(attributes: &mut Vec<Attribute>, condition: &str, holds: bool) -> bool {
    let mut stays = true;
    for attribute in std::mem::take(attributes) {
        match parts(&attribute).filter(|(other, _)| other.to_string() == condition) {
            None => attributes.push(attribute),
            Some((_, None)) => stays = holds,
            Some((_, Some(inner))) => attributes.extend(inner.into_iter().filter(|_| holds)),
        }
    }
    stays
}

/// Keeps the parameters and associated types whose attributes `keep` accepts.
fn retain(item: &mut Item, keep: &mut impl FnMut(&mut Vec<Attribute>) -> bool) {
    let generics: &mut Generics = match item {
        Item::Trait(item) => {
            item.items.retain_mut(|item| match item {
                TraitItem::Type(ty) => keep(&mut ty.attrs),
                _ => true,
            });
            &mut item.generics
        }
        Item::Impl(item) => {
            item.items.retain_mut(|item| match item {
                ImplItem::Type(ty) => keep(&mut ty.attrs),
                _ => true,
            });
            &mut item.generics
        }
        _ => return,
    };
    let mut parameters: Vec<GenericParam> = generics.params.iter().cloned().collect();
    parameters.retain_mut(|parameter| match parameter {
        GenericParam::Lifetime(parameter) => keep(&mut parameter.attrs),
        GenericParam::Type(parameter) => keep(&mut parameter.attrs),
        GenericParam::Const(parameter) => keep(&mut parameter.attrs),
    });
    generics.params = parameters.into_iter().collect();
}
