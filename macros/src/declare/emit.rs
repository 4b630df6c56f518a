//! Emits the tag, and the impls that both attributes need.

use super::model::Tagged;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

impl Tagged<'_> {
    pub fn declaration(&self) -> TokenStream {
        let (library, visibility, tag, parameters) =
            (self.library, &self.item.vis, self.tag(), self.unbounded());
        let lifetimes = self.item.generics.lifetimes().map(|parameter| &parameter.lifetime);
        let types = self.item.generics.type_params().map(|parameter| &parameter.ident);
        quote! {
            #[doc(hidden)]
            #visibility struct #tag<#(#parameters),*>(#(#library::Lt<#lifetimes>,)* #(#library::Witness<#types>,)* ());
        }
    }

    /// Whether a hand-written impl could give a source other associated types than its object's.
    pub fn checks_sources(&self) -> bool {
        self.is_root && !self.associated.is_empty()
    }

    /// The method by which a root with associated types tells a member from a trait object that
    /// implements it by hand. Safe code can neither call it nor make its result.
    pub fn implementor_method(&self) -> Option<TokenStream> {
        let library = self.library;
        self.checks_sources().then(|| {
            // SAFETY: this is the method that `Implementor::of` asks for, and it passes `Self`.
            quote! {
                #[doc(hidden)]
                unsafe fn __rootcast_implementor(&self) -> #library::Implementor {
                    unsafe { #library::Implementor::of::<Self>() }
                }
            }
        })
    }

    pub fn impls(&self) -> TokenStream {
        let (library, is_root, tag) = (self.library, self.is_root, self.tag_type());
        let (name, arguments) = (&self.item.ident, self.arguments());
        let generics = self.with_implementor();
        let (parameters, _, predicates) = generics.split_for_impl();
        let object = self.own_object();
        let (unbounded, (any_object, associated)) = (self.unbounded(), self.any_object());
        let mut required =
            self.item.generics.type_params().filter(|parameter| parameter.default.is_none());
        let [a, b] = [(); 2].map(|()| {
            required.next().map_or(quote!(()), |parameter| parameter.ident.to_token_stream())
        });
        let is_genuine = self.checks_sources().then(|| {
            // SAFETY: the method asks nothing of its caller. It is `unsafe` so that safe code
            // cannot override it, nor could such code make an `Implementor` in its place.
            quote! {
                #[inline(always)]
                fn is_genuine(__rootcast_object: &__Rootcast) -> #library::bool {
                    #library::Implementor::is_sized(unsafe {
                        <__Rootcast as #name<#(#arguments),*>>::__rootcast_implementor(__rootcast_object)
                    })
                }
            }
        });
        quote! {
            unsafe impl #parameters #library::Tags<__Rootcast> for #tag #predicates {
                type Object = #object;
                #is_genuine
            }
            impl<#(#unbounded,)* #(#associated,)* __RootcastAsker>
                #library::Guarded<#is_root, __RootcastAsker> for #any_object {
                type A = #a;
                type B = #b;
            }
        }
    }
}
