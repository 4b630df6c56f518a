//! Emits the impls that only a root has.

use super::model::Tagged;
use crate::syntax::{Object, Spelled, implies_static, lifetime_tuple, named};
use proc_macro2::TokenStream;
use quote::quote;
use syn::{GenericParam, Type, parse_quote};

impl Tagged<'_> {
    pub fn root_impls(&self, admits: &[Object]) -> TokenStream {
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
                    #library::Witness::<#others>::IT,
                    #library::Witness::<#written>::IT,
                    #library::Witness::<#object>::IT,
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
            quote!(fn __rootcast_check #parameters() #predicates { #library::is_static(#library::Witness::<__Rootcast>::IT) }),
        )
    }
}
