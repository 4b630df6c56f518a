//! `#[cast_root]` and `#[cast_trait]`: each gives a trait a tag type and a hidden supertrait.

use crate::library::{Library, inherited};
use crate::options::{Grammar, Options, report};
use crate::types::{
    MOST_LIFETIMES, Object, Spelled, is_static, lifetime_tuple, mentions_ident, named, replace_self,
};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;
use syn::visit_mut::VisitMut;
use syn::{
    Error, GenericParam, Generics, Ident, ItemTrait, TraitItem, Type, TypeParamBound, parse_quote,
};

pub fn cast_root(options: TokenStream, item: TokenStream) -> TokenStream {
    declare(Grammar::CastRoot, options, item)
}

pub fn cast_trait(options: TokenStream, item: TokenStream) -> TokenStream {
    declare(Grammar::CastTrait, options, item)
}

fn declare(grammar: Grammar, arguments: TokenStream, tokens: TokenStream) -> TokenStream {
    if let Some(alternatives) = crate::conditional::split(grammar, &arguments, &tokens) {
        return alternatives;
    }
    let is_root = grammar == Grammar::CastRoot;
    let attribute = if is_root { "cast_root" } else { "cast_trait" };
    let mut item = match syn::parse2::<ItemTrait>(tokens.clone()) {
        Ok(item) if item.generics.lifetimes().count() <= MOST_LIFETIMES => item,
        parsed => {
            let message = match parsed {
                Ok(_) => format!("rootcast supports at most {MOST_LIFETIMES} lifetime parameters"),
                Err(_) => format!("`#[{attribute}]` goes on a trait"),
            };
            let error = Error::new(Span::call_site(), message).into_compile_error();
            return quote!(#tokens #error);
        }
    };
    let mut options = Options::default();
    let error = report(options.read(grammar, arguments));
    let library = options.library();
    let tagged = Tagged::new(&item, &library, is_root);
    let (declaration, impls) = (tagged.declaration(), tagged.impls());
    let root = is_root.then(|| tagged.root_impls(&options.traits));
    let (tag, attributes) = (tagged.tag_type(), inherited(&item.attrs));
    let supertrait = if is_root { quote!(Member) } else { quote!(Listed) };
    item.items.extend(tagged.implementor_method().map(TraitItem::Verbatim));
    item.colon_token.get_or_insert_default();
    item.supertraits.push(TypeParamBound::Verbatim(quote!(#library::#supertrait<#tag>)));
    quote! {
        #item
        #attributes #declaration
        #attributes const _: () = { #impls #root };
        #error
    }
}

/// A trait and its tag.
struct Tagged<'a> {
    item: &'a ItemTrait,
    library: &'a Library,
    is_root: bool,
    /// The associated types that a trait object must name.
    associated: Vec<&'a Ident>,
}

impl<'a> Tagged<'a> {
    fn new(item: &'a ItemTrait, library: &'a Library, is_root: bool) -> Self {
        let associated = item.items.iter().filter_map(|item| match item {
            TraitItem::Type(ty) if crate::register::is_in_objects(&ty.generics) => Some(&ty.ident),
            _ => None,
        });
        Self { item, library, is_root, associated: associated.collect() }
    }

    fn tag(&self) -> Ident {
        let kind = if self.is_root { "Root" } else { "Trait" };
        format_ident!("__Rootcast{kind}{}", self.item.ident.unraw(), span = Span::call_site())
    }

    fn arguments(&self) -> Vec<TokenStream> {
        let argument = |parameter: &GenericParam| match parameter {
            GenericParam::Lifetime(parameter) => parameter.lifetime.to_token_stream(),
            GenericParam::Type(parameter) => parameter.ident.to_token_stream(),
            GenericParam::Const(parameter) => parameter.ident.to_token_stream(),
        };
        self.item.generics.params.iter().map(argument).collect()
    }

    fn tag_type(&self) -> TokenStream {
        let (tag, arguments) = (self.tag(), self.arguments());
        quote!(#tag<#(#arguments),*>)
    }

    /// The trait's parameters, free of all bounds.
    fn unbounded(&self) -> Vec<TokenStream> {
        let library = self.library;
        let unbounded = |parameter: &GenericParam| match parameter {
            GenericParam::Lifetime(parameter) => parameter.lifetime.to_token_stream(),
            GenericParam::Type(syn::TypeParam { ident, .. }) => quote!(#ident: ?#library::Sized),
            GenericParam::Const(syn::ConstParam { ident, ty, .. }) => quote!(const #ident: #ty),
        };
        self.item.generics.params.iter().map(unbounded).collect()
    }

    /// The trait object, with a type for each associated type.
    fn object(&self, associated: impl Fn(&Ident) -> TokenStream) -> Spelled {
        let (name, arguments, names) = (&self.item.ident, self.arguments(), &self.associated);
        let types = names.iter().map(|name| associated(name));
        Spelled::object(&Object::of_trait(
            parse_quote!(#name<#(#arguments,)* #(#names = #types),*>),
        ))
    }

    /// The trait object with a type parameter for each associated type, and those parameters.
    fn any_object(&self) -> (Spelled, Vec<GenericParam>) {
        let library = self.library;
        let parameter =
            |name: &Ident| format_ident!("__RootcastType{}", name.unraw()).into_token_stream();
        let parameters = self
            .associated
            .iter()
            .map(|name| parameter(name))
            .map(|name| parse_quote!(#name: ?#library::Sized));
        (self.object(parameter), parameters.collect())
    }

    /// The trait's generics, and one more for a type that implements it and stands in for `Self`.
    fn with_implementor(&self) -> Generics {
        let (library, name, arguments) = (self.library, &self.item.ident, self.arguments());
        let mut generics = self.item.generics.clone();
        replace_self(&parse_quote!(__Rootcast), &|name| parse_quote!(__Rootcast::#name))
            .visit_generics_mut(&mut generics);
        generics.params.push(parse_quote!(__Rootcast: ?#library::Sized + #name<#(#arguments),*>));
        generics
    }

    /// The trait's generics without the bounds that speak of `Self`.
    fn without_self(&self) -> Generics {
        let this = Ident::new("Self", Span::call_site());
        let mut generics = self.item.generics.clone();
        for parameter in generics.type_params_mut() {
            parameter.bounds = parameter
                .bounds
                .iter()
                .filter(|bound| !mentions_ident(bound, &this))
                .cloned()
                .collect();
        }
        if let Some(clause) = &mut generics.where_clause {
            clause.predicates = clause
                .predicates
                .iter()
                .filter(|predicate| !mentions_ident(predicate, &this))
                .cloned()
                .collect();
        }
        generics
    }

    fn declaration(&self) -> TokenStream {
        let (library, visibility, tag, parameters) =
            (self.library, &self.item.vis, self.tag(), self.unbounded());
        let lifetimes = self.item.generics.lifetimes().map(|parameter| &parameter.lifetime);
        let types = self.item.generics.type_params().map(|parameter| &parameter.ident);
        quote! {
            #[doc(hidden)]
            #visibility struct #tag<#(#parameters),*>(#(#library::Lt<#lifetimes>,)* #(#library::Is<#types>,)* ());
        }
    }

    /// Whether a hand-written impl could give a source other associated types than its object's.
    fn checks_sources(&self) -> bool {
        self.is_root && !self.associated.is_empty()
    }

    /// The method by which a root with associated types tells a member from a trait object that
    /// implements it by hand. Safe code can neither call it nor make its result.
    fn implementor_method(&self) -> Option<TokenStream> {
        let library = self.library;
        self.checks_sources().then(|| {
            // SAFETY: this is the method that `Implementor::of` asks for, and it passes `Self`.
            quote! {
                #[doc(hidden)]
                unsafe fn __rootcast_implementor(&self) -> #library::Implementor {
                    unsafe { #library::Implementor::of::<Self>() }
                }
            }
        })
    }

    fn impls(&self) -> TokenStream {
        let (library, is_root, tag) = (self.library, self.is_root, self.tag_type());
        let (name, arguments) = (&self.item.ident, self.arguments());
        let generics = self.with_implementor();
        let (parameters, _, predicates) = generics.split_for_impl();
        let object =
            self.object(|associated| quote!(<__Rootcast as #name<#(#arguments),*>>::#associated));
        let (unbounded, (any_object, associated)) = (self.unbounded(), self.any_object());
        let mut required =
            self.item.generics.type_params().filter(|parameter| parameter.default.is_none());
        let [a, b] = [(); 2].map(|()| {
            required.next().map_or(quote!(()), |parameter| parameter.ident.to_token_stream())
        });
        let source = if self.checks_sources() {
            // SAFETY: the method asks nothing of its caller. It is `unsafe` so that safe code
            // cannot override it.
            quote! {
                type Source = __Rootcast;
                #[inline(always)]
                fn is_genuine(__rootcast_object: &__Rootcast) -> #library::bool {
                    #library::Implementor::is_sized(unsafe {
                        <__Rootcast as #name<#(#arguments),*>>::__rootcast_implementor(__rootcast_object)
                    })
                }
            }
        } else {
            quote!(
                type Source = ();
            )
        };
        quote! {
            unsafe impl #parameters #library::Tags<__Rootcast> for #tag #predicates {
                type Object = #object;
                #source
            }
            impl<#(#unbounded,)* #(#associated,)* __RootcastAsker>
                #library::Guarded<#is_root, __RootcastAsker> for #any_object {
                type A = #a;
                type B = #b;
            }
        }
    }

    fn root_impls(&self, admits: &[Object]) -> TokenStream {
        let (library, tag, (object, associated)) =
            (self.library, self.tag_type(), self.any_object());
        let declared = self.without_self();
        let (declared_parameters, _, predicates) = declared.split_for_impl();
        let bound = named("__rootcast_object");
        let mut generics = declared.clone();
        generics.params.push(parse_quote!(#bound));
        generics.params.extend(associated);
        let (parameters, ..) = generics.split_for_impl();

        let lifetimes = object.lifetimes();
        let list = lifetimes
            .iter()
            .rev()
            .fold(quote!(()), |rest, lifetime| quote!((#library::Lt<#lifetime>, #rest)));
        let places = (1u8..).take(lifetimes.len()).enumerate().map(|(index, number)| {
            let choice = object.choice(library, |ordinal, _| ordinal == index);
            quote!(__rootcast_fitted.place::<#choice>(#number))
        });
        let (unbounded_object, others): (&Type, _) = (&object.ty, object.pattern(library));
        let fitted = (!lifetimes.is_empty()).then(|| {
            let written = lifetime_tuple(library, &lifetimes);
            quote! {
                let __rootcast_fitted = #library::Fitted::new(
                    #library::Is::<#others>::IT,
                    #library::Is::<#written>::IT,
                    #library::Is::<#object>::IT,
                );
            }
        });
        let admits: Vec<Spelled> = admits.iter().map(Spelled::object).collect();
        let admissions = admits.iter().map(|admitted| {
 quote!(impl #declared_parameters #library::AdmittedBy<#tag> for #admitted #predicates {})
});
        let auto_traits = [
            quote!(),
            quote!(+ #library::Send),
            quote!(+ #library::Sync),
            quote!(+ #library::Send + #library::Sync),
        ];
        // Without arguments, the root's type is `'o` just where its object is.
        let bounded = auto_traits.iter().filter(|_| generics.params.len() > 1).map(|auto_traits| {
            quote! {
                unsafe impl #parameters #library::BoundedBy<#bound>
                    for #unbounded_object #auto_traits + #bound #predicates {}
            }
        });
        let static_check = self.static_check();
        let members_are_static = static_check.is_some();
        let may_borrow = |parameter: &GenericParam| !matches!(parameter, GenericParam::Const(_));
        let has_parameters = declared.params.iter().any(may_borrow);
        let has_associated_types = self.checks_sources();
        quote! {
            unsafe impl #parameters #library::Root for #unbounded_object + #bound #predicates {
                type Tag = #tag;
                type Object = #object;
                type Lifetimes = #list;
                type Others = #others;
                const INFO: &'static #library::RootInfo = {
                    #fitted
                    &#library::RootInfo {
                        admits: &[#(#library::Type::of::<#admits>()),*],
                        members_are_static: #members_are_static,
                        places: &[#(#places),*],
                        has_parameters: #has_parameters,
                        has_associated_types: #has_associated_types,
                    }
                };
            }
            #(#bounded)*
            #(#admissions)*
            #static_check
        }
    }

    /// Where a supertrait looks as if it made every member `'static`, the proof that it does.
    fn static_check(&self) -> Option<TokenStream> {
        self.item.supertraits.iter().find(|bound| implies_static(bound))?;
        let (library, generics) = (self.library, self.with_implementor());
        let (parameters, _, predicates) = generics.split_for_impl();
        Some(
            quote!(fn __rootcast_check #parameters() #predicates { #library::is_static(#library::Is::<__Rootcast>::IT) }),
        )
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
