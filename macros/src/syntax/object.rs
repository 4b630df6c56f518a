//! A trait object type, split into its trait, its auto traits and its object bound.

use crate::library::Library;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::{
    Error, GenericArgument, Lifetime, Path, PathArguments, Result, ReturnType, Token, TraitBound,
    Type, TypeParamBound, TypeTraitObject,
};

/// The split is a guess from these names. Whatever relies on it has the compiler check it.
const AUTO_TRAITS: [&str; 5] = ["Send", "Sync", "Unpin", "UnwindSafe", "RefUnwindSafe"];

fn is_auto(part: &TraitBound) -> bool {
    let last = part.path.segments.last();
    last.is_some_and(|last| AUTO_TRAITS.iter().any(|name| last.ident == name))
}

#[derive(Clone)]
pub struct Object {
    dyn_token: Token![dyn],
    pub principal: TraitBound,
    pub auto_traits: Vec<TraitBound>,
    pub bound: Option<Lifetime>,
}

impl Object {
    pub fn of_trait(path: Path) -> Self {
        let principal = TraitBound {
            paren_token: None,
            lifetimes: None,
            modifiers: Default::default(),
            maybe: None,
            path,
        };
        Self::bare(principal)
    }

    pub fn bare(mut principal: TraitBound) -> Self {
        let last = principal.path.segments.last_mut().map(|last| &mut last.arguments);
        if let Some(PathArguments::Parenthesized(signature)) = last {
            enclose_output(&mut signature.output);
        }
        let dyn_token = Token![dyn](crate::library::generated_at(&principal));
        Self { dyn_token, principal, auto_traits: Vec::new(), bound: None }
    }

    /// `None` for a type that is not written with `dyn`.
    pub fn of_type(ty: &Type) -> Result<Option<Self>> {
        match ungrouped(ty) {
            Type::TraitObject(object) => Self::split(object).map(Some),
            _ => Ok(None),
        }
    }

    fn split(object: &TypeTraitObject) -> Result<Self> {
        let (mut traits, mut bound) = (Vec::new(), None);
        for part in &object.bounds {
            match part {
                TypeParamBound::Trait(part) if part.maybe.is_none() => traits.push(part.clone()),
                TypeParamBound::Lifetime(lifetime) if bound.is_none() => {
                    bound = Some(lifetime.clone())
                }
                _ => return Err(Error::new_spanned(part, "expected a trait, or one lifetime")),
            }
        }
        if traits.is_empty() {
            return Err(Error::new_spanned(object, "expected a trait"));
        }
        let mut split =
            Self::bare(traits.remove(traits.iter().position(|part| !is_auto(part)).unwrap_or(0)));
        // The keyword is rootcast's own. In edition 2015, the user's could start a path, as in `dyn ::Name`.
        if let Some(written) = object.dyn_token {
            split.dyn_token.span = split.dyn_token.span.located_at(written.span);
        }
        Ok(Self { auto_traits: traits, bound, ..split })
    }

    /// Whether the trait is a path and nothing more.
    pub fn has_no_arguments(&self) -> bool {
        let TraitBound { lifetimes, path, .. } = &self.principal;
        lifetimes.is_none() && path.segments.iter().all(|part| part.arguments.is_none())
    }

    /// The last segment of the trait's path.
    pub fn name(&self) -> String {
        self.principal.path.segments.last().map(|last| last.ident.to_string()).unwrap_or_default()
    }

    /// `dyn Trait`, with no auto trait and no bound.
    pub fn principal_type(&self) -> Type {
        let bounds = Punctuated::from_iter([TypeParamBound::Trait(self.principal.clone())]);
        Type::TraitObject(TypeTraitObject {
            attrs: Vec::new(),
            dyn_token: Some(self.dyn_token),
            bounds,
        })
    }

    /// How many of the lifetimes written in the trait, from the first, are its own arguments.
    pub fn lifetime_arguments(&self) -> usize {
        let last = self.principal.path.segments.last().map(|last| &last.arguments);
        match (&self.principal.lifetimes, last) {
            (None, Some(PathArguments::AngleBracketed(list))) => {
                list.args.iter().take_while(|it| matches!(it, GenericArgument::Lifetime(_))).count()
            }
            _ => 0,
        }
    }

    /// Whether the trait binds lifetimes, by `for<..>` or as `Fn(..)` does, and may hold a macro.
    pub fn has_macro_under_binder(&self) -> bool {
        let last = self.principal.path.segments.last().map(|last| &last.arguments);
        let binds = self.principal.lifetimes.is_some()
            || matches!(last, Some(PathArguments::Parenthesized(_)));
        binds && super::has_macro(&self.principal)
    }

    /// `dyn Trait + Auto + 'bound`.
    pub fn with_bound(&self, bound: &impl ToTokens) -> TokenStream {
        let (ty, auto_traits) = (self.principal_type(), &self.auto_traits);
        quote!(#ty #(+ #auto_traits)* + #bound)
    }
}

/// Puts parentheses round a trait object that ends a signature, as in `Fn() -> &'static dyn Trait`. A `+`
/// after it would be ambiguous.
fn enclose_output(output: &mut ReturnType) {
    fn enclose(ty: &mut Type) {
        match ty {
            Type::Group(group) => enclose(&mut group.elem),
            Type::Reference(reference) => enclose(&mut reference.elem),
            Type::Ptr(pointer) => enclose(&mut pointer.elem),
            Type::FnPtr(function) => enclose_output(&mut function.output),
            Type::TraitObject(object) => {
                *ty = syn::parse_quote_spanned!(crate::library::generated_at(object)=> (#object));
            }
            _ => {}
        }
    }

    if let ReturnType::Type(_, ty) = output {
        enclose(ty);
    }
}

/// Parses a trait in a list, with or without `dyn`.
impl Parse for Object {
    fn parse(input: ParseStream) -> Result<Self> {
        let span = input.span();
        let expected = || Error::new(span, "expected a trait, such as `Click` or `dyn Click`");
        let ahead = input.fork();
        // Without `dyn`, `Fn(..)` is a bound but no type.
        let ty: Type = match ahead.parse::<Path>() {
            Ok(_) if ahead.peek(syn::token::Paren) => {
                return input.parse().map(Self::bare).map_err(|_| expected());
            }
            _ => input.parse().map_err(|_| expected())?,
        };
        match ungrouped(&ty) {
            Type::Path(path) if path.qself.is_none() => Ok(Self::of_trait(path.path.clone())),
            ty => Self::of_type(ty)?.ok_or_else(expected),
        }
    }
}

/// Parses what follows `in`.
pub fn parse_root(input: ParseStream) -> Result<Type> {
    let span = input.span();
    input.parse().map_err(|_| Error::new(span, "expected the root after `in`, as in `in dyn Root`"))
}

/// The type inside any parentheses, and inside the invisible ones of a `$ty` fragment.
pub fn ungrouped(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => ungrouped(&group.elem),
        Type::Paren(paren) => ungrouped(&paren.elem),
        ty => ty,
    }
}

/// The trait object `unbounded` at every object bound.
pub fn family(library: &Library, unbounded: &impl ToTokens, bound: &Lifetime) -> TokenStream {
    quote!(dyn for<#bound> #library::Family<#bound, Object = #unbounded + #bound>)
}
