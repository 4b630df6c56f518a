//! Emits the common cast as two calls. `cast!` has the same form written out for a plain variable.

use super::emit::is_place;
use super::parse::{Cast, Kind, Written};
use crate::library::{generated_at, last_span};
use crate::syntax::Object;
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};
use syn::Lifetime;

impl Written {
    /// The trait, if the type is `dyn path::Trait` and nothing more.
    fn bare(&self) -> Option<&Object> {
        let is_bare = |it: &&Object| it.has_no_arguments() && it.auto_traits.is_empty();
        self.object.as_ref().filter(is_bare).filter(|object| object.bound.is_none())
    }
}

impl Cast {
    /// The expansion, if the target and any root are bare traits, and the cast claims nothing.
    pub fn emit_short(&self) -> Option<TokenStream> {
        let library = &self.library;
        let picks = match self.kind {
            Kind::Plain => quote!((0, 0, 0)),
            Kind::Try => quote!(#library::Trying((0, 0, 0))),
            Kind::Unchecked | Kind::Explain => return None,
        };
        if !self.outlives.is_empty() || self.needs_upcast() {
            return None;
        }
        let (pointer, target) = (&self.pointer, self.target.bare()?);
        let span = generated_at(pointer);
        let start = match &self.root {
            Some(root) => {
                let root = root.bare()?.principal_type();
                quote_spanned!(span=> __rootcast_site_in::<#root>)
            }
            None => quote_spanned!(span=> __rootcast_site),
        };
        // As the scrutinee, any other pointer is outside every block, and keeps its temporaries.
        let site = match is_place(pointer) {
            true => quote_spanned!(span=> { use #library::Calls as _; (#pointer).#start() }),
            false => quote_spanned!(span=> #library::Calls::#start(#pointer)),
        };
        let bound = Lifetime::new("'__rootcast_object", last_span(&target.principal));
        let (method, target) = (Ident::new("__rootcast_cast", span), target.with_bound(&bound));
        // SAFETY: the witness is of the form that the method asks for, and the method is a `Site`'s.
        Some(quote! {
            match #site {
                __rootcast_site @ #library::Site { .. } => {
                    use #library::Calls as _;
                    unsafe {
                        __rootcast_site.#method(
                            #library::PhantomData::<dyn for<#bound> #library::AtBound<#bound, #target>>,
                            #picks,
                        )
                    }
                }
            }
        })
    }
}
