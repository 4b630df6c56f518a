//! Emits the common cast as two calls. `cast!` has the same form written out for a plain variable.
//!
//! Every site pays for this code, unoptimised. So it avoids pasting a `TokenStream` and quoting a literal,
//! each of which is a call into the compiler.

use super::emit::is_place;
use super::parse::{Cast, Kind, Written};
use crate::library::{generated_at, last_span};
use proc_macro2::{Delimiter, Group, Ident, Literal, Span, TokenStream};
use quote::{TokenStreamExt, quote, quote_spanned};
use syn::{Lifetime, TraitBound, Type};

impl Written {
    /// The type and its trait, if it is `dyn path::Trait` and nothing more.
    fn bare(&self) -> Option<(&Type, &TraitBound)> {
        let object = self.object.as_ref()?;
        (object.has_no_arguments() && object.auto_traits.is_empty() && object.bound.is_none())
            .then_some((&self.spelled.ty, &object.principal))
    }
}

impl Cast {
    /// The expansion, if the target and any root are bare traits, and the cast claims nothing.
    pub fn emit_short(&self) -> Option<TokenStream> {
        let library = &self.library;
        let zero = Literal::u8_unsuffixed(0);
        let zeroes = Group::new(Delimiter::Parenthesis, quote!(#zero, #zero, #zero));
        let (trying, picks) = match self.kind {
            Kind::Plain => (None, zeroes),
            Kind::Try => (Some(library), Group::new(Delimiter::Parenthesis, quote!(#zeroes))),
            Kind::Unchecked | Kind::Explain => return None,
        };
        if !self.outlives.is_empty() || self.needs_upcast() {
            return None;
        }
        let (pointer, (target, principal)) = (&self.pointer, self.target.bare()?);
        let (start, root) = match &self.root {
            Some(root) => ("__rootcast_site_in", Some(root.bare()?.0)),
            None => ("__rootcast_site", None),
        };
        let span = generated_at(pointer);
        let (start, method) = (Ident::new(start, span), Ident::new("__rootcast_cast", span));
        let bound = Lifetime::new("'__rootcast_object", last_span(principal));
        let (root, trying) = (root.iter(), trying.iter());
        // SAFETY: the type is of the form that the function asks for.
        let arguments = quote! {
            unsafe {
                #library::at_every_bound::<dyn for<#bound> #library::AtBound<#bound, #target + #bound>>()
            },
            #(#trying::Trying)* #picks,
        };
        let arguments = Group::new(Delimiter::Parenthesis, arguments);
        if is_place(pointer) {
            let site = quote_spanned!(span=> (#pointer).#start #(::<#root>)*());
            // The `let` drops the place's temporaries, which may hold the lock that the cast takes.
            return Some(quote!({
                use #library::Calls as _;
                let __rootcast_site = #site;
                __rootcast_site.#method #arguments
            }));
        }
        // As the scrutinee, any other pointer is outside every block, and keeps its temporaries.
        let keyword = Ident::new("match", Span::call_site());
        let mut cast =
            quote_spanned!(span=> #keyword #library::Calls::#start #(::<#root>)*(#pointer));
        let arm = quote!(__rootcast_site => { use #library::Calls as _; __rootcast_site.#method #arguments });
        cast.append(Group::new(Delimiter::Brace, arm));
        Some(cast)
    }
}
