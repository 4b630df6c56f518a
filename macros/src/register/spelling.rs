//! Describes where an impl's parameters stand in its types. `proof.rs` confirms it.

use super::model::Registration;
use crate::types::{
    Mention, Spelled, free_lifetimes, is_static, mention, named, without_paths, without_projections,
};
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
        let (written, anchors) = (ty.lifetimes(), self.anchors(ty));
        let place = |lifetime: &Lifetime, is_anchored, footprint: TokenStream| {
            let (number, new) =
                (self.number(lifetime), if is_anchored { quote!(new) } else { quote!(projected) });
            quote!(#library::Place::#new::<#footprint>(#number))
        };
        let places = written.iter().enumerate().map(|(index, lifetime)| {
            place(
                lifetime,
                anchors.contains(&index),
                ty.footprint(library, |ordinal, _| ordinal, index),
            )
        });
        let variables: Vec<&Lifetime> =
            written.iter().filter(|lifetime| !is_static(lifetime)).collect();
        let distinct: Vec<&Lifetime> =
            self.lifetimes.iter().filter(|lifetime| variables.contains(lifetime)).collect();
        let repeats = distinct.len() < variables.len();
        let merged = distinct.iter().filter(|_| repeats).map(|&lifetime| {
            let by_name = |_, lifetime: &Lifetime| usize::from(self.number(lifetime));
            let is_anchored = anchors.iter().any(|&ordinal| written[ordinal] == *lifetime);
            place(lifetime, is_anchored, ty.footprint(library, by_name, by_name(0, lifetime)))
        });
        let bits = |least| self.loose_bits(|name| mention(&ty.ty, name) >= least);
        let (mentions, exposes) = (bits(Mention::Projected), bits(Mention::Direct));
        let is_exact = !self.is_generic() || has_no_lifetime_in_a_path(ty);
        quote! {
            #library::Spelling {
                places: &[#(#places),*],
                merged: &[#(#merged),*],
                mentions: #mentions,
                exposes: #exposes,
                is_exact: #is_exact,
            }
        }
    }

    /// The ordinals of the lifetimes that seem to stand outside every projection. Without type or
    /// const parameters that is all of them, as the compiler resolves and checks each projection.
    pub fn anchors(&self, ty: &Spelled) -> Vec<usize> {
        let ordinals = 0..ty.lifetimes().len();
        if !self.is_generic() {
            return ordinals.collect();
        }
        let name = |ordinal| named(&format!("__rootcast_place_{ordinal}"));
        let is_parameter = |name: &Ident| self.parameter_names().any(|it| it == name);
        let numbered = ty.map(|ordinal, _| name(ordinal));
        let outside = free_lifetimes(&without_projections(&numbered.ty, is_parameter));
        ordinals.filter(|&ordinal| outside.contains(&name(ordinal))).collect()
    }

    /// The bit set of the loose parameters that are `chosen`.
    pub fn loose_bits(&self, chosen: impl Fn(&Ident) -> bool) -> u32 {
        self.loose.iter().enumerate().map(|(index, name)| u32::from(chosen(name)) << index).sum()
    }

    pub fn loose_in(&self, ty: &Spelled, least: Mention) -> Vec<&Ident> {
        self.loose.iter().filter(|name| mention(&ty.ty, name) >= least).collect()
    }
}

/// Whether the tokens alone show that no lifetime reaches a projection. Any path may be an alias of
/// one, and the `X` of `<X as Trait>::Name` can take a default object bound from around it.
fn has_no_lifetime_in_a_path(ty: &Spelled) -> bool {
    let mut is_qualified = false;
    let outside = without_paths(&ty.ty, |path| {
        is_qualified |= path.qself.is_some();
        true
    });
    let written = ty.lifetimes().len();
    written == 0 || !is_qualified && free_lifetimes(&outside).len() == written
}
