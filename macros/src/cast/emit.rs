//! Emits a cast: a row of checks that compile to nothing, then one call.
//!
//! Every token of a check has the span of the part of the cast that it is about, so that is where
//! its error shows. `__rootcast` is a local name for the hidden module.

use super::parse::{Cast, Kind, Written};
use crate::library::{generated_at, last_span};
use crate::syntax::{Object, has_macro, is_static, named};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::{Expr, Ident, Lifetime, Result};

impl Cast {
    pub fn emit(&self) -> Result<TokenStream> {
        let mut claims = self.claims()?;
        let (source, key, root) = (self.source(), self.key(), self.left_out_root());
        let (root_bounds, target) = (self.root_bounds(&mut claims.list), self.target());
        let (checks, claims) = (&claims.checks, self.with_upcast(claims.value()));
        let route = quote_spanned! {generated_at(&self.target.spelled)=>
            let __rootcast_route = __rootcast::Route(__rootcast_key, __rootcast_root).__rootcast_route();
        };
        // As the scrutinee, the pointer is outside every block here, and its temporaries live to
        // the end of the caller's statement.
        let (library, pointer, call) = (&self.library, self.pointer(), self.call());
        Ok(quote! {
            match #pointer {
                __rootcast_pointer => {
                    use #library::{self as __rootcast, fallbacks::*};
                    #source #key #root
                    let (__rootcast_pointer, __rootcast_source, __rootcast_object, __rootcast_key) =
                        __rootcast::once_inferred(
                            (__rootcast_root, __rootcast_object),
                            (__rootcast_pointer, __rootcast_source, __rootcast_object, __rootcast_key),
                        );
                    #route #root_bounds #target #checks
                    let __rootcast_claims = #claims;
                    #call
                }
            }
        })
    }

    /// The pointer expression. A place is reborrowed if it holds a `&mut`.
    fn pointer(&self) -> TokenStream {
        let (library, pointer) = (&self.library, &self.pointer);
        if !is_place(pointer) {
            return quote!((#pointer));
        }
        quote_spanned! {generated_at(pointer)=>
            { use #library::Reborrow as _; (#pointer).__rootcast_reborrow() }
        }
    }

    /// Binds `__rootcast_source`, `__rootcast_object`, `__rootcast_tag`, and a written root.
    fn source(&self) -> TokenStream {
        let root = match self.root.as_ref().map(|root| &root.spelled) {
            Some(root) => quote_spanned! {generated_at(root)=>
                let __rootcast_root = __rootcast::Witness::<#root>::IT;
                let (__rootcast_root, __rootcast_tag) = __rootcast::root(__rootcast_root);
            },
            None => quote! {
                let (__rootcast_root, __rootcast_tag) =
                    (__rootcast::Witness::<()>::IT, __rootcast::Witness::IT);
            },
        };
        quote_spanned! {generated_at(&self.pointer)=>
            #root
            let __rootcast_source = __rootcast::pointee(&__rootcast_pointer, __rootcast_tag, __rootcast_root);
            let __rootcast_source = __rootcast_source.__rootcast_source();
            let __rootcast_object = __rootcast::object(__rootcast_source);
        }
    }

    /// Binds `__rootcast_key`, and `__rootcast_family` for a trait object.
    fn key(&self) -> TokenStream {
        let key = &self.target.spelled;
        let written_key = quote!(let __rootcast_key = __rootcast::Witness::<#key>::IT;);
        let Some(object) = &self.target.object else { return written_key };
        let (family, auto_traits) = (family(object), auto_traits(object));
        let at_static = quote!(__rootcast::at_static(__rootcast_family));
        let is_bare = object.has_no_arguments();
        // Lifetimes have no hygiene, so arguments could name the family's own. Written outside it,
        // they cannot. A macro could name it in one copy alone, and `target` sees to that.
        let key = match (object.auto_traits.is_empty(), is_bare) {
            (true, true) => quote!(let __rootcast_key = #at_static;),
            (true, false) => {
                quote!(#written_key __rootcast::same_type(#at_static, __rootcast_key);)
            }
            (false, _) => quote! {
                #written_key
                __rootcast::same_trait(#at_static, __rootcast_key, |__rootcast_raw| __rootcast_raw);
            },
        };
        quote!(let __rootcast_family = #family; #key #auto_traits)
    }

    fn left_out_root(&self) -> Option<TokenStream> {
        self.root.is_none().then(|| {
            quote_spanned! {generated_at(&self.pointer)=>
                __rootcast::LeftOut(__rootcast_object, __rootcast_key, __rootcast_tag).__rootcast_hint();
                let __rootcast_root = __rootcast_tag.only_root(__rootcast_object);
            }
        })
    }

    /// Checks what follows the root's trait, as in `in dyn Root + 'static`, of the source.
    fn root_bounds(&self, claims: &mut Vec<TokenStream>) -> Option<TokenStream> {
        let root = self.root.as_ref()?.object.as_ref()?;
        let mut checks = auto_traits(root);
        if let Some(bound) = &root.bound {
            checks.extend(self.bounded(bound));
            if is_static(bound) {
                claims.push(quote!(__rootcast::ObjectIsStatic));
            }
        }
        Some(checks)
    }

    /// Binds `__rootcast_bound` to the proof that the source's object outlives `bound`.
    fn bounded(&self, bound: &Lifetime) -> TokenStream {
        let span = generated_at(&self.pointer);
        let proof = quote_spanned! {span=>
            __rootcast::bound_of(__rootcast_object, __rootcast::MaybeRoot(__rootcast_object).__rootcast_bound())
        };
        quote_spanned!(span=> let __rootcast_bound: __rootcast::Bounded<#bound, _> = #proof;)
    }

    /// Binds `__rootcast_target`.
    fn target(&self) -> TokenStream {
        let bound = self.target.object.as_ref().map(|object| object.bound.clone());
        let bounded = match (bound.map(|bound| bound.unwrap_or_else(|| named("_"))), self.kind) {
            (None, Kind::Unchecked) => {
                return quote! {
                    let __rootcast_target = unsafe { __rootcast::assume_target(__rootcast_object, __rootcast_key) };
                };
            }
            (None, _) => {
                return quote_spanned! {generated_at(&self.target.spelled)=>
                    let __rootcast_target = __rootcast::WithoutDyn(__rootcast_object, __rootcast_key, __rootcast_root)
                        .__rootcast_target();
                };
            }
            (Some(bound), Kind::Unchecked) => quote! {
                let __rootcast_bound: __rootcast::Bounded<#bound, _> =
                    unsafe { __rootcast::assume_outlives(__rootcast_object) };
            },
            (Some(bound), _) => self.bounded(&bound),
        };
        let same_arguments = has_macro(&self.target.spelled).then(|| {
            quote!(__rootcast::same_arguments(__rootcast_family, &__rootcast_target, |__rootcast_raw| __rootcast_raw);)
        });
        quote! {
            #bounded
            let __rootcast_target =
                unsafe { __rootcast::object_target(__rootcast_family, __rootcast_key, __rootcast_bound) };
            #same_arguments
        }
    }

    /// Whether this may be `to dyn Any in dyn Any`, for which there is no entry.
    pub fn needs_upcast(&self) -> bool {
        let is_any = |it: &Written| it.object.as_ref().is_some_and(|object| object.name() == "Any");
        is_any(&self.target) && self.root.as_ref().is_some_and(is_any)
    }

    /// Adds a coercion to the claims of such a cast.
    fn with_upcast(&self, claims: TokenStream) -> TokenStream {
        if !self.needs_upcast() {
            return claims;
        }
        // SAFETY: the closure only coerces.
        quote! {
            unsafe {
                __rootcast::upcasting(#claims, (__rootcast_object, __rootcast_root), |__rootcast_raw| __rootcast_raw)
            }
        }
    }

    fn call(&self) -> TokenStream {
        let span = generated_at(&self.pointer);
        let function =
            Ident::new(if self.kind == Kind::Explain { "rehearse" } else { "cast" }, span);
        let call = quote_spanned! {span=>
            __rootcast::#function(
                __rootcast_pointer,
                __rootcast_source,
                (__rootcast_root, __rootcast_key),
                __rootcast_target,
                __rootcast_route,
                __rootcast_claims,
            )
        };
        match self.kind {
            Kind::Plain => quote!(__rootcast::plain(unsafe { #call })),
            Kind::Explain => quote!(__rootcast::explanation(unsafe { #call })),
            Kind::Try => quote!(unsafe { #call }),
            Kind::Unchecked => quote!(__rootcast::unchecked_cast(); unsafe { #call }),
        }
    }
}

pub fn is_place(expression: &Expr) -> bool {
    match expression {
        Expr::Group(group) => is_place(&group.expr),
        Expr::Paren(paren) => is_place(&paren.expr),
        Expr::Unary(unary) => matches!(unary.op, syn::UnOp::Deref(_)),
        other => matches!(other, Expr::Path(_) | Expr::Field(_) | Expr::Index(_) | Expr::Macro(_)),
    }
}

/// The witness of the trait object at every object bound.
fn family(object: &Object) -> TokenStream {
    let bound = Lifetime::new("'__rootcast_object", last_span(&object.principal));
    let object = object.with_bound(&bound);
    quote!(__rootcast::Witness::<dyn for<#bound> __rootcast::Family<#bound, Object = #object>>::IT)
}

/// Checks that each of the object's further traits is an auto trait, and that the source has it.
pub fn auto_traits(object: &Object) -> TokenStream {
    let check = |auto_trait| {
        quote_spanned! {generated_at(auto_trait)=>
            {
                let _ = __rootcast::Witness::<dyn __rootcast::AutoTraits + #auto_trait>::IT;
                fn the_source_must_have<Source: ?__rootcast::Sized + #auto_trait>(_: __rootcast::Witness<Source>) {}
                the_source_must_have(__rootcast_object);
            }
        }
    };
    object.auto_traits.iter().map(check).collect()
}
