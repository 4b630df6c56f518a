//! The lifetimes that are written in a type, and the footprints that name their positions.

use super::Object;
use crate::library::Library;
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use std::mem::replace;
use syn::visit_mut::{self, VisitMut};
use syn::{BoundLifetimes, Expr, GenericArgument, GenericParam, Lifetime, Type, TypeParamBound};

/// The most lifetimes in one root, impl or cast. `MOST` in rootcast's `borrow/facts.rs` is the same.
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
pub fn map_lifetimes(ty: &mut Type, mut visit: impl FnMut(&mut Lifetime)) {
    visit_free(ty, |lifetime, _| visit(lifetime));
}

/// As [`map_lifetimes`], and says whether the lifetime is an argument of a trait object whose bound
/// is left out, and which stands behind a reference or beside another lifetime.
fn visit_free(ty: &mut Type, visit: impl FnMut(&mut Lifetime, bool)) {
    Free {
        visit,
        bound: Vec::new(),
        in_signature: false,
        has_default: false,
        in_open_object: false,
    }
    .visit_type_mut(ty);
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
    /// Whether the enclosing type may give a trait object its bound.
    has_default: bool,
    in_open_object: bool,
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

impl<F: FnMut(&mut Lifetime, bool)> VisitMut for Free<F> {
    fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
        if !(self.bound.contains(lifetime) || self.in_signature && is_elided(lifetime)) {
            (self.visit)(lifetime, self.in_open_object);
        }
    }

    fn visit_type_reference_mut(&mut self, reference: &mut syn::TypeReference) {
        if !self.in_signature {
            reference.lifetime.get_or_insert_with(|| Lifetime::new("'_", reference.and_token.span));
        }
        let outside = replace(&mut self.has_default, true);
        visit_mut::visit_type_reference_mut(self, reference);
        self.has_default = outside;
    }

    fn visit_angle_bracketed_generic_arguments_mut(
        &mut self,
        list: &mut syn::AngleBracketedGenericArguments,
    ) {
        let has_lifetime = list.args.iter().any(|it| matches!(it, GenericArgument::Lifetime(_)));
        let outside = replace(&mut self.has_default, has_lifetime);
        visit_mut::visit_angle_bracketed_generic_arguments_mut(self, list);
        self.has_default = outside;
    }

    fn visit_type_trait_object_mut(&mut self, object: &mut syn::TypeTraitObject) {
        let has_bound = object.bounds.iter().any(|it| matches!(it, TypeParamBound::Lifetime(_)));
        let outside = replace(&mut self.in_open_object, self.has_default && !has_bound);
        visit_mut::visit_type_trait_object_mut(self, object);
        self.in_open_object = outside;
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
        Ok(Self::object_or(Object::of_type(&ty)?.as_ref(), ty))
    }

    /// The object, if the type was read as one, and otherwise the type as it is.
    pub fn object_or(object: Option<&Object>, ty: Type) -> Self {
        object.map_or_else(|| Self::plain(ty), Self::object)
    }

    /// Whether the two are written alike. Each crate's `$crate` prints the same, so it never is.
    pub fn looks_like(&self, other: &Self) -> bool {
        let text = self.to_token_stream().to_string();
        !text.contains("$crate") && text == other.to_token_stream().to_string()
    }

    /// The type without its projections, whose results may hold none of their lifetimes.
    pub fn without_projections(&self) -> Self {
        Self { ty: super::without_projections(&self.ty, &Default::default()), ..*self }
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

    /// Fresh lifetimes for a binder, and the type with those in the place of its own.
    pub fn with_bound_lifetimes(&self) -> (Vec<Lifetime>, Self) {
        let bound = self.map(|ordinal, _| named(&format!("__rootcast_place_{ordinal}")));
        (bound.lifetimes(), bound)
    }

    /// The type with each written lifetime bound, as a function of them all. The compiler checks
    /// that it gives this very type back at the lifetimes that were written.
    pub fn pattern(&self, library: &Library) -> TokenStream {
        let (binder, _) = self.with_bound_lifetimes();
        let (mut pattern, mut names) = (self.clone(), binder.iter());
        // In `&'b dyn Lives<'static>`, binding the `'static` would change the object bound to `'b`.
        visit_free(&mut pattern.ty, |lifetime, may_be_bound_of_object| {
            let stays = may_be_bound_of_object && is_static(lifetime);
            if let Some(name) = names.next().filter(|_| !stays) {
                *lifetime = name.clone();
            }
        });
        let arguments = lifetime_tuple(library, &binder);
        quote!(dyn for<#(#binder),*> #library::Instance<#arguments, Type = #pattern> + 'static)
    }

    /// The type that selects, from the [pattern](Self::pattern), the lifetimes that are `chosen`.
    pub fn choice(
        &self,
        library: &Library,
        chosen: impl Fn(usize, &Lifetime) -> bool,
    ) -> TokenStream {
        let marker = named("__rootcast_place");
        let value = |(ordinal, lifetime): (usize, &Lifetime)| match chosen(ordinal, lifetime) {
            true => marker.clone(),
            false => named("static"),
        };
        let values: Vec<Lifetime> = self.lifetimes().iter().enumerate().map(value).collect();
        let values = lifetime_tuple(library, &values);
        quote!(dyn for<#marker> #library::Instance<#library::Lt<#marker>, Type = #values>)
    }
}

/// The lifetimes as one type.
pub fn lifetime_tuple(library: &Library, lifetimes: &[Lifetime]) -> TokenStream {
    quote!((#(#library::Lt<#lifetimes>,)*))
}

impl ToTokens for Spelled {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.ty.to_tokens(tokens);
        if self.is_object {
            tokens.extend(quote::quote_spanned!(crate::library::last_span(&self.ty)=> + 'static));
        }
    }
}
