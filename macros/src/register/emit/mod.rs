//! Turns a registration into entries.
//!
//! Each entry is a constant in an impl whose header names both of its types, and so rejects hidden
//! lifetimes. Where the impl has parameters, `proof.rs` makes the entry and has it checked.

mod key;
mod proof;
mod spelling;

use crate::library::generated_at;
use crate::register::model::{Registration, Role, Target};
use crate::syntax::{Mention, Object, Spelled, is_static, mentions_ident, named, trait_info};
use key::Key;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::atomic::{AtomicU64, Ordering};

impl Registration {
    pub fn emit(&self) -> TokenStream {
        let (library, attributes) = (&self.library, &self.attributes);
        let keys: Vec<Key> = (0..self.targets.len())
            .map(|index| self.key(index, &self.member, &quote!(Self)))
            .collect();
        let key_items = keys.iter().map(|key| &key.items);
        let proofs = self.proofs();
        let impls =
            if self.is_generic() { self.generic_impls(&keys) } else { self.concrete_impls(&keys) };
        let impls = crate::library::undocumented(impls);
        quote! {
            #attributes
            const _: () = {
                use #library::defaults::*;
                #(#key_items)*
                #impls
                #proofs
            };
        }
    }

    /// Each target gets an entry of its own in the slice.
    fn concrete_impls(&self, keys: &[Key]) -> TokenStream {
        let library = &self.library;
        let erased = |ty: &Spelled| ty.map(|_, _| named("static"));
        let one = |(index, key): (usize, &Key)| {
            let (object, unique) = (&self.targets[index].object, unique());
            let implemented = self.implemented(index, key, &self.typed_entry(index, key));
            let object = erased(object);
            let submitted = self.key(index, &erased(&self.member), &object).implemented;
            quote! {
                #implemented
                #library::submit!(#unique, #library::Record::Entry(<#object as #submitted>::ENTRY));
            }
        };
        keys.iter().enumerate().map(one).collect()
    }

