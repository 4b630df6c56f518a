//! Emits the common cast as two calls. `cast!` has the same form written out for a plain variable.
//!
//! Every site pays for this code, unoptimised. So it pastes no `TokenStream` and quotes no literal, each of
//! which is a call into the compiler.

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
        let (keyword, start) = (Ident::new("match", Span::call_site()), Ident::new(start, span));
        let (root, trying) = (root.iter(), trying.iter());
        // As the scrutinee, any other pointer is outside every block, and keeps its temporaries.
        let is_method_call = is_place(pointer);
        let mut cast = match is_method_call {
            true => quote_spanned! {span=>
                #keyword { use #library::Calls as _; (#pointer).#start #(::<#root>)*() }
            },
            false => {
                quote_spanned!(span=> #keyword #library::Calls::#start #(::<#root>)*(#pointer))
            }
        };
        let bound = Lifetime::new("'__rootcast_object", last_span(principal));
        let method = Ident::new("__rootcast_cast", span);
        let checked = is_method_call.then_some(library).into_iter();
        // SAFETY: the witness is of the form that the method asks for, and the method is a `Site`'s. The
        // pattern shows that, where a user's method could have answered the first call.
        let arm = quote! {
            __rootcast_site #(@ #checked::Site { .. })* => {
                use #library::Calls as _;
                unsafe {
                    __rootcast_site.#method(
                        #library::PhantomData::<dyn for<#bound> #library::AtBound<#bound, #target + #bound>>,
                        #(#trying::Trying)* #picks,
                    )
                }
            }
        };
        cast.append(Group::new(Delimiter::Brace, arm));
        Some(cast)
    }
}
