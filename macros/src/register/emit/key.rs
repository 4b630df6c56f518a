//! Chooses the `Key` of a target's `Implemented` impl.
//!
//! The key `()` is what satisfies a root or a `#[cast_trait]` trait. Under it, a pair that is
//! registered twice overlaps, and a foreign pair breaks the orphan rule. So it is used only where
//! the trait may demand it, and a constant asks the compiler whether it does.

use crate::register::model::{Registration, Role, Target};
use crate::syntax::{Spelled, mentions_ident, named};
use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::{GenericArgument, GenericParam, PathArguments, Type, TypeParamBound, parse_quote};

pub struct Key {
    /// The items that the other fields name.
    pub items: TokenStream,
    /// The `Implemented<..>` to implement.
    pub implemented: TokenStream,
    /// Its arguments `A` and `B`, or nothing where they are `()`.
    pub guarded: TokenStream,
    /// The entry's `root` field. It is set only under the key `()`, in the impl that makes a member.
    pub root: TokenStream,
}

impl Registration {
    /// The key of a target, in an impl for `this`. That is `Self` wherever it can be, since a
    /// second copy of the user's tokens may name another type.
    pub fn key(&self, index: usize, member: &Spelled, this: &impl ToTokens) -> Key {
        let (library, Target { object, role }) = (&self.library, &self.targets[index]);
        let fresh = format_ident!("__RootcastKey{index}");
        let (none, root) = (quote!(#library::None), quote!(#library::TraitKind::<Self>::ROOT));
        if *role == Role::Extra {
            let implemented = quote!(#library::Implemented<#fresh, #member>);
            return Key {
                items: quote!(enum #fresh {}),
                implemented,
                guarded: quote!(),
                root: none,
            };
        }
        // With no type argument, an impl that meets the orphan rule gives one that does too.
        let is_type = |argument: &mut GenericArgument| matches!(argument, GenericArgument::Type(_));
        if *role == Role::Impl && self.is_on_impl && !arguments(&mut object.clone()).any(is_type) {
            let implemented = quote!(#library::Implemented<(), #member>);
            return Key { items: TokenStream::new(), implemented, guarded: quote!(), root };
        }
        let stand_in = self.without_parameters(object);
        let (as_root, as_trait) =
            (format_ident!("__ROOTCAST_ROOT{index}"), format_ident!("__ROOTCAST_TRAIT{index}"));
        let may_be_root = *role != Role::Also;
        let chosen = quote!(<#fresh as #library::KeyFor<#this, #as_root, #as_trait>>);
        Key {
            items: quote! {
                enum #fresh {}
                const #as_root: #library::bool = #may_be_root && #library::TraitKind::<#stand_in>::CAST_ROOT;
                const #as_trait: #library::bool = #library::TraitKind::<#stand_in>::CAST_TRAIT;
            },
            implemented: quote!(#library::Implemented<#chosen::Key, #member, #chosen::A, #chosen::B>),
            guarded: quote!(#chosen::A, #chosen::B),
            root: quote!(if #as_root { #root } else { #none }),
        }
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