    /// The slice gets an anchor. The entries hang on the root's, and so exist per instantiation.
    fn generic_impls(&self, keys: &[Key]) -> TokenStream {
        let (library, name) = (&self.library, self.member_name());
        let one = |(index, key): (usize, &Key)| {
            let Target { object, role } = &self.targets[index];
            if *role == Role::Also {
                return self.implemented(index, key, &TokenStream::new());
            }
            let implemented = self.implemented(index, key, &self.typed_entry(index, key));
            let may_borrow = self.may_borrow(object, key);
            quote!(#implemented #may_borrow)
        };
        let impls: TokenStream = keys.iter().enumerate().map(one).collect();
        let objects = self.targets.iter().filter_map(|it| Object::of_type(&it.object.ty).ok()?);
        let (unique, trait_names) = (unique(), objects.map(|object| object.name()));
        quote! {
            enum __RootcastAnchor {}
            const __ROOTCAST_ANCHOR: &#library::Anchor = &#library::Anchor {
                id: #library::Type::of::<__RootcastAnchor>(),
                type_name: #name,
                trait_names: &[#(#trait_names),*],
            };
            #library::submit!(#unique, #library::Record::Generic(__ROOTCAST_ANCHOR));
            #impls
        }
    }

    fn implemented(&self, index: usize, key: &Key, body: &TokenStream) -> TokenStream {
        let (member, implemented) = (&self.member, &key.implemented);
        let (object, first) = (&self.targets[index].object, &self.targets[0].object);
        // A parameter that only the root constrains has no place in an `also` target's impl.
        let only_in_root = |name: &&syn::Ident| {
            mentions_ident(first, name) && !mentions_ident(&quote!(#member #object), name)
        };
        let dropped: Vec<_> = self.parameter_names().filter(only_in_root).collect();
        let (parameters, predicates) = self.header(&dropped);
        quote_spanned! {generated_at(object)=>
            unsafe impl #parameters #implemented for #object #predicates { #body }
        }
    }

    /// The constant that holds a target's entry. The coercion gives the vtable.
    fn typed_entry(&self, index: usize, Key { root, .. }: &Key) -> TokenStream {
        let (library, member, checks) = (&self.library, &self.member, self.checks(index));
        let entry = if self.is_plain() {
            let object = &self.targets[index].object;
            let null = syn::Ident::new("__rootcast_null", generated_at(object));
            let info = trait_info(library, object, &quote!(Self));
            // SAFETY: the second argument is the first, coerced to `Self`, which is written `dyn`.
            quote! {
                let #null = #library::null_mut::<#member>();
                let __rootcast_entry = unsafe {
                    #library::EntryOf::<_, Self>::plain(#null, #null, #info)
                };
            }
        } else {
            let entry = self.proven_entry(index);
            quote!(let __rootcast_entry = #entry;)
        };
        // SAFETY: `Key::root` is `Some` only under the key `()`, and is then the info of `Self`.
        // `REQUIRED` is that root's list for this member, or none.
        quote! {
            const TYPED: #library::EntryOf<#member, Self> = {
                #checks #entry
                unsafe { __rootcast_entry.with_root(#root, #library::TraitKind::<Self, #member>::REQUIRED) }
            };
        }
    }

    /// Statements that reject a target which could never answer a cast.
    fn checks(&self, index: usize) -> TokenStream {
        let (library, Target { object, role }) = (&self.library, &self.targets[index]);
        let carries_lifetime = |ty: &Spelled| !ty.lifetimes().iter().all(is_static);
        let may_borrow = |ty: &Spelled| {
            carries_lifetime(ty) || !self.loose_in(ty, Mention::Projected).is_empty()
        };
        let target_in = |target: &Spelled, root: &Spelled| match may_borrow(target) {
            true => quote!(#library::borrowing_target_in::<#target, #root, _>();),
            false => quote!(#library::target_in::<#target, #root, _>();),
        };
        let mut checks = match role {
            Role::Castable if index == 0 && self.is_generic() => {
                quote!(#library::first_generic_castable::<#object>();)
            }
            Role::Castable if index == 0 => quote!(#library::first_castable::<#object>();),
            Role::Impl if self.is_generic() => quote!(#library::generic_impl::<#object>();),
            Role::Impl
                if carries_lifetime(&object.without_projections()) && self.root.is_none() =>
            {
                quote!(#library::impl_without_root::<#object>();)
            }
            _ => TokenStream::new(),
        };
        if let Some(root) = &self.root {
            checks.extend(target_in(object, root));
        }
        if self.is_generic() && *role == Role::Impl {
            checks.extend(self.targets[1..].iter().map(|also| target_in(&also.object, object)));
        }
        checks
    }

    /// Tells casts to the concrete type which parameters may hide a borrow from the root.
    fn may_borrow(&self, root: &Spelled, Key { guarded, .. }: &Key) -> Option<TokenStream> {
        let (library, member, (parameters, predicates)) =
            (&self.library, &self.member, self.header(&[]));
        let shown = self.loose_in(root, Mention::Direct);
        let hidden =
            self.loose_in(member, Mention::Direct).into_iter().filter(|name| !shown.contains(name));
        let list = hidden.fold(None, |rest, name| {
            let rest = rest.unwrap_or_else(|| quote!(()));
            Some(quote!((*const #name, #rest)))
        })?;
        Some(quote! {
            impl #parameters #library::MayBorrow<#member, #guarded> for #root #predicates {
                type Loose = #list;
            }
        })
    }
}

/// A number that no other record in a module of the same path has, in any version of the crate.
fn unique() -> u64 {
    static RECORDS: AtomicU64 = AtomicU64::new(0);
    let package = ["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_BIN_NAME"].map(std::env::var_os);
    let mut hasher = DefaultHasher::new();
    // Two copies of this crate count separately, but their types differ.
    (package, std::any::TypeId::of::<Registration>(), RECORDS.fetch_add(1, Ordering::Relaxed))
        .hash(&mut hasher);
    hasher.finish()
}
