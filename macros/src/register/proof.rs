//! Has the compiler check all that the entries of an impl with parameters claim.
//!
//! In a body, the compiler may pick a lifetime that is left out, or shorten a covariant one. So
//! the checks are methods of an impl whose header spells the types, in invariant positions. With
//! no parameter they are not needed: what holds for some lifetimes then holds for `'static`.

use super::model::{Registration, Role};
use crate::library::generated_at;
use crate::types::{Mention, Spelled};
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};

impl Registration {
    pub fn proofs(&self) -> TokenStream {
        if self.lifetimes.is_empty() && !self.is_generic() {
            return TokenStream::new();
        }
        let targets = self.targets.iter().enumerate().map(|(index, target)| {
            let (coercion, spelling) = (coercion(&target.object), self.confirm(&target.object));
            let members = (index == 0 && !self.members.is_empty()).then(|| self.members_of_root());
            self.proof(index, &target.object, &quote!(#coercion #spelling #members))
        });
        let member = self.proof(self.targets.len(), &self.member, &self.confirm(&self.member));
        targets.chain([member]).collect()
    }

    /// An impl whose `self.0` points to the member, and whose `self.1` points to a `ty`.
    fn proof(&self, index: usize, ty: &Spelled, methods: &TokenStream) -> TokenStream {
        let (library, member, (parameters, predicates)) =
            (&self.library, &self.member, self.header(&[]));
        // Only a generic impl's entries may assume its root, where some parameter may stand alone.
        let root = &self.targets[0];
        let root = if self.is_generic() && root.role == Role::Impl { &root.object } else { ty };
        let name = format_ident!("__RootcastProof{index}");
        quote! {
            struct #name<M, T: ?#library::Sized, R: ?#library::Sized>(*mut M, *mut T, *mut R);
            impl #parameters #name<#member, #ty, #root> #predicates { #methods }
        }
    }

    /// A method that compiles only if the parameters said to implement the root do.
    fn members_of_root(&self) -> TokenStream {
        let (library, root, members) = (&self.library, &self.targets[0].object, &self.members);
        quote!(fn __rootcast_members() { #(#library::Probe::<#root>::has_member::<#members>();)* })
    }

    /// Methods that compile only if the spelling of `ty` is true: it has no lifetime but those
    /// written and those in the parameters that it mentions, and it exposes what it says it does.
    fn confirm(&self, ty: &Spelled) -> TokenStream {
        let library = &self.library;
        let (mentioned, exposed) =
            (self.loose_in(ty, Mention::Projected), self.loose_in(ty, Mention::Direct));
        let rest = ty.without_lifetimes(library);
        let exposes = (!exposed.is_empty()).then(|| {
            quote! {
                fn __rootcast_exposes() where #library::Is<#rest>: 'static {
                    #(#library::is_static::<#exposed>();)*
                }
            }
        });
        quote! {
            fn __rootcast_mentions(self) where #(#mentioned: 'static),* {
                #library::is_closed::<#rest, _>(self.1)
            }
            #exposes
        }
    }
}

/// A method that compiles only if the member implements the trait of `object`. Both pointers take
/// one type, so its arguments are those of the header.
fn coercion(object: &Spelled) -> TokenStream {
    let unbounded = &object.ty;
    let member = quote_spanned!(generated_at(object)=> __rootcast_member);
    quote! {
        fn __rootcast_coerces(self) {
            let (#member, __rootcast_target) = (self.0, self.1);
            let _: [*mut (#unbounded + '_); 2] = [#member, __rootcast_target];
        }
    }
}
