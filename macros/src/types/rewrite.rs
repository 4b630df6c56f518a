//! Makes a type mean the same outside its impl, in a header and in a body alike.

use super::{is_elided, map_lifetimes, named, ungrouped};
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::visit_mut::{self, VisitMut};
use syn::{
    Error, Expr, GenericParam, Generics, Ident, LifetimeParam, Result, Type, TypeParamBound,
    parse_quote,
};

/// Leaves nothing in the type for the compiler to infer.
///
/// In a body, a lifetime that is left out becomes whatever makes the code compile, and an entry
/// would then claim more than was checked. So each elided lifetime becomes a new parameter,
/// and each inner trait object gets the bound that it has in a header.
pub fn make_explicit(ty: &mut Type, generics: &mut Generics) -> Result<()> {
    let mut explicit = Explicit { has_bound: true, error: Ok(()) };
    explicit.visit_type_mut(ty);
    map_lifetimes(ty, |lifetime| {
        if is_elided(lifetime) {
            *lifetime = named(&format!("__elided{}", generics.params.len()));
            generics.params.push(GenericParam::Lifetime(LifetimeParam::new(lifetime.clone())));
        }
    });
    explicit.error
}

struct Explicit {
    /// Whether a trait object here is the whole type, or takes its bound from a reference.
    has_bound: bool,
    error: Result<()>,
}

impl VisitMut for Explicit {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        let has_bound = self.has_bound;
        self.has_bound = match ty {
            Type::Group(_) | Type::Paren(_) => has_bound,
            _ => matches!(ty, Type::Reference(_)),
        };
        visit_mut::visit_type_mut(self, ty);
        self.has_bound = false;
        match ty {
            Type::TraitObject(object)
                if !has_bound
                    && !object
                        .bounds
                        .iter()
                        .any(|bound| matches!(bound, TypeParamBound::Lifetime(_))) =>
            {
                object.bounds.insert(0, parse_quote!('static));
                *ty = Type::Paren(syn::TypeParen {
                    attrs: Vec::new(),
                    paren_token: Default::default(),
                    elem: Box::new(ty.clone()),
                });
            }
            Type::Macro(_) | Type::Verbatim(_) => {
                let message = "rootcast cannot see the lifetimes in this type; give it a name with `type Name = ..;`";
                self.error = Err(Error::new_spanned(ty, message));
            }
            Type::Infer(_) | Type::ImplTrait(_) => {
                self.error = Err(Error::new_spanned(ty, "write this type out"))
            }
            _ => {}
        }
    }

    fn visit_expr_mut(&mut self, _: &mut Expr) {}
}

/// A visitor that replaces `Self` by `with`, and `Self::Name` by what `associated` gives.
pub fn replace_self<'a>(
    with: &'a Type,
    associated: &'a dyn Fn(&syn::PathSegment) -> Type,
) -> impl VisitMut + 'a {
    struct Replace<'a>(&'a Type, &'a dyn Fn(&syn::PathSegment) -> Type);

    impl VisitMut for Replace<'_> {
        fn visit_type_mut(&mut self, ty: &mut Type) {
            if let Type::Path(path) = ty
                && path.qself.is_none()
                && path.path.segments.first().is_some_and(|first| first.ident == "Self")
            {
                *ty = match path.path.segments.get(1) {
                    None => self.0.clone(),
                    Some(name) => self.1(name),
                };
            } else {
                visit_mut::visit_type_mut(self, ty);
            }
        }
    }

    Replace(with, associated)
}

/// How a type parameter appears in a type.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Mention {
    Absent,
    /// Only as in `T::Item`, which can be `'static` where `T` is not.
    Projected,
    Direct,
}

/// A guess from the tokens. Whatever relies on it has the compiler check it.
pub fn mention(ty: &Type, parameter: &Ident) -> Mention {
    struct Direct<'a>(&'a Ident, bool);

    impl VisitMut for Direct<'_> {
        fn visit_type_mut(&mut self, ty: &mut Type) {
            match ungrouped(ty) {
                Type::Path(path) if path.qself.is_some() => {}
                Type::Path(path) if path.path.is_ident(self.0) => self.1 = true,
                _ => visit_mut::visit_type_mut(self, ty),
            }
        }
    }

    let mut direct = Direct(parameter, false);
    direct.visit_type_mut(&mut ty.clone());
    match (direct.1, mentions_ident(ty, parameter)) {
        (true, _) => Mention::Direct,
        (false, true) => Mention::Projected,
        (false, false) => Mention::Absent,
    }
}

pub fn mentions_ident(tokens: &impl ToTokens, wanted: &Ident) -> bool {
    fn search(tokens: TokenStream, wanted: &Ident) -> bool {
        tokens.into_iter().any(|token| match token {
            TokenTree::Ident(ident) => ident == *wanted,
            TokenTree::Group(group) => search(group.stream(), wanted),
            _ => false,
        })
    }
    search(tokens.to_token_stream(), wanted)
}
