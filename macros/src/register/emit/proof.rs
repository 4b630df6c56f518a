//! Makes the entries of an impl with parameters, and has the compiler check all that they claim.
//!
//! In a body, the compiler may pick a lifetime that is left out, or shorten a covariant one. So the
//! member and each target get a local type, with an impl whose `Header` spells the types out. Its
//! items take their types from that header, or are tied to it: no second copy of the user's tokens
//! is trusted to mean the same.

use crate::library::generated_at;
use crate::register::model::{Registration, Role};
use crate::syntax::{family, lifetime_tuple, named, trait_info};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::{GenericParam, Lifetime};

fn local(index: usize) -> Ident {
    format_ident!("__RootcastProof{index}")
}

impl Registration {
    pub fn proofs(&self) -> TokenStream {
        if self.is_plain() {
            return TokenStream::new();
        }
        let member = self.describe(&self.member, self.targets.len());
        let targets = self.targets.iter().enumerate().map(|(index, target)| {
            let target = self.describe(&target.object, index);
            let (spelling, entries) =
                (self.spelling(&target, &quote!(target)), self.entries(index));
            let members = (index == 0 && !self.members.is_empty()).then(|| self.members_of_root());
            let header = [&member.in_header, &target.in_header];
            let proof = self.proof(index, header, &quote!(#spelling #entries #members));
            [proof, target.items, self.inputs_are_well_formed(index)]
        });
        let spelling = self.spelling(&member, &quote!(member));
        let of_member = self.proof(self.targets.len(), [&member.in_header, &quote!(())], &spelling);
        targets.flatten().chain([of_member, member.items.clone()]).collect()
    }

    /// `TYPED` may assume what the inputs of a projection in the user's types imply, which the real types
    /// may lack. This constant has to prove it. The local impls of a generic impl do that themselves.
    fn inputs_are_well_formed(&self, index: usize) -> TokenStream {
        if self.is_generic() {
            return TokenStream::new();
        }
        let (library, member, target) = (&self.library, &self.member, &self.targets[index].object);
        let (local, (parameters, predicates)) = (local(index), self.header(&[]));
        let lifetimes = lifetime_tuple(library, &self.lifetimes);
        quote! {
            impl #parameters #local<(#library::Header<#member, #target, #lifetimes>,)> #predicates {
                const WELL_FORMED: () = _ = #library::Witness::<Self>::IT;
            }
        }
    }

    /// An expression for a target's entry, within its `Implemented` impl.
    pub fn proven_entry(&self, index: usize) -> TokenStream {
        let (library, context) = (&self.library, self.context(&self.lifetimes, &quote!(Self)));
        let listed_are_free = self.listed_are_free(index);
        let entry = self.ask(index, &quote!(__rootcast_header.beside::<Self>()), "entry", "entry");
        // SAFETY: the local impl made the entry from this very header.
        quote! {{
            let __rootcast_header = #library::Header::<_, Self, #context>::IT;
            #listed_are_free
            let __rootcast_entry = #entry;
            unsafe { __rootcast_header.tie(__rootcast_entry) }
        }}
    }

    /// A statement that compiles only if the entry can be made at every value of the lifetimes that a
    /// generic impl's list leaves out. They have names, which a macro in a bound could use.
    fn listed_are_free(&self, index: usize) -> Option<TokenStream> {
        let (shared, listed) = self.lifetimes.split_at(self.shared.into());
        if !self.is_generic() || listed.is_empty() {
            return None;
        }
        let lifetimes = [shared, &vec![named("_"); listed.len()]].concat();
        let (library, context) = (&self.library, self.context(&lifetimes, &quote!(Self)));
        let entry =
            self.ask(index, &quote!(__rootcast_header.at(__rootcast_any)), "entry", "entry");
        // In the type of a closure's parameter, `'_` is every lifetime. `Unproven` guards the call, and
        // sharing the header's types with the call that runs keeps it to the same impl.
        Some(quote!(let _ = |__rootcast_any: #library::Witness<#context>| #entry;))
    }

    /// Calls a `method` of a local impl at a `header`, and takes the `part` that it has proven.
    fn ask(&self, index: usize, header: &TokenStream, method: &str, part: &str) -> TokenStream {
        let (library, local) = (&self.library, local(index));
        let (method, part) = (format_ident!("__rootcast_{method}"), format_ident!("{part}"));
        quote! {{
            let __rootcast_asked = #header;
            #library::Proven::#part(#local(__rootcast_asked).#method(), #local(__rootcast_asked))
        }}
    }

    /// The impl's parameters, so that two local impls that meet are at the same ones. The entries of
    /// a generic impl may assume its `root` too.
    fn context(&self, lifetimes: &[Lifetime], root: &impl ToTokens) -> TokenStream {
        let library = &self.library;
        let types = self.parameters.iter().filter_map(|parameter| match parameter {
            GenericParam::Type(parameter) => Some(parameter.ident.to_token_stream()),
            _ => None,
        });
        let assumes_root = self.is_generic() && self.targets[0].role == Role::Impl;
        let types = types.chain(assumes_root.then(|| root.to_token_stream()));
        quote!((#(#library::Lt<#lifetimes>,)* #(#library::Witness<#types>,)*))
    }

    fn proof(
        &self,
        index: usize,
        [member, target]: [&TokenStream; 2],
        items: &TokenStream,
    ) -> TokenStream {
        let (library, (parameters, predicates)) = (&self.library, self.header(&[]));
        let (local, context) =
            (local(index), self.context(&self.lifetimes, &self.targets[0].object));
        quote! {
            struct #local<H>(H);
            impl #parameters #local<#library::Header<#member, #target, #context>> #predicates { #items }
        }
    }

    /// A target's `entry`, and its `listed` one for a generic impl's list.
    fn entries(&self, index: usize) -> TokenStream {
        let (library, role) = (&self.library, self.targets[index].role);
        let own = |generic: &TokenStream| {
            self.entry(index, &quote!(__rootcast_entry), &quote!(PARAMETERS), generic)
        };
        if !self.is_generic() {
            return own(&quote!(#library::None));
        }
        let listed = (role != Role::Impl).then(|| {
            self.entry(index, &quote!(__rootcast_listed), &quote!(LISTED), &quote!(#library::None))
        });
        let root = (role != Role::Also).then(|| {
            let (loose, entry) = (&self.loose, own(&quote!(#library::Some(Self::GENERIC))));
            let members = self.loose_bits(|name| index == 0 && self.members.contains(name));
            let also = (0..self.targets.len()).filter(|&it| self.targets[it].role != Role::Impl);
            let beside = quote!(#library::Header::of(Self).beside());
            let also = also.map(|it| self.ask(it, &beside, "listed", "entry"));
            quote! {
                const GENERIC: &'static #library::Generic = &#library::Generic {
                    anchor: __ROOTCAST_ANCHOR,
                    loose: &[#(#library::Type::of::<#loose>()),*],
                    members: #members,
                    also: &[#(#also),*],
                };
                #entry
            }
        });
        quote!(#listed #root)
    }

    /// A method that makes an entry. It compiles only if the member implements the target, for
    /// every choice of the impl's parameters. A user's type in its signature could imply bounds.
    fn entry(
        &self,
        index: usize,
        method: &TokenStream,
        constant: &TokenStream,
        generic: &TokenStream,
    ) -> TokenStream {
        let (library, object) = (&self.library, &self.targets[index].object);
        let (is_instance, shared) = (self.is_generic(), self.shared);
        let (long, short): (Vec<u8>, Vec<u8>) = self
            .outlives
            .iter()
            .map(|(long, short)| (self.number(long), self.number(short)))
            .unzip();
        let info = trait_info(library, object, object);
        let family = family(library, &object.ty, &named("__rootcast_object"));
        let beside = quote!(#library::Header::of(Self).beside());
        let member = self.ask(self.targets.len(), &beside, "spelling", "spelling");
        let null = Ident::new("__rootcast_null", generated_at(object));
        // SAFETY: the second argument is the first, coerced to a type that is written `dyn`. The
        // spellings are of this header's types, and `spelling.rs` has them checked.
        quote! {
            const #constant: &'static #library::Parameters = &#library::Parameters {
                member: #member,
                target: Self::SPELLING,
                outlives: &[#((#long, #short)),*],
                is_instance: #is_instance,
                shared: #shared,
                generic: #generic,
            };
            const fn #method(self) -> #library::Proven<Self, #library::Entry> {
                let #null = self.0.null();
                unsafe {
                    let __rootcast_entry = #library::Entry::described::<#family, _, _>(
                        (#null, self.0.target()),
                        #null,
                        #info,
                        #library::Some(Self::#constant),
                    );
                    #library::Proven::new(__rootcast_entry)
                }
            }
        }
    }

    /// A method that compiles only if the parameters said to implement the root do.
    fn members_of_root(&self) -> TokenStream {
        let (library, members): (_, _) = (&self.library, &self.members);
        quote! {
            fn members(self) { #(#library::has_member::<#members, _>(self.0.target());)* }
        }
    }
}
