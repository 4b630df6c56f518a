//! Parses `#[cast_impl]`, `#[derive(Castable)]` and `register!`.

use super::model::{Draft, Role};
use super::sized;
use super::this::take_bindings;
use crate::library::{Library, inherited, name_of};
use crate::options::{Grammar, Options, report};
use crate::relay::{as_derived, is_deprecated};
use crate::syntax::{
    Object, free_lifetimes, is_elided, is_static, make_explicit, named, parse_root, ungrouped,
};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use syn::parse::{ParseStream, Parser};
use syn::{
    DeriveInput, Error, Generics, Ident, ImplItem, ItemImpl, Path, PathArguments, Result, Token,
    Type, parse_quote,
};

pub fn cast_impl(arguments: TokenStream, mut item: TokenStream) -> TokenStream {
    if let Some(alternatives) = crate::conditional::split(Grammar::CastImpl, &arguments, &item) {
        return alternatives;
    }
    let mut options = Options::default();
    let error = report(options.read(Grammar::CastImpl, arguments));
    let misplaced = "`#[cast_impl]` goes on the impl of a trait: `impl Trait for Type`";
    let expand = || {
        let mut parsed: ItemImpl =
            syn::parse2(item.clone()).map_err(|_| Error::new(Span::call_site(), misplaced))?;
        let library = options.library();
        if let Some(rejected) = sized::rejected(&parsed, &library) {
            item = rejected;
            return Ok(TokenStream::new());
        }
        let draft = draft_of_impl(library, &parsed, options.traits, options.root, misplaced)?;
        if let Some(sized) = sized::assumption(&draft.member, &draft.generics, &draft.library) {
            parsed.generics.make_where_clause().predicates.push(sized);
            item = quote!(#parsed);
        }
        Draft { is_on_impl: true, ..draft }.expand()
    };
    let entries = expand().unwrap_or_else(Error::into_compile_error);
    quote!(#item #entries #error)
}

/// `misplaced` is the error for an impl of no trait.
fn draft_of_impl(
    library: Library,
    item: &ItemImpl,
    also: Vec<Object>,
    root: Option<Type>,
    misplaced: &str,
) -> Result<Draft> {
    let (Some((path, _)), None) = (&item.trait_, item.modifiers.polarity) else {
        return Err(Error::new_spanned(&item.self_ty, misplaced));
    };
    // Each `Self` must stand for the same lifetimes, so they are named before it is replaced.
    let (mut member, mut generics) = ((*item.self_ty).clone(), item.generics.clone());
    make_explicit(&mut member, &mut generics)?;
    let mut own = Type::Path(syn::TypePath { attrs: Vec::new(), qself: None, path: path.clone() });
    make_explicit(&mut own, &mut generics)?;
    let Type::Path(syn::TypePath { path: mut own, .. }) = own else { unreachable!() };

    let (mut defined, mut attributes) = (take_bindings(&mut own.clone()), inherited(&item.attrs));
    for item in &item.items {
        let ImplItem::Type(item) = item else { continue };
        defined.push(item.ident.clone());
        if is_in_objects(&item.generics) {
            bind(&mut own, &item.ident, item.ty.clone())?;
            attributes.extend(inherited(&item.attrs));
        }
    }
    // A binding that the trait's objects lack would make a target that no cast names. One of a
    // deprecated type warns, where the impl does not; `allow(deprecated)` would break a `forbid`.
    if !defined.is_empty() {
        attributes.extend(quote! {
            #[allow(forbidden_lint_groups)]
            #[allow(warnings)]
            #[deny(unused_associated_type_bounds, reason = "repeat `where Self: Sized` on this type")]
        });
    }
    let also = also.into_iter().map(|also| (also, Role::Also));
    let targets = [(Object::of_trait(own), Role::Impl)].into_iter().chain(also).collect();
    let mut draft = Draft { attributes, generics, root, ..Draft::new(library, member, targets) };
    draft.resolve_self(&defined);
    Ok(draft)
}

/// Whether an associated type with these generics is part of the trait's object type.
pub fn is_in_objects(generics: &Generics) -> bool {
    let this = Ident::new("Self", Span::call_site());
    let sized = Ident::new("Sized", Span::call_site());
    let mentions = |ident| crate::syntax::mentions_ident(&generics.where_clause, ident);
    generics.params.is_empty() && !(mentions(&this) && mentions(&sized))
}

/// Adds `name = ty` to the trait's arguments.
fn bind(path: &mut Path, name: &Ident, mut ty: Type) -> Result<()> {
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
    let expand = |mut item: DeriveInput| {
        // The compiler does not warn of a deprecated name that a derive wrote.
        if is_deprecated(&item.attrs) {
            item = syn::parse2(as_derived(quote!(#item)))?;
        }
        draft_of_derive(&item)?.expand()
    };
    syn::parse2(item).and_then(expand).unwrap_or_else(Error::into_compile_error)
}

fn draft_of_derive(item: &DeriveInput) -> Result<Draft> {
    let usage = "list the root and the other traits: `#[castable(Root, Trait, ..)]`";
    let mut options = Options::default();
    for attribute in
        item.attrs.iter().filter(|attribute| name_of(attribute).is_some_and(|it| it == "castable"))
    {
        let list =
            attribute.meta.require_list().map_err(|_| Error::new_spanned(attribute, usage))?;
        options.read(Grammar::Castable, list.tokens.clone())?;
    }
    if options.traits.is_empty() {
        return Err(Error::new_spanned(&item.ident, usage));
    }
    let (name, (_, arguments, _)) = (&item.ident, item.generics.split_for_impl());
    let member = syn::parse2(quote!(#name #arguments))?;
    let targets = options.traits.drain(..).map(|listed| (listed, Role::Castable)).collect();
    let mut draft = Draft {
        attributes: inherited(&item.attrs),
        generics: item.generics.clone(),
        ..Draft::new(options.library(), member, targets)
    };
    draft.resolve_self(&[]);
    Ok(draft)
}

/// Either form of `register!`.
pub fn list(input: TokenStream) -> TokenStream {
    let draft = |input: ParseStream| {
        let library: Library = input.parse()?;
        if input.peek(Token![impl]) || input.peek(Token![unsafe]) || input.peek(Token![#]) {
            draft_of_header(library, input)
        } else {
            draft_of_list(library, input)
        }
    };
    draft.parse2(input).and_then(Draft::expand).unwrap_or_else(Error::into_compile_error)
}

/// `impl<..> Trait for Type where ..`, optionally with a body of associated types, then
/// `=> dyn A, dyn B` and `in dyn Root`.
///
/// Nothing ties this header to the real impl, and nothing need: each entry is checked under the
/// header's bounds alone, and a root is implemented only where its registration applies.
fn draft_of_header(library: Library, input: ParseStream) -> Result<Draft> {
    let usage = "expected `register!(impl Trait for Type => dyn Other, ..)`";
    let mut header = TokenStream::new();
    while !(input.is_empty() || input.peek(Token![=>]) || input.peek(Token![in])) {
        header.extend([input.parse::<TokenTree>()?]);
    }
    let item: ItemImpl = syn::parse2(header.clone())
        .or_else(|_| syn::parse2(quote!(#header {})))
        .map_err(|error| Error::new(error.span(), usage))?;
    let is_bare_type = |item: &ImplItem| matches!(item, ImplItem::Type(ty) if ty.attrs.is_empty());
    if let Some(other) = item.items.iter().find(|item| !is_bare_type(item)) {
        let message = "`register!` does not write the impl; repeat only each `type Name = ..;`";
        return Err(Error::new_spanned(other, message));
    }
    let also = match input.parse::<Option<Token![=>]>>()? {
        Some(_) => targets(input, usage)?,
        None => Vec::new(),
    };
    let root = input.parse::<Option<Token![in]>>()?.map(|_| parse_root(input)).transpose()?;
    if input.peek(Token![where]) {
        return Err(input.error("the `where` clause of `register!(impl ..)` goes before `=>`"));
    }
    draft_of_impl(library, &item, also, root, usage)
}

/// The traits after `=>`, of which there is at least one.
fn targets(input: ParseStream, usage: &str) -> Result<Vec<Object>> {
    let mut targets = vec![input.parse()?];
    let at_end = || input.is_empty() || input.peek(Token![in]) || input.peek(Token![where]);
    while !at_end() {
        input.parse::<Token![,]>().map_err(|error| Error::new(error.span(), usage))?;
        if !at_end() {
            targets.push(input.parse()?);
        }
    }
    Ok(targets)
}

/// `Type => dyn A, dyn B`, optionally ending in `in dyn Root` and `where 'b: 'a`.
fn draft_of_list(library: Library, input: ParseStream) -> Result<Draft> {
    let usage = "expected `register!(Type => dyn Trait, ..)`";
    let expected = |error: Error| Error::new(error.span(), usage);
    let mut member: Type = input.parse().map_err(expected)?;
    input.parse::<Token![=>]>().map_err(expected)?;
    let targets: Vec<_> = targets(input, usage)?.into_iter().map(|it| (it, Role::Extra)).collect();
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
    make_explicit(&mut member, &mut generics)?;
    let mut draft = Draft { generics, root, ..Draft::new(library, member, targets) };
    draft.resolve_self(&[]);
    Ok(draft)
}
