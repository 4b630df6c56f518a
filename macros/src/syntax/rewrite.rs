//! Makes a type mean the same outside its impl.

use super::{is_elided, is_static, map_lifetimes, mentions_ident, named, ungrouped};
use syn::visit_mut::{self, VisitMut};
use syn::{
    Error, Expr, GenericParam, Generics, Ident, LifetimeParam, Result, Type, TypeParamBound,
};

/// Makes each elided lifetime a new parameter, and rejects a type whose lifetimes cannot be seen.
pub fn make_explicit(ty: &mut Type, generics: &mut Generics) -> Result<()> {
    let mut visible = Visible(Ok(()));
    visible.visit_type_mut(ty);
    map_lifetimes(ty, |lifetime| {
        if is_elided(lifetime) {
            *lifetime = named(&format!("__elided{}", generics.params.len()));
            generics.params.push(GenericParam::Lifetime(LifetimeParam::new(lifetime.clone())));
        }
    });
    visible.0
}

struct Visible(Result<()>);

impl VisitMut for Visible {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        let message = match ty {
            Type::Macro(_) | Type::Verbatim(_) => {
                "rootcast cannot see the lifetimes in this type; give it a name with `type Name = ..;`"
            }
            Type::Infer(_) | Type::ImplTrait(_) => "write this type out",
            _ => return visit_mut::visit_type_mut(self, ty),
        };
        self.0 = Err(Error::new_spanned(ty, message));
    }

    fn visit_expr_mut(&mut self, _: &mut Expr) {}
}

/// The type with `()` for each projection, whose inputs say nothing of its lifetimes.
pub fn without_projections(ty: &Type, generics: &Generics) -> Type {
    struct Blank<'a>(&'a Generics);

    impl VisitMut for Blank<'_> {
        fn visit_type_mut(&mut self, ty: &mut Type) {
            let starts_at_parameter = |path: &syn::Path| {
                let first = path.segments.first().map(|first| &first.ident);
                self.0.type_params().any(|parameter| Some(&parameter.ident) == first)
            };
            match ty {
                Type::Path(path) if path.qself.is_some() || starts_at_parameter(&path.path) => {
                    *ty = syn::parse_quote!(());
                }
                _ => visit_mut::visit_type_mut(self, ty),
            }
        }
    }

    let mut ty = ty.clone();
    Blank(generics).visit_type_mut(&mut ty);
    ty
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

/// A guess from the tokens. Whatever relies on it has the compiler check it.
pub fn implies_static(bound: &TypeParamBound) -> bool {
    match bound {
        TypeParamBound::Lifetime(lifetime) => is_static(lifetime),
        TypeParamBound::Trait(bound) => {
            bound.path.segments.last().is_some_and(|last| last.ident == "Any")
        }
        _ => false,
    }
}
