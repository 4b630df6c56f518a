//! Emits the impls that only a root has.

use super::model::Tagged;
use crate::options::Options;
use crate::syntax::{Spelled, lifetime_tuple, named, trait_info};
use proc_macro2::TokenStream;
use quote::quote;
use syn::{GenericParam, Type, parse_quote};

impl Tagged<'_> {
    pub fn root_impls(&self, options: &Options) -> TokenStream {
        let (library, tag, (object, associated)) =
            (self.library, self.tag_type(), self.any_object());
        let declared = self.without_self();
        let (_, _, predicates) = declared.split_for_impl();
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
                    #library::Witness::<#others>::IT,
                    #library::Witness::<#written>::IT,
                    #library::Witness::<#object>::IT,
                );
            }
        });
        let admits: Vec<Spelled> = options.traits.iter().map(Spelled::object).collect();
        let admits_all = if options.admits_all { quote!(#library::AdmitsAll) } else { quote!(()) };
        let admits = match options.admits_all {
            true => quote!(#library::None),
            false => quote!(#library::Some(const { &[#(#library::Type::of::<#admits>()),*] })),
        };
        let (targets, info) = (self.targets(options), trait_info(library, &object, &object));
        let (binder, bound_object) = object.with_bound_lifetimes();
        let bound_object = &bound_object.ty;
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
        let bound_marker = named("__rootcast_reference");
        let listing = self.listing();
        let may_borrow = |parameter: &GenericParam| !matches!(parameter, GenericParam::Const(_));
        let has_parameters = declared.params.iter().any(may_borrow);
        let has_associated_types = self.checks_sources();
        quote! {
            use #library::{NotImplied as _, defaults::*};
            unsafe impl #parameters #library::Root for #unbounded_object + #bound #predicates {
                type Tag = #tag;
                type Object = #object;
                type Lifetimes = #list;
                type Others = #others;
                type Admits = #admits_all;
                const INFO: &'static #library::RootInfo = {
                    #fitted
                    &#library::RootInfo {
                        ty: #library::Type::of::<#object>(),
                        info: #info,
                        admits: #admits,
                        default_bound: [
                            #library::Type::of::<for<#bound_marker, #(#binder),*> fn(&#bound_marker #bound_object)>(),
                            #library::Type::of::<for<#bound_marker, #(#binder),*> fn(&#bound_marker (#bound_object + 'static))>(),
                        ],
                        places: &[#(#places),*],
                        has_parameters: #has_parameters,
                        has_associated_types: #has_associated_types,
                    }
                };
            }
            #(#bounded)*
            #targets
            #listing
        }
    }

    /// Lets the methods find this root from a source.
    fn listing(&self) -> TokenStream {
        let (library, root, generics) = (self.library, self.own_object(), self.with_implementor());
        let (parameters, _, predicates) = generics.split_for_impl();
        quote! {
            impl #parameters #library::Lists<#root, __Rootcast> for #library::Roots #predicates {}
        }
    }
}
