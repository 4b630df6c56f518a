//! A registration in one form, whichever macro it came from.

use crate::library::Library;
use crate::syntax::{Object, Spelled, ungrouped};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{GenericParam, Generics, Ident, Lifetime, Result, Type};

/// How a trait came to be registered.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// `#[cast_impl]` stands on its impl, or `register!(impl ..)` repeats its header.
    Impl,
    /// It is in a `#[castable(..)]` list.
    Castable,
    /// It is in an `also(..)` list, or in that of a `register!(impl ..)`.
    Also,
    /// It is in a `register!(Type => ..)`.
    Extra,
}

/// A registration as it was written.
pub struct Draft {
    pub library: Library,
    pub attributes: TokenStream,
    /// Items that its types name.
    pub items: TokenStream,
    /// Whether it stands on the impl of its first trait, which the compiler then keeps unique.
    pub is_on_impl: bool,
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
    pub is_on_impl: bool,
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
    /// A draft with no generics, attributes or root.
    pub fn new(library: Library, member: Type, targets: Vec<(Object, Role)>) -> Self {
        Self {
            library,
            attributes: TokenStream::new(),
            items: TokenStream::new(),
            is_on_impl: false,
            generics: Generics::default(),
            member,
            targets,
            root: None,
        }
    }

    pub fn expand(mut self) -> Result<TokenStream> {
        self.check_sized()?;
        let items = std::mem::take(&mut self.items);
        if items.is_empty() {
            return Ok(self.check()?.emit());
        }
        let (attributes, entries) = (std::mem::take(&mut self.attributes), self.check()?.emit());
        Ok(quote!(#attributes const _: () = { #items #entries };))
    }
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
            !dropped.iter().any(|name| crate::syntax::mentions_ident(&tokens, name))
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
