//! A registration in one form, whichever macro it came from.

use crate::declare::implies_static;
use crate::library::Library;
use crate::types::{
    MOST_LIFETIMES, Mention, Object, Spelled, free_lifetimes, is_static, make_explicit, mention,
    ungrouped, without_projections,
};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::visit_mut::VisitMut;
use syn::{
    Error, GenericParam, Generics, Ident, Lifetime, Result, Type, TypeParamBound, WherePredicate,
};

/// The most type parameters without a `'static` bound: they form a `u32` bit set.
const MOST_LOOSE: usize = 32;

/// How a trait came to be registered.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// `#[cast_impl]` stands on its impl.
    Impl,
    /// It is in a `#[castable(..)]` list.
    Castable,
    /// It is in an `also(..)` list.
    Also,
    /// It is in a `register!`.
    Extra,
}

/// A registration as it was written.
pub struct Draft {
    pub library: Library,
    pub attributes: TokenStream,
    pub generics: Generics,
    pub member: Type,
    pub targets: Vec<(Object, Role)>,
    pub root: Option<Type>,
}

pub struct Target {
    pub object: Spelled,
    pub role: Role,
}

/// A registration in which every lifetime has a name and every bound is a predicate.
pub struct Registration {
    pub library: Library,
    pub attributes: TokenStream,
    pub lifetimes: Vec<Lifetime>,
    /// How many of those belong to the impl. The rest were elided in its list of traits.
    pub shared: u8,
    /// The type and const parameters, without bounds or defaults.
    pub parameters: Vec<GenericParam>,
    /// What generated impls may assume. Without `parameters` that is `outlives` alone, so an impl
    /// that limits its lifetimes in any other way fails to compile.
    pub predicates: Vec<TokenStream>,
    pub outlives: Vec<(Lifetime, Lifetime)>,
    /// The type parameters that are not seen to be `'static`.
    pub loose: Vec<Ident>,
    /// Those of them that are bounded by the first target.
    pub members: Vec<Ident>,
    pub member: Spelled,
    /// Never empty. Of a generic impl, the first must be a root.
    pub targets: Vec<Target>,
    pub root: Option<Spelled>,
}

impl Draft {
    pub fn visit(&mut self, visitor: &mut impl VisitMut) {
        visitor.visit_generics_mut(&mut self.generics);
        self.targets
            .iter_mut()
            .for_each(|(object, _)| visitor.visit_trait_bound_mut(&mut object.principal));
        self.root.iter_mut().for_each(|root| visitor.visit_type_mut(root));
    }

    pub fn expand(self) -> Result<TokenStream> {
        Ok(self.finish()?.emit())
    }

    fn finish(mut self) -> Result<Registration> {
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
            self.generics.lifetimes().map(|parameter| parameter.lifetime.clone()).collect();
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
                let listed = &listed.principal;
                predicates.push(quote!(#member: #listed));
            }
        }
        let root = self.root.map(Spelled::of_type).transpose()?;
        let Self { library, attributes, .. } = self;
        Ok(Registration {
            library,
            attributes,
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
    let long = long.iter().filter(|long| !is_static(long) && !crate::types::is_elided(long));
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

impl Registration {
    /// Whether the impl has no parameter of any kind, so that both its types are `'static`.
    pub fn is_plain(&self) -> bool {
        self.lifetimes.is_empty() && !self.is_generic()
    }

    pub fn is_generic(&self) -> bool {
        !self.parameters.is_empty()
    }

    /// The number of a lifetime in entries: 0 for `'static`, and from 1 for the parameters.
    pub fn number(&self, lifetime: &Lifetime) -> u8 {
        (1..)
            .zip(&self.lifetimes)
            .find(|(_, known)| *known == lifetime)
            .map_or(0, |(number, _)| number)
    }

    /// `<'a, T>` and `where ..`, without the parameters that are `dropped`.
    pub fn header(&self, dropped: &[&Ident]) -> (TokenStream, TokenStream) {
        let kept = |tokens: &dyn ToTokens| {
            !dropped.iter().any(|name| crate::types::mentions_ident(&tokens, name))
        };
        let lifetimes = &self.lifetimes;
        let parameters = self.parameters.iter().filter(|parameter| kept(parameter));
        let predicates = self.predicates.iter().filter(|predicate| kept(predicate));
        (quote!(<#(#lifetimes,)* #(#parameters),*>), quote!(where #(#predicates,)*))
    }

    /// The names of the type and const parameters.
    pub fn parameter_names(&self) -> impl Iterator<Item = &Ident> {
        self.parameters.iter().filter_map(|parameter| match parameter {
            GenericParam::Type(parameter) => Some(&parameter.ident),
            GenericParam::Const(parameter) => Some(&parameter.ident),
            GenericParam::Lifetime(_) => None,
        })
    }

    /// The `type_name` of a generic impl's anchor.
    pub fn member_name(&self) -> String {
        let Type::Path(path) = ungrouped(&self.member.ty) else { return String::new() };
        let name = path.path.segments.last().map(|last| &last.ident);
        name.filter(|name| self.parameter_names().all(|parameter| parameter != *name))
            .map_or_else(|| "_".into(), ToString::to_string)
    }
}
