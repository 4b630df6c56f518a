//! The lifetimes that are written in a type, and the footprints that name their positions.

use super::Object;
use crate::library::Library;
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{BoundLifetimes, Expr, GenericParam, Lifetime, Type};

/// The most lifetimes in one root, impl or cast. `MOST` in rootcast's `lifetimes.rs` is the same.
pub const MOST_LIFETIMES: usize = 16;

pub fn named(name: &str) -> Lifetime {
    Lifetime::new(&format!("'{name}"), Span::call_site())
}

pub fn is_static(lifetime: &Lifetime) -> bool {
    lifetime.ident == "static"
}

pub fn is_elided(lifetime: &Lifetime) -> bool {
    lifetime.ident == "_"
}

/// Visits each lifetime that no `for<..>`, `fn(..)` or `Fn(..)` within the type binds.
/// A reference with no lifetime is first given `'_`.
pub fn map_lifetimes(ty: &mut Type, visit: impl FnMut(&mut Lifetime)) {
    Free { visit, bound: Vec::new(), in_signature: false }.visit_type_mut(ty);
}

pub fn free_lifetimes(ty: &Type) -> Vec<Lifetime> {
    let mut found = Vec::new();
    map_lifetimes(&mut ty.clone(), |lifetime| found.push(lifetime.clone()));
    found
}

struct Free<F> {
    visit: F,
    bound: Vec<Lifetime>,
    in_signature: bool,
}

impl<F> Free<F> {
    fn scope(
        &mut self,
        binder: Option<BoundLifetimes>,
        signature: bool,
        inside: impl FnOnce(&mut Self),
    ) {
        let outside = (self.bound.len(), self.in_signature);
        for parameter in binder.into_iter().flat_map(|binder| binder.lifetimes) {
            if let GenericParam::Lifetime(parameter) = parameter {
                self.bound.push(parameter.lifetime);
            }
        }
        self.in_signature |= signature;
        inside(self);
        self.bound.truncate(outside.0);
        self.in_signature = outside.1;
    }
}

impl<F: FnMut(&mut Lifetime)> VisitMut for Free<F> {
    fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
        if !(self.bound.contains(lifetime) || self.in_signature && is_elided(lifetime)) {
            (self.visit)(lifetime);
        }
    }

    fn visit_type_reference_mut(&mut self, reference: &mut syn::TypeReference) {
        if !self.in_signature {
            reference.lifetime.get_or_insert_with(|| Lifetime::new("'_", reference.and_token.span));
        }
        visit_mut::visit_type_reference_mut(self, reference);
    }

    fn visit_trait_bound_mut(&mut self, bound: &mut syn::TraitBound) {
        self.scope(bound.lifetimes.clone(), false, |this| {
            visit_mut::visit_trait_bound_mut(this, bound)
        });
    }

    fn visit_type_fn_ptr_mut(&mut self, function: &mut syn::TypeFnPtr) {
        self.scope(function.lifetimes.clone(), true, |this| {
            visit_mut::visit_type_fn_ptr_mut(this, function)
        });
    }

    fn visit_parenthesized_generic_arguments_mut(
        &mut self,
        arguments: &mut syn::ParenthesizedGenericArguments,
    ) {
        self.scope(None, true, |this| {
            visit_mut::visit_parenthesized_generic_arguments_mut(this, arguments)
        });
    }

    fn visit_expr_mut(&mut self, _: &mut Expr) {}
}

/// A member, target or root as the tables know it. A trait object has no auto traits and the
/// bound `'static`, which does not count among its lifetimes.
#[derive(Clone)]
pub struct Spelled {
    pub ty: Type,
    is_object: bool,
}

impl Spelled {
    pub fn plain(ty: Type) -> Self {
        Self { ty, is_object: false }
    }

    pub fn object(object: &Object) -> Self {
        Self { ty: object.principal_type(), is_object: true }
    }

    pub fn of_type(ty: Type) -> syn::Result<Self> {
        Ok(Object::of_type(&ty)?.map_or_else(|| Self::plain(ty), |object| Self::object(&object)))
    }

    /// Whether the two are written alike. Each crate's `$crate` prints the same, so it never is.
    pub fn looks_like(&self, other: &Self) -> bool {
        let text = self.to_token_stream().to_string();
        !text.contains("$crate") && text == other.to_token_stream().to_string()
    }

    pub fn lifetimes(&self) -> Vec<Lifetime> {
        free_lifetimes(&self.ty)
    }

    /// The type with each lifetime replaced by what `replace` makes of it and its ordinal.
    pub fn map(&self, mut replace: impl FnMut(usize, &Lifetime) -> Lifetime) -> Self {
        let (mut mapped, mut ordinal) = (self.clone(), 0);
        map_lifetimes(&mut mapped.ty, |lifetime| {
            *lifetime = replace(ordinal, lifetime);
            ordinal += 1;
        });
        mapped
    }

    /// The type that names the positions of place `chosen`, where `place_of` gives each lifetime's
    /// place from its ordinal. It is true of this type only if the compiler finds the type closed.
    ///
    /// `'static` stays free as in that check, since binding it can change a left-out object bound.
    pub fn footprint(
        &self,
        library: &Library,
        place_of: impl Fn(usize, &Lifetime) -> usize,
        chosen: usize,
    ) -> TokenStream {
        let marker = named("__rootcast_place");
        let (mut binder, mut values) = (Vec::new(), Vec::new());
        let pattern = self.map(|ordinal, lifetime| {
            let place = place_of(ordinal, lifetime);
            if place != chosen && is_static(lifetime) {
                return lifetime.clone();
            }
            let name = named(&format!("__rootcast_place_{place}"));
            if !binder.contains(&name) {
                binder.push(name.clone());
                values.push(if place == chosen { marker.clone() } else { named("static") });
            }
            name
        });
        quote! {
            #library::Positions<
                dyn for<#(#binder),*> #library::Instance<(#(#library::Lt<#binder>,)*), Type = #pattern>,
                dyn for<#marker> #library::Instance<#library::Lt<#marker>, Type = (#(#library::Lt<#values>,)*)>,
            >
        }
    }

    /// A type that is `'static` exactly where this one has no lifetime but those written in it.
    pub fn without_lifetimes(&self, library: &Library) -> TokenStream {
        let mut binder = Vec::new();
        let bound = self.map(|_, lifetime| {
            if is_static(lifetime) {
                return lifetime.clone();
            }
            let name =
                named(&format!("__rootcast_bound_{}", syn::ext::IdentExt::unraw(&lifetime.ident)));
            if !binder.contains(&name) {
                binder.push(name.clone());
            }
            name
        });
        quote!(dyn for<#(#binder),*> #library::Shape<#bound> + 'static)
    }
}

impl ToTokens for Spelled {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.ty.to_tokens(tokens);
        if self.is_object {
            tokens.extend(quote::quote_spanned!(crate::library::last_span(&self.ty)=> + 'static));
        }
    }
}
