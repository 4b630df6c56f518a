//! Checks a draft, names its lifetimes and sorts its bounds.

use super::model::{Draft, Registration, Role, Target};
use crate::library::generated;
use crate::syntax::{
    MOST_LIFETIMES, Mention, Object, Spelled, free_lifetimes, implies_static, is_elided, is_static,
    make_explicit, mention, ungrouped, without_projections,
};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{
    Error, GenericParam, Generics, Ident, Lifetime, Result, Type, TypeParamBound, WherePredicate,
};

/// The most type parameters without a `'static` bound: they form a `u32` bit set.
const MOST_LOOSE: usize = 32;

impl Draft {
    pub fn check(mut self) -> Result<Registration> {
        let mut member = Spelled::plain(self.member);
        make_explicit(&mut member.ty, &mut self.generics)?;
        let (mut targets, mut shared) = (Vec::<Target>::new(), 0);
        for (object, role) in &self.targets {
            let mut object = Spelled::object(object);
            make_explicit(&mut object.ty, &mut self.generics)?;
            if *role != Role::Also {
                shared = self.generics.lifetimes().count();
            }
            if !targets.iter().any(|known| known.object.looks_like(&object)) {
                targets.push(Target { object, role: *role });
            }
        }

        let lifetimes: Vec<Lifetime> =
            self.generics.lifetimes().map(|parameter| generated(&parameter.lifetime)).collect();
        let (parameters, written) = split_bounds(&self.generics);
        let outlives: Vec<_> =
            written.iter().flat_map(|predicate| outlives_in(predicate, &self.generics)).collect();
        let type_parameters = self.generics.type_params().map(|parameter| &parameter.ident);
        let loose: Vec<Ident> = type_parameters
            .filter(|name| !written.iter().any(|predicate| makes_static(predicate, name)))
            .cloned()
            .collect();
        let root = &targets[0].object;
        let is_member =
            |name: &&Ident| written.iter().any(|predicate| bounds_by(predicate, name, root));
        let members = loose.iter().filter(is_member).cloned().collect();
        if lifetimes.len() > MOST_LIFETIMES || loose.len() > MOST_LOOSE {
            let message = format!(
                "rootcast supports at most {MOST_LIFETIMES} lifetimes and {MOST_LOOSE} type parameters in an impl"
            );
            return Err(Error::new_spanned(&member.ty, message));
        }
        // `'r#a` is `'a` to the compiler. Unchecked, it would be numbered as `'static`.
        let types = targets.iter().map(|target| &target.object).chain([&member]);
        let related = outlives.iter().flat_map(|(long, short)| [long.clone(), short.clone()]);
        if let Some(stray) = types
            .flat_map(Spelled::lifetimes)
            .chain(related)
            .find(|used| !is_static(used) && !lifetimes.contains(used))
        {
            return Err(Error::new_spanned(
                stray,
                "the impl declares no lifetime of this spelling",
            ));
        }
        let mut predicates: Vec<TokenStream> =
            outlives.iter().map(|(long, short)| quote!(#long: #short)).collect();
        if !parameters.is_empty() {
            predicates.extend(written.iter().map(ToTokens::to_token_stream));
            // A derive does not see the impls, whose bounds may be stricter than the type's.
            for (listed, _) in self.targets.iter().filter(|(_, role)| *role == Role::Castable) {
                if let Some(elided) =
                    Spelled::object(listed).lifetimes().into_iter().find(is_elided)
                {
                    let message = "the list of a generic type cannot leave a lifetime out; name it, \
                        or write `#[cast_impl(also(..))]` on the root's impl instead";
                    return Err(Error::new_spanned(elided, message));
                }
                let listed = &listed.principal;
                predicates.push(quote!(#member: #listed));
            }
        }
        let root = self.root.map(Spelled::of_type).transpose()?;
        let Self { library, attributes, is_on_impl, .. } = self;
        Ok(Registration {
            library,
            attributes,
            is_on_impl,
            lifetimes,
            shared: shared as u8,
            parameters,
            predicates,
            outlives,
            loose,
            members,
            member,
            targets,
            root,
        })
    }
}

/// The bare type and const parameters, and all bounds as predicates.
fn split_bounds(generics: &Generics) -> (Vec<GenericParam>, Vec<WherePredicate>) {
    let mut predicates: Vec<WherePredicate> = Vec::new();
    let mut parameters = Vec::new();
    for parameter in &generics.params {
        match parameter.clone() {
            GenericParam::Lifetime(syn::LifetimeParam { lifetime, bounds, .. }) => {
                let colon_token = Default::default();
                predicates.push(WherePredicate::Lifetime(syn::PredicateLifetime {
                    attrs: Vec::new(),
                    lifetime,
                    colon_token,
                    bounds,
                }));
            }
            GenericParam::Type(syn::TypeParam { ident, bounds, .. }) => {
                let bounded_ty = Type::Path(syn::TypePath {
                    attrs: Vec::new(),
                    qself: None,
                    path: ident.clone().into(),
                });
                let colon_token = Default::default();
                predicates.push(WherePredicate::Type(syn::PredicateType {
                    attrs: Vec::new(),
                    lifetimes: None,
                    bounded_ty,
                    colon_token,
                    bounds,
                }));
                parameters.push(GenericParam::Type(ident.into()));
            }
            GenericParam::Const(parameter) => {
                parameters.push(GenericParam::Const(syn::ConstParam { default: None, ..parameter }))
            }
        }
    }
    predicates.extend(generics.where_clause.iter().flat_map(|clause| &clause.predicates).cloned());
    (parameters, predicates)
}

/// The `'long: 'short` pairs that a predicate states.
fn outlives_in(predicate: &WherePredicate, generics: &Generics) -> Vec<(Lifetime, Lifetime)> {
    let (long, short): (Vec<Lifetime>, Vec<&Lifetime>) = match predicate {
        WherePredicate::Lifetime(predicate) => {
            (vec![predicate.lifetime.clone()], predicate.bounds.iter().collect())
        }
        WherePredicate::Type(predicate) if predicate.lifetimes.is_none() => {
            let short = predicate.bounds.iter().filter_map(|bound| match bound {
                TypeParamBound::Lifetime(lifetime) => Some(lifetime),
                _ => None,
            });
            (free_lifetimes(&without_projections(&predicate.bounded_ty, generics)), short.collect())
        }
        _ => return Vec::new(),
    };
    let long = long.iter().filter(|long| !is_static(long) && !is_elided(long));
    long.flat_map(|long| short.iter().map(move |&short| (long.clone(), short.clone()))).collect()
}

fn makes_static(predicate: &WherePredicate, parameter: &Ident) -> bool {
    matches!(predicate, WherePredicate::Type(predicate)
        if mention(&predicate.bounded_ty, parameter) == Mention::Direct && predicate.bounds.iter().any(implies_static))
}

/// Whether the predicate is `parameter: Trait` for the trait of `object`, written alike.
fn bounds_by(predicate: &WherePredicate, parameter: &Ident, object: &Spelled) -> bool {
    let WherePredicate::Type(predicate) = predicate else { return false };
    let is_trait = |bound: &TypeParamBound| {
        matches!(bound, TypeParamBound::Trait(bound)
            if Spelled::object(&Object::of_trait(bound.path.clone())).looks_like(object))
    };
    matches!(ungrouped(&predicate.bounded_ty), Type::Path(ty) if ty.path.is_ident(parameter))
        && predicate.bounds.iter().any(is_trait)
}
