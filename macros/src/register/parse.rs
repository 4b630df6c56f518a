//! Parses `#[cast_impl]`, `#[derive(Castable)]` and `register!`.

use super::model::{Draft, Role};
use crate::library::{Library, inherited};
use crate::options::{Grammar, Options, report};
use crate::syntax::{
    Object, free_lifetimes, is_elided, is_static, make_explicit, named, parse_root, replace_self,
    ungrouped,
};
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::parse::{ParseStream, Parser};
use syn::visit_mut::VisitMut;
use syn::{
    DeriveInput, Error, Generics, ImplItem, ItemImpl, Path, PathArguments, PathSegment, Result,
    Token, Type, parse_quote,
};

pub fn cast_impl(arguments: TokenStream, item: TokenStream) -> TokenStream {
    if let Some(alternatives) = crate::conditional::split(Grammar::CastImpl, &arguments, &item) {
        return alternatives;
    }
    let mut options = Options::default();
    let error = report(options.read(Grammar::CastImpl, arguments));
    let entries = draft_of_impl(options, item.clone())
        .and_then(Draft::expand)
        .unwrap_or_else(Error::into_compile_error);
    quote!(#item #entries #error)
}

fn draft_of_impl(options: Options, item: TokenStream) -> Result<Draft> {
    let misplaced = "`#[cast_impl]` goes on the impl of a trait: `impl Trait for Type`";
    let item: ItemImpl = syn::parse2(item).map_err(|_| Error::new(Span::call_site(), misplaced))?;
    let (Some((path, _)), None) = (&item.trait_, item.modifiers.polarity) else {
        return Err(Error::new_spanned(&item.self_ty, misplaced));
    };
    // Each `Self` must stand for the same lifetimes, so they are named before it is replaced.
    let (mut member, mut generics) = ((*item.self_ty).clone(), item.generics.clone());
    make_explicit(&mut member, &mut generics)?;
    let mut path = path.clone();
    let projection = |path: &Path, name: &PathSegment| -> Type {
        let mut segments = path.clone();
        segments.segments.push(name.clone());
        let qself = syn::QSelf {
            lt_token: Default::default(),
            ty: Box::new(member.clone()),
            position: path.segments.len(),
            as_token: Some(Default::default()),
            gt_token: Default::default(),
        };
        Type::Path(syn::TypePath { attrs: Vec::new(), qself: Some(qself), path: segments })
    };
    let written = path.clone();
    replace_self(&member, &|name| projection(&written, name)).visit_path_mut(&mut path);
    let associated = |name: &PathSegment| projection(&path, name);

    let mut own = path.clone();
    let mut attributes = inherited(&item.attrs);
    for item in &item.items {
        match item {
            ImplItem::Type(item) if is_in_objects(&item.generics) => {
                bind(&mut own, &item.ident, item.ty.clone())?;
            }
            _ => {}
        }
    }
    // A binding that the trait's objects lack would make a target that no cast names.
    if item.items.iter().any(|item| matches!(item, ImplItem::Type(_))) {
        attributes.extend(quote! {
            #[deny(unused_associated_type_bounds, reason = "repeat `where Self: Sized` on this type")]
        });
    }
    let mut draft = Draft {
        library: options.library(),
        attributes,
        generics,
        member: member.clone(),
        targets: [(Object::of_trait(own), Role::Impl)]
            .into_iter()
            .chain(options.traits.into_iter().map(|also| (also, Role::Also)))
            .collect(),
        root: options.root,
    };
    draft.visit(&mut replace_self(&member, &associated));
    Ok(draft)
}

/// Whether an associated type with these generics is part of the trait's object type.
pub fn is_in_objects(generics: &Generics) -> bool {
    let this = syn::Ident::new("Self", Span::call_site());
    let sized = syn::Ident::new("Sized", Span::call_site());
    let mentions = |ident| crate::syntax::mentions_ident(&generics.where_clause, ident);
    generics.params.is_empty() && !(mentions(&this) && mentions(&sized))
}

/// Adds `name = ty` to the trait's arguments.
fn bind(path: &mut Path, name: &syn::Ident, mut ty: Type) -> Result<()> {
    // A binding has no default object bound where the trait has a lifetime.
    if let Some(object) = Object::of_type(&ty)?.filter(|object| object.bound.is_none()) {
        ty = syn::parse2(object.with_bound(&named("static")))?;
    }
    let Some(last) = path.segments.last_mut() else { return Ok(()) };
    if last.arguments.is_none() {
        last.arguments = PathArguments::AngleBracketed(parse_quote!(<>));
    }
    let PathArguments::AngleBracketed(arguments) = &mut last.arguments else {
        return Err(Error::new_spanned(last, "expected `Trait<..>`"));
    };
    let binding =
        syn::AssocType { ident: name.clone(), generics: None, eq_token: Default::default(), ty };
    arguments.args.push(syn::GenericArgument::AssocType(binding));
    Ok(())
}

pub fn castable(item: TokenStream) -> TokenStream {
    draft_of_derive(item).and_then(Draft::expand).unwrap_or_else(Error::into_compile_error)
}

fn draft_of_derive(item: TokenStream) -> Result<Draft> {
    let item: DeriveInput = syn::parse2(item)?;
    let usage = "list the root and the other traits: `#[castable(Root, Trait, ..)]`";
    let mut options = Options::default();
    for attribute in item.attrs.iter().filter(|attribute| attribute.path().is_ident("castable")) {
        let list =
            attribute.meta.require_list().map_err(|_| Error::new_spanned(attribute, usage))?;
        options.read(Grammar::Castable, list.tokens.clone())?;
    }
    if options.traits.is_empty() {
        return Err(Error::new_spanned(&item.ident, usage));
    }
    let (name, (_, arguments, _)) = (&item.ident, item.generics.split_for_impl());
    let member: Type = syn::parse2(quote!(#name #arguments))?;
    let mut draft = Draft {
        library: options.library(),
        attributes: inherited(&item.attrs),
        generics: item.generics.clone(),
        member: member.clone(),
        targets: options.traits.into_iter().map(|listed| (listed, Role::Castable)).collect(),
        root: None,
    };
    draft.visit(&mut replace_self(&member, &|name| Type::Verbatim(quote!(<#member>::#name))));
    Ok(draft)
}

/// `register!(Type => dyn A, dyn B)`, optionally ending in `in dyn Root` and `where 'b: 'a`.
pub fn list(input: TokenStream) -> TokenStream {
    draft_of_list.parse2(input).and_then(Draft::expand).unwrap_or_else(Error::into_compile_error)
}

fn draft_of_list(input: ParseStream) -> Result<Draft> {
    let usage =
        |error: Error| Error::new(error.span(), "expected `register!(Type => dyn Trait, ..)`");
    let library: Library = input.parse()?;
    let member: Type = input.parse().map_err(usage)?;
    input.parse::<Token![=>]>().map_err(usage)?;
    let mut targets = vec![(input.parse::<Object>()?, Role::Extra)];
    let at_end = || input.is_empty() || input.peek(Token![in]) || input.peek(Token![where]);
    while !at_end() {
        input.parse::<Token![,]>().map_err(usage)?;
        if !at_end() {
            targets.push((input.parse()?, Role::Extra));
        }
    }
    let root = input.parse::<Option<Token![in]>>()?.map(|_| parse_root(input)).transpose()?;
    let mut generics = Generics { where_clause: input.parse()?, ..Generics::default() };
    if let Type::TraitObject(_) = ungrouped(&member) {
        return Err(Error::new_spanned(member, "expected a concrete type before `=>`"));
    }
    // Nothing declares the lifetimes, so the registration holds for every choice of them.
    let types = targets.iter().map(|(object, _)| object.principal_type()).chain([member.clone()]);
    for lifetime in types.flat_map(|ty| free_lifetimes(&ty)) {
        let known = generics.lifetimes().any(|known| known.lifetime == lifetime);
        if !(known || is_static(&lifetime) || is_elided(&lifetime)) {
            generics.params.push(syn::GenericParam::Lifetime(syn::LifetimeParam::new(lifetime)));
        }
    }
    Ok(Draft { library, attributes: TokenStream::new(), generics, member, targets, root })
}
