//! Gives one error for a member that is written as an unsized type.
//!
//! Such an impl cannot be allowed: a cast from `S: ?Sized + Root` takes the second half of a wide
//! pointer for a vtable. The compiler rejects every unsized member by itself, but many times over.

use super::model::Draft;
use crate::library::{Library, generated_at};
use crate::syntax::ungrouped;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::{Error, Generics, Ident, ItemImpl, Result, Type, TypeParamBound, WherePredicate};

/// Rejects a member that can never be `Sized`.
fn may_be_sized(member: &Type) -> Result<()> {
    let is_str = as_ident(member).is_some_and(|name| name == "str");
    if is_str || matches!(ungrouped(member), Type::Slice(_) | Type::TraitObject(_)) {
        let message = "a member must be `Sized`, as is any type behind a trait object; \
            implement the trait for a reference to this type, or for a `Box` of it";
        return Err(Error::new_spanned(member, message));
    }
    Ok(())
}

/// The impl for such a member, with the error in a bound. An erroneous tag matches every root's, so
/// the compiler does not also call the impl unregistered.
pub fn rejected(item: &ItemImpl, library: &Library) -> Option<TokenStream> {
    let error = may_be_sized(&item.self_ty).err()?.into_compile_error();
    let tag = quote!(<[(); #error] as #library::Found>::Type);
    let assumed =
        syn::parse2(quote!(Self: #library::Member<#tag> + #library::Listed<#tag>)).ok()?;
    let mut item = item.clone();
    item.generics.make_where_clause().predicates.push(assumed);
    Some(quote!(#item))
}

/// If the member is a `?Sized` parameter, the bound that takes that back. It narrows no impl that
/// compiles, as [`Draft::check_sized`] requires that another bound imply it.
pub fn assumption(member: &Type, generics: &Generics, library: &Library) -> Option<WherePredicate> {
    let name = as_ident(member).filter(|name| is_relaxed(name, generics))?;
    syn::parse2(quote!(#name: #library::Sized)).ok()
}

impl Draft {
    /// Has a `?Sized` parameter checked once, so that the entries can assume that it is `Sized`.
    pub fn check_sized(&mut self) -> Result<()> {
        let (library, member) = (&self.library, &self.member);
        may_be_sized(member)?;
        if let Some(sized) = assumption(member, &self.generics, library) {
            let (parameters, _, predicates) = self.generics.split_for_impl();
            self.items.extend(quote_spanned! {generated_at(member)=>
                fn __rootcast_sized #parameters() #predicates { #library::a_member_is_sized::<#member>() }
            });
            self.generics.make_where_clause().predicates.push(sized);
        }
        Ok(())
    }
}

fn as_ident(ty: &Type) -> Option<&Ident> {
    match ungrouped(ty) {
        Type::Path(ty) if ty.qself.is_none() => ty.path.get_ident(),
        _ => None,
    }
}

/// Whether the parameter has the bound `?Sized`.
fn is_relaxed(name: &Ident, generics: &Generics) -> bool {
    let declared = generics.type_params().filter(|it| it.ident == *name).map(|it| &it.bounds);
    let predicates = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    let in_clause = predicates.filter_map(|predicate| match predicate {
        WherePredicate::Type(it) if as_ident(&it.bounded_ty) == Some(name) => Some(&it.bounds),
        _ => None,
    });
    let mut bounds = declared.chain(in_clause).flatten();
    bounds.any(|bound| matches!(bound, TypeParamBound::Trait(bound) if bound.maybe.is_some()))
}
