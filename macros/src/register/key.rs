//! Chooses the `Key` of a target's `Implemented` impl.
//!
//! The key `()` is what satisfies a root or a `#[cast_trait]` trait. Under it, a pair that is
//! registered twice overlaps, and a foreign pair breaks the orphan rule. So it is used only where
//! the trait may demand it, and a constant asks the compiler whether it does.

use super::model::{Registration, Role, Target};
use crate::types::{Spelled, mentions_ident, named};
use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::{GenericArgument, GenericParam, PathArguments, Type, TypeParamBound, parse_quote};

pub struct Key {
    /// The items that `ty` and `root` name.
    pub items: TokenStream,
    pub ty: TokenStream,
    /// The entry's `root` field. It is set only under the key `()`, in the impl that makes a member.
    pub root: TokenStream,
}

impl Registration {
    pub fn key(&self, index: usize) -> Key {
        let (library, Target { object, role }) = (&self.library, &self.targets[index]);
        let (fresh, guarded) =
            (format_ident!("__RootcastKey{index}"), format_ident!("__ROOTCAST_GUARDED{index}"));
        let (none, root) = (quote!(#library::None), quote!(#library::Probe::<Self>::ROOT));
        let stand_in = self.without_parameters(object);
        let is_cast_trait = quote!(#library::Probe::<#stand_in>::CAST_TRAIT);
        let (condition, root) = match role {
            Role::Extra => {
                return Key { items: quote!(enum #fresh {}), ty: quote!(#fresh), root: none };
            }
            // With no type argument, an impl that meets the orphan rule gives one that does too.
            Role::Impl
                if self.is_generic()
                    || !arguments(&mut object.clone())
                        .any(|argument| matches!(argument, GenericArgument::Type(_))) =>
            {
                return Key { items: TokenStream::new(), ty: quote!(()), root };
            }
            Role::Impl | Role::Castable => (
                quote!(#is_cast_trait || #library::Probe::<#stand_in>::CAST_ROOT),
                quote!(if #guarded { #root } else { #none }),
            ),
            Role::Also => (is_cast_trait, none),
        };
        let items = quote!(enum #fresh {} const #guarded: #library::bool = #condition;);
        Key { items, ty: quote!(<#fresh as #library::KeyIf<#guarded>>::Key), root }
    }

    /// The same trait with arguments that a constant can name.
    fn without_parameters(&self, object: &Spelled) -> Spelled {
        let mut object = object.map(|_, _| named("static"));
        let is_generic = |tokens: &dyn ToTokens| {
            self.parameter_names().any(|name| mentions_ident(&tokens, name))
        };
        for argument in arguments(&mut object).filter(|argument| is_generic(argument)) {
            let constant = self.parameters.iter().find_map(|parameter| match parameter {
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
}

/// The arguments in the angle brackets of a trait object's trait.
fn arguments(object: &mut Spelled) -> impl Iterator<Item = &mut GenericArgument> {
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
