//! Gives `Self` and `Self::Name` in a draft the meaning that they have in the user's item.
//!
//! `Self::Item` may belong to any supertrait, and a macro cannot see which. The compiler can: it
//! resolves `type Alias<S: Trait> = S::Item` as it does `Self::Item` in an impl of `Trait`.

use super::model::{Draft, Role};
use crate::library::generated;
use crate::syntax::{mentions_ident, named, replace_self};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use std::cell::RefCell;
use syn::visit_mut::VisitMut;
use syn::{
    GenericArgument, GenericParam, Ident, Path, PathArguments, PathSegment, TraitBound, Type,
    TypePath, parse_quote,
};

impl Draft {
    /// `defined` are the associated types that the first trait is known to declare itself.
    pub fn resolve_self(&mut self, defined: &[Ident]) {
        let this = format_ident!("Self");
        let (mut generics, mut targets, mut root) =
            (self.generics.clone(), self.targets.clone(), self.root.clone());
        let traits: Vec<&TraitBound> = self.targets.iter().map(|it| &it.0.principal).collect();
        if !mentions_ident(&quote!(#generics #(#traits)* #root), &this)
            && !mentions_ident(&generics.where_clause, &this)
        {
            return;
        }
        let traits: Vec<TraitBound> = traits.into_iter().map(|it| self.as_bound(it)).collect();
        let aliases = RefCell::new(Vec::new());
        let resolve = |name: &PathSegment, scope: &[TraitBound]| {
            if defined.contains(&name.ident) {
                return qualified(self.member.clone(), &traits[0].path, name.clone());
            }
            self.through_alias(scope, name, &mut aliases.borrow_mut())
        };
        // An impl's header sees its own trait, as in plain Rust. A list sees all that it names.
        let in_impl = |name: &PathSegment| resolve(name, &traits[..1]);
        let in_list = |name: &PathSegment| resolve(name, &traits);
        let member = &self.member;
        replace_self(member, &in_impl).visit_generics_mut(&mut generics);
        root.iter_mut().for_each(|root| replace_self(member, &in_list).visit_type_mut(root));
        for (object, role) in &mut targets {
            let associated: &dyn Fn(&_) -> _ =
                if *role == Role::Impl { &in_impl } else { &in_list };
            replace_self(member, associated).visit_trait_bound_mut(&mut object.principal);
        }
        self.items.extend(aliases.into_inner());
        (self.generics, self.targets, self.root) = (generics, targets, root);
    }

    /// A trait without its bindings, and free of `Self`. A `Self::Name` among its arguments is
    /// what is being looked for, so `()` stands in.
    fn as_bound(&self, listed: &TraitBound) -> TraitBound {
        let mut bound = listed.clone();
        take_bindings(&mut bound.path);
        replace_self(&self.member, &|_| parse_quote!(())).visit_trait_bound_mut(&mut bound);
        bound
    }

    /// The associated type `name` of the member, in whichever of `scope` or their supertraits.
    fn through_alias(
        &self,
        scope: &[TraitBound],
        name: &PathSegment,
        aliases: &mut Vec<TokenStream>,
    ) -> Type {
        let (library, member, bounds) = (&self.library, &self.member, quote!(#(+ #scope)*));
        let (mut parameters, mut arguments, mut types) = (Vec::new(), Vec::new(), Vec::new());
        let is_used = |name: &Ident| mentions_ident(&bounds, name);
        for parameter in self.generics.lifetimes().filter(|it| is_used(&it.lifetime.ident)) {
            let lifetime = generated(&parameter.lifetime);
            parameters.push(quote!(#lifetime));
            arguments.push(quote!(#lifetime));
        }
        for parameter in &self.generics.params {
            match parameter {
                GenericParam::Type(syn::TypeParam { ident, .. }) if is_used(ident) => {
                    parameters.push(quote!(#ident));
                    arguments.push(quote!(#ident));
                    types.push(ident);
                }
                GenericParam::Const(syn::ConstParam { ident, ty, .. }) if is_used(ident) => {
                    parameters.push(quote!(const #ident: #ty));
                    arguments.push(quote!(#ident));
                }
                _ => {}
            }
        }
        // The arguments of a generic associated type reach it through parameters of their own.
        let mut name = name.clone();
        if let PathArguments::AngleBracketed(list) = &mut name.arguments {
            for (index, argument) in list.args.iter_mut().enumerate() {
                let (lifetime, ty) =
                    (named(&format!("__rootcast_{index}")), format_ident!("__Rootcast{index}"));
                let (at, parameter) = match argument {
                    GenericArgument::Lifetime(_) => (0, parse_quote!(#lifetime)),
                    GenericArgument::Type(_) => (parameters.len(), parse_quote!(#ty)),
                    _ => continue,
                };
                parameters.insert(at, quote!(#parameter));
                arguments.insert(at, quote!(#argument));
                *argument = parameter;
            }
        }
        let alias = format_ident!("__RootcastSelf{}", aliases.len());
        aliases.push(quote! {
            type #alias<#(#parameters,)* __Rootcast: ?#library::Sized #bounds> =
                (#library::Witness<__Rootcast::#name>, (#(#library::Witness<#types>,)*));
        });
        syn::parse2(quote!(<#alias<#(#arguments,)* #member> as #library::Found>::Type))
            .unwrap_or_else(|error| Type::Verbatim(error.into_compile_error()))
    }
}

/// `<ty as of>::name`.
fn qualified(ty: Type, of: &Path, name: PathSegment) -> Type {
    let mut path = of.clone();
    path.segments.push(name);
    let qself = syn::QSelf {
        lt_token: Default::default(),
        ty: Box::new(ty),
        position: of.segments.len(),
        as_token: Some(Default::default()),
        gt_token: Default::default(),
    };
    Type::Path(TypePath { attrs: Vec::new(), qself: Some(qself), path })
}

/// Removes each `Name = Type` from a trait's arguments, and returns the names.
pub fn take_bindings(path: &mut Path) -> Vec<Ident> {
    let mut names = Vec::new();
    if let Some(PathArguments::AngleBracketed(list)) =
        path.segments.last_mut().map(|last| &mut last.arguments)
    {
        for argument in std::mem::take(&mut list.args) {
            match argument {
                GenericArgument::AssocType(binding) => names.push(binding.ident),
                argument => list.args.push(argument),
            }
        }
    }
    names
}
