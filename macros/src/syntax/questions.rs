//! Spells the questions that a constant puts to the compiler about a trait.

use super::{Spelled, has_macro, has_placeholder, mentions_ident, named};
use crate::library::Library;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{GenericArgument, GenericParam, PathArguments, Type, TypeParamBound, parse_quote};

/// An expression for the `TraitInfo` of a trait object, which `this` names too. It needs
/// the `defaults` in scope.
pub fn trait_info(library: &Library, object: &Spelled, this: &impl ToTokens) -> TokenStream {
    let (ty, kind) = (&object.ty, quote!(#library::TraitKind::<#this>));
    // Nothing ties the copies below to the first, so they must be sure to mean the same.
    if has_macro(ty) || has_placeholder(ty) {
        return quote!(#library::TraitInfo::bare(#kind::IN_GRAPH));
    }
    quote! {
        #library::TraitInfo::new::<
            #ty + #library::Send,
            #ty + #library::Sync,
            #ty + #library::Send + #library::Sync,
        >([#kind::IN_GRAPH, #kind::IS_SEND, #kind::IS_SYNC])
    }
}

/// The same trait with arguments that a constant can name: none of the `parameters`.
pub fn stand_in(object: &Spelled, parameters: &[GenericParam]) -> Spelled {
    let mut object = object.map(|_, _| named("static"));
    let is_generic = |tokens: &dyn ToTokens| names_parameter(&tokens, parameters.iter());
    for argument in trait_arguments(&mut object).filter(|argument| is_generic(argument)) {
        let constant = parameters.iter().find_map(|parameter| match parameter {
            GenericParam::Const(constant) => {
                let text = argument.to_token_stream().to_string();
                (constant.ident == text.trim_matches(['{', '}', ' '])).then_some(&constant.ty)
            }
            _ => None,
        });
        match (argument, constant.map(|ty| ty.to_token_stream().to_string())) {
            (GenericArgument::AssocType(binding), _) => binding.ty = parse_quote!(()),
            (argument, None) => *argument = parse_quote!(()),
            (argument, Some(ty)) if ty.ends_with("bool") => *argument = parse_quote!(false),
            (argument, Some(ty)) if ty.ends_with("char") => *argument = parse_quote!(' '),
            (argument, Some(_)) => *argument = parse_quote!(0),
        }
    }
    // `Fn(T) -> U` and the like are never guarded, and neither is what stands in here.
    if is_generic(&object) { Spelled::plain(parse_quote!(())) } else { object }
}

/// The arguments in the angle brackets of a trait object's trait.
pub fn trait_arguments(object: &mut Spelled) -> impl Iterator<Item = &mut GenericArgument> {
    let list = match &mut object.ty {
        Type::TraitObject(object) => match object.bounds.first_mut() {
            Some(TypeParamBound::Trait(bound)) => {
                bound.path.segments.last_mut().map(|last| &mut last.arguments)
            }
            _ => None,
        },
        _ => None,
    };
    list.into_iter()
        .flat_map(|list| match list {
            PathArguments::AngleBracketed(list) => Some(&mut list.args),
            _ => None,
        })
        .flatten()
}

/// Whether the tokens name one of the type or const parameters.
pub fn names_parameter<'a>(
    tokens: &impl ToTokens,
    mut parameters: impl Iterator<Item = &'a GenericParam>,
) -> bool {
    parameters.any(|parameter| match parameter {
        GenericParam::Type(it) => mentions_ident(tokens, &it.ident),
        GenericParam::Const(it) => mentions_ident(tokens, &it.ident),
        GenericParam::Lifetime(_) => false,
    })
}
