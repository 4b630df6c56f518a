//! Describes where an impl's parameters stand in one of its types, and has the compiler confirm it.

use crate::register::model::Registration;
use crate::syntax::{Mention, Spelled, is_static, lifetime_tuple, mention};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{Ident, Lifetime};

/// A type of the impl, as its local impls spell it.
pub struct Described<'a> {
    ty: &'a Spelled,
    /// What declares the names below.
    pub items: TokenStream,
    pattern: TokenStream,
    pub in_header: TokenStream,
}

impl Registration {
    /// A local impl assumes the bounds that its header implies. Those of a generic impl hold, since the object
    /// came through it. Any other entry is matched to objects by its patterns, so its header is made of those:
    /// the user's spelling could imply a bound that they do not, and fit them only by that bound.
    pub fn describe<'a>(&self, ty: &'a Spelled, index: usize) -> Described<'a> {
        let (library, pattern) = (&self.library, ty.pattern(&self.library));
        if self.is_generic() {
            return Described { ty, items: quote!(), pattern, in_header: quote!(#ty) };
        }
        let name = format_ident!("__RootcastPattern{index}");
        let arguments = lifetime_tuple(library, &ty.lifetimes());
        Described {
            ty,
            items: quote!(type #name = #pattern;),
            pattern: quote!(#name),
            in_header: quote!(<#name as #library::Instance<#arguments>>::Type),
        }
    }

    /// Items for the local impl of a type, which is the `part` of its header.
    ///
    /// They compile only if the spelling is true: the type is its pattern at the written lifetimes, it
    /// has no other lifetime but in the parameters that it mentions, and it exposes what it says.
    pub fn spelling(
        &self,
        Described { ty, pattern, .. }: &Described,
        part: &TokenStream,
    ) -> TokenStream {
        let (library, written) = (&self.library, ty.lifetimes());
        let arguments = lifetime_tuple(library, &written);
        let (mentioned, exposed) =
            (self.loose_in(ty, Mention::Projected), self.loose_in(ty, Mention::Direct));
        let (exposes_method, exposes_call) = if exposed.is_empty() {
            (None, None)
        } else {
            // The `where` clause needs a copy of the pattern. The call shows that it is the same.
            let method = quote! {
                fn __rootcast_exposes<__RootcastPattern>(self, _: __RootcastPattern)
                where #library::Witness<#pattern>: 'static + #library::SameAs<__RootcastPattern> {
                    #(#library::is_static(#library::Witness::<#exposed>::IT);)*
                }
            };
            (Some(method), Some(quote!(self.__rootcast_exposes(Self::pattern());)))
        };
        let (places, merged) = self.places(ty, &written);
        let [mentions, exposes] =
            [&mentioned, &exposed].map(|names| self.loose_bits(|name| names.contains(&name)));
        // `SPELLING` must stay a constant whose type does not name `Self`. Unlike a method, it then proves
        // what the inputs of a projection in the header imply, if that resolves. And no user's trait can answer
        // its call of a `const fn`, so the impl applies within itself, and `Self::NAME` is always its own item.
        // SAFETY: this is the impl for the local type, as `Proven::new` asks.
        quote! {
            const fn pattern() -> #library::Witness<#pattern> { #library::Witness::IT }
            const SPELLING: &'static #library::Spelling = {
                let __rootcast_fitted = #library::Fitted::new(
                    Self::pattern(),
                    #library::Witness::<#arguments>::IT,
                    #library::Header::of(Self).#part(),
                );
                &#library::Spelling {
                    places: &[#(#places),*],
                    merged: &[#(#merged),*],
                    mentions: #mentions,
                    exposes: #exposes,
                }
            };
            const fn __rootcast_spelling(self) -> #library::Proven<Self, &'static #library::Spelling> {
                unsafe { #library::Proven::new(Self::SPELLING) }
            }
            fn mentions(self) where #(#mentioned: 'static),* {
                #library::is_static(Self::pattern());
                #exposes_call
            }
            #exposes_method
        }
    }

    /// A place for each written lifetime, and where one is repeated, a place for each name.
    fn places(&self, ty: &Spelled, written: &[Lifetime]) -> (Vec<TokenStream>, Vec<TokenStream>) {
        let place = |lifetime: &Lifetime, chosen: &dyn Fn(usize, &Lifetime) -> bool| {
            let (choice, number) = (ty.choice(&self.library, chosen), self.number(lifetime));
            quote!(__rootcast_fitted.place::<#choice>(#number))
        };
        let places = written.iter().enumerate();
        let places = places.map(|(index, lifetime)| place(lifetime, &|at, _| at == index));
        let variables: Vec<&Lifetime> =
            written.iter().filter(|lifetime| !is_static(lifetime)).collect();
        let distinct: Vec<&Lifetime> =
            self.lifetimes.iter().filter(|lifetime| variables.contains(lifetime)).collect();
        let repeats = distinct.len() < variables.len();
        let merged = distinct.iter().filter(|_| repeats);
        let merged = merged.map(|&lifetime| place(lifetime, &|_, other| other == lifetime));
        (places.collect(), merged.collect())
    }

    /// The bit set of the loose parameters that are `chosen`.
    pub fn loose_bits(&self, chosen: impl Fn(&Ident) -> bool) -> u32 {
        self.loose.iter().enumerate().map(|(index, name)| u32::from(chosen(name)) << index).sum()
    }

    pub fn loose_in(&self, ty: &Spelled, least: Mention) -> Vec<&Ident> {
        self.loose.iter().filter(|name| mention(&ty.ty, name) >= least).collect()
    }
}
