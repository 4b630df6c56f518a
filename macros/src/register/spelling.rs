//! Describes where an impl's parameters stand in its types, and has the compiler confirm it.

use super::model::Registration;
use crate::types::{Mention, Spelled, is_static, mention};
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Ident, Lifetime};

impl Registration {
    /// The `parameters` argument of an entry.
    pub fn describe(&self, target: &Spelled, generic: Option<TokenStream>) -> TokenStream {
        let library = &self.library;
        let is_plain = self.lifetimes.is_empty()
            && self.member.lifetimes().is_empty()
            && target.lifetimes().is_empty();
        if is_plain && !self.is_generic() {
            return quote!(#library::None);
        }
        let is_instance = self.is_generic();
        let (member, target) = (self.spelling(&self.member), self.spelling(target));
        let (long, short): (Vec<u8>, Vec<u8>) = self
            .outlives
            .iter()
            .map(|(long, short)| (self.number(long), self.number(short)))
            .unzip();
        let generic = generic
            .map_or_else(|| quote!(#library::None), |generic| quote!(#library::Some(&#generic)));
        quote! {
            #library::Some(const {
                &#library::Parameters {
                    member: #member,
                    target: #target,
                    outlives: &[#((#long, #short)),*],
                    is_instance: #is_instance,
                    generic: #generic,
                }
            })
        }
    }

    fn spelling(&self, ty: &Spelled) -> TokenStream {
        let library = &self.library;
        let place = |lifetime: &Lifetime, footprint: TokenStream| {
            let number = self.number(lifetime);
            quote!(#library::Place::new::<#footprint>(#number))
        };
        let written = ty.lifetimes();
        let places = written.iter().enumerate().map(|(index, lifetime)| {
            place(lifetime, ty.footprint(library, |ordinal, _| ordinal == index))
        });
        let variables: Vec<&Lifetime> =
            written.iter().filter(|lifetime| !is_static(lifetime)).collect();
        let distinct: Vec<&Lifetime> =
            self.lifetimes.iter().filter(|lifetime| variables.contains(lifetime)).collect();
        let repeats = distinct.len() < variables.len();
        let merged = distinct
            .iter()
            .filter(|_| repeats)
            .map(|&lifetime| place(lifetime, ty.footprint(library, |_, other| other == lifetime)));
        let bits = |least| -> u32 {
            let is_set = |(_, name): &(usize, &Ident)| mention(&ty.ty, name) >= least;
            self.loose.iter().enumerate().filter(is_set).map(|(index, _)| 1 << index).sum()
        };
        let (mentions, exposes) = (bits(Mention::Projected), bits(Mention::Direct));
        quote! {
            #library::Spelling {
                places: &[#(#places),*],
                merged: &[#(#merged),*],
                mentions: #mentions,
                exposes: #exposes,
            }
        }
    }

    pub fn loose_in(&self, ty: &Spelled, least: Mention) -> Vec<&Ident> {
        self.loose.iter().filter(|name| mention(&ty.ty, name) >= least).collect()
    }

    /// Functions that compile only if the spelling of `ty` is true: it has no lifetime but those
    /// written and those in the parameters that it mentions, and it exposes what it says it does.
    pub fn confirm(&self, ty: &Spelled) -> TokenStream {
        if self.lifetimes.is_empty() && !self.is_generic() {
            return TokenStream::new();
        }
        let (library, member, (parameters, predicates)) =
            (&self.library, &self.member, self.header(&[]));
        let (mentioned, exposed) =
            (self.loose_in(ty, Mention::Projected), self.loose_in(ty, Mention::Direct));
        let rest = ty.without_lifetimes(library);
        // The argument brings the bounds that the types imply, as an impl's header does.
        let signature =
            quote!(#parameters(_: #library::Is<#member>, _: #library::Is<#ty>) #predicates);
        let exposes = (!exposed.is_empty()).then(|| {
            quote! {
                fn __rootcast_exposes #signature #library::Is<#rest>: 'static {
                    #(#library::is_static::<#exposed>();)*
                }
            }
        });
        quote! {
            const _: () = {
                fn __rootcast_mentions #signature #(#mentioned: 'static),* {
                    #library::is_static::<#rest>()
                }
                #exposes
            };
        }
    }
}
