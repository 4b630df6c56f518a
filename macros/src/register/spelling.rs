//! Describes where an impl's parameters stand in its types. `proof.rs` confirms it.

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
        let (is_instance, shared) = (self.is_generic(), self.shared);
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
                    shared: #shared,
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
            place(lifetime, ty.footprint(library, |ordinal, _| ordinal, index))
        });
        let variables: Vec<&Lifetime> =
            written.iter().filter(|lifetime| !is_static(lifetime)).collect();
        let distinct: Vec<&Lifetime> =
            self.lifetimes.iter().filter(|lifetime| variables.contains(lifetime)).collect();
        let repeats = distinct.len() < variables.len();
        let merged = distinct.iter().filter(|_| repeats).map(|&lifetime| {
            let by_name = |_, lifetime: &Lifetime| usize::from(self.number(lifetime));
            place(lifetime, ty.footprint(library, by_name, by_name(0, lifetime)))
        });
        let bits = |least| self.loose_bits(|name| mention(&ty.ty, name) >= least);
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

    /// The bit set of the loose parameters that are `chosen`.
    pub fn loose_bits(&self, chosen: impl Fn(&Ident) -> bool) -> u32 {
        self.loose.iter().enumerate().map(|(index, name)| u32::from(chosen(name)) << index).sum()
    }

    pub fn loose_in(&self, ty: &Spelled, least: Mention) -> Vec<&Ident> {
        self.loose.iter().filter(|name| mention(&ty.ty, name) >= least).collect()
    }
}
