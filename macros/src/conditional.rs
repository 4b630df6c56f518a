//! Resolves the `cfg`s that change a trait's object type.
//!
//! An attribute macro sees the parameters and associated types that `cfg` will remove. So it emits
//! itself twice, on the item with a condition taken as true and as false, and the compiler picks.

use crate::library::Library;
use crate::options::{Grammar, Options};
use crate::syntax::mentions_ident;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{Attribute, GenericParam, Generics, ImplItem, Item, Meta, TraitItem};

/// The two invocations, or `None` if the item has no such `cfg` left.
pub fn split(grammar: Grammar, arguments: &TokenStream, item: &TokenStream) -> Option<TokenStream> {
    // The caller parses the item too, so most items are spared a second parse.
    if !mentions_ident(item, &format_ident!("cfg")) {
        return None;
    }
    let item: Item = syn::parse2(item.clone()).ok()?;
    let mut condition = None;
    retain(&mut item.clone(), &mut |attributes| {
        condition = condition.take().or_else(|| attributes.iter().find_map(condition_of));
        true
    });
    let condition = condition?;
    let is_it = |attribute: &Attribute| {
        condition_of(attribute).is_some_and(|other| other.to_string() == condition.to_string())
    };
    let [with, without] = [true, false].map(|holds| {
        let mut item = item.clone();
        retain(&mut item, &mut |attributes| {
            let depends = attributes.iter().any(is_it);
            attributes.retain(|attribute| !is_it(attribute));
            holds || !depends
        });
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
    match &attribute.meta {
        Meta::List(list) if list.path.is_ident("cfg") => Some(list.tokens.clone()),
        _ => None,
    }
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
