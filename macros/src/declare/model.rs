//! A trait and its tag, and the ways to spell them.

use crate::library::{Library, generated};
use crate::syntax::{Object, Spelled, mentions_ident, replace_self};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;
use syn::visit_mut::VisitMut;
use syn::{Attribute, GenericParam, Generics, Ident, ItemTrait, TraitItem, parse_quote};

/// A trait and its tag.
pub struct Tagged<'a> {
    pub item: &'a ItemTrait,
    pub library: &'a Library,
    pub is_root: bool,
    /// The associated types that a trait object must name.
    pub associated: Vec<&'a Ident>,
}

impl<'a> Tagged<'a> {
    pub fn new(item: &'a ItemTrait, library: &'a Library, is_root: bool) -> Self {
        let associated = item.items.iter().filter_map(|item| match item {
            TraitItem::Type(ty) if crate::register::is_in_objects(&ty.generics) => Some(&ty.ident),
            _ => None,
        });
        Self { item, library, is_root, associated: associated.collect() }
    }

    /// The attributes of the associated types that generated code names.
    pub fn attributes_of_types(&self) -> Vec<Attribute> {
        let attributes = self.item.items.iter().filter_map(|item| match item {
            TraitItem::Type(ty) if self.associated.contains(&&ty.ident) => Some(&ty.attrs),
            _ => None,
        });
        attributes.flatten().cloned().collect()
    }

    /// The trait's generics, for a generated item to declare.
    fn generics(&self) -> Generics {
        let mut generics = self.item.generics.clone();
        generics.lifetimes_mut().for_each(|it| it.lifetime = generated(&it.lifetime));
        generics
    }

    pub fn tag(&self) -> Ident {
        let kind = if self.is_root { "Root" } else { "Trait" };
        format_ident!("__Rootcast{kind}{}", self.item.ident.unraw(), span = Span::call_site())
    }

    pub fn arguments(&self) -> Vec<TokenStream> {
        let argument = |parameter: &GenericParam| match parameter {
            GenericParam::Lifetime(parameter) => parameter.lifetime.to_token_stream(),
            GenericParam::Type(parameter) => parameter.ident.to_token_stream(),
            GenericParam::Const(parameter) => parameter.ident.to_token_stream(),
        };
        self.item.generics.params.iter().map(argument).collect()
    }

    pub fn tag_type(&self) -> TokenStream {
        let (tag, arguments) = (self.tag(), self.arguments());
        quote!(#tag<#(#arguments),*>)
    }

    /// The trait's parameters, free of all bounds.
    pub fn unbounded(&self) -> Vec<TokenStream> {
        let library = self.library;
        let unbounded = |parameter: &GenericParam| match parameter {
            GenericParam::Lifetime(parameter) => parameter.lifetime.to_token_stream(),
            GenericParam::Type(syn::TypeParam { ident, .. }) => quote!(#ident: ?#library::Sized),
            GenericParam::Const(syn::ConstParam { ident, ty, .. }) => quote!(const #ident: #ty),
        };
        self.generics().params.iter().map(unbounded).collect()
    }

    /// The trait object, with a type for each associated type.
    pub fn object(&self, associated: impl Fn(&Ident) -> TokenStream) -> Spelled {
        let (name, arguments, names) = (&self.item.ident, self.arguments(), &self.associated);
        let types = names.iter().map(|name| associated(name));
        Spelled::object(&Object::of_trait(
            parse_quote!(#name<#(#arguments,)* #(#names = #types),*>),
        ))
    }

    /// The trait object with the associated types of the [implementor](Self::with_implementor).
    pub fn own_object(&self) -> Spelled {
        let (name, arguments) = (&self.item.ident, self.arguments());
        self.object(|associated| quote!(<__Rootcast as #name<#(#arguments),*>>::#associated))
    }

    /// The trait object with a type parameter for each associated type, and those parameters.
    pub fn any_object(&self) -> (Spelled, Vec<GenericParam>) {
        let library = self.library;
        let parameter =
            |name: &Ident| format_ident!("__RootcastType{}", name.unraw()).into_token_stream();
        let parameters = self
            .associated
            .iter()
            .map(|name| parameter(name))
            .map(|name| parse_quote!(#name: ?#library::Sized));
        (self.object(parameter), parameters.collect())
    }

    /// The trait's generics, and one more for a type that implements it and stands in for `Self`.
    pub fn with_implementor(&self) -> Generics {
        let (library, name, arguments) = (self.library, &self.item.ident, self.arguments());
        let mut generics = self.generics();
        replace_self(&parse_quote!(__Rootcast), &|name| parse_quote!(__Rootcast::#name))
            .visit_generics_mut(&mut generics);
        generics.params.push(parse_quote!(__Rootcast: ?#library::Sized + #name<#(#arguments),*>));
        generics
    }

    /// The trait's generics without the bounds that speak of `Self`.
    pub fn without_self(&self) -> Generics {
        let this = Ident::new("Self", Span::call_site());
        let mut generics = self.generics();
        for parameter in generics.type_params_mut() {
            parameter.bounds = parameter
                .bounds
                .iter()
                .filter(|bound| !mentions_ident(bound, &this))
                .cloned()
                .collect();
        }
        if let Some(clause) = &mut generics.where_clause {
            clause.predicates = clause
                .predicates
                .iter()
                .filter(|predicate| !mentions_ident(predicate, &this))
                .cloned()
                .collect();
        }
        generics
    }
}
