//! Chooses the `Key` of a target's `Implemented` impl.
//!
//! The key `()` is what satisfies a root or a `#[cast_trait]` trait. Under it, a pair that is
//! registered twice overlaps, and a foreign pair breaks the orphan rule. So it is used only where
//! the trait may demand it, and a constant asks the compiler whether it does.

use crate::register::model::{Registration, Role, Target};
use crate::syntax::{Spelled, stand_in, trait_arguments};
use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::GenericArgument;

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
        let none = quote!(#library::None);
        let root = |arguments: [TokenStream; 3]| quote!(#library::TraitKind::<Self, (#(#library::Witness<#arguments>),*)>::ROOT);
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
        if *role == Role::Impl
            && self.is_on_impl
            && !trait_arguments(&mut object.clone()).any(is_type)
        {
            let implemented = quote!(#library::Implemented<(), #member>);
            let root = root([quote!(()), quote!(()), quote!(())]);
            return Key { items: TokenStream::new(), implemented, guarded: quote!(), root };
        }
        let stand_in = stand_in(object, &self.parameters);
        let (as_root, as_trait) =
            (format_ident!("__ROOTCAST_ROOT{index}"), format_ident!("__ROOTCAST_TRAIT{index}"));
        // A listed root that has `#[cast_trait]` too takes the key `()`, and so makes a member. That of a
        // generic impl has no entry to do it with, and fails to compile.
        let may_be_root = match role {
            Role::Also if self.is_generic() => quote!(false),
            Role::Also => quote!(#as_trait),
            _ => quote!(true),
        };
        let chosen = quote!(<#fresh as #library::KeyFor<#this, #as_root, #as_trait>>);
        let root = root([quote!(#chosen::Key), quote!(#chosen::A), quote!(#chosen::B)]);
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
}
