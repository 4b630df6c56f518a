//! Emits what makes types targets of a root, and the entries of the admitted traits that it requires.

use super::model::Tagged;
use crate::options::Options;
use crate::syntax::{
    Object, Spelled, family, has_macro, is_elided, is_static, mentions_ident, named,
    names_parameter, stand_in, trait_info,
};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::{GenericArgument, GenericParam, PathArguments, Type, TypeParamBound, parse_quote};

impl Tagged<'_> {
    pub fn targets(&self, options: &Options) -> TokenStream {
        let (library, tag, (root, associated)) = (self.library, self.tag_type(), self.any_object());
        let declared = self.without_self();
        let mut generics = declared.clone();
        generics.params.extend(associated);
        let (declared_parameters, _, predicates) = declared.split_for_impl();
        let (parameters, ..) = generics.split_for_impl();
        let mut any_target = generics.clone();
        any_target.params.push(match options.admits_all {
            true => parse_quote!(__Rootcast: ?#library::Sized),
            false => parse_quote!(__Rootcast: ?#library::Sized + #library::Within<#root>),
        });
        let (any_parameters, ..) = any_target.split_for_impl();

        let admission = |object: &Object| {
            let (admitted, hint) = (Spelled::object(object), self.hint_at_parameter(object));
            let accepts = self.spellings(&admitted).map(|(ty, aside)| {
                quote! {
                    impl #parameters #library::Accepts<#ty, { #aside }> for #root #predicates {}
                }
            });
            let accepts = accepts.into_iter().filter(|_| !options.admits_all);
            quote! {
                impl #declared_parameters #library::AdmittedBy<#tag> for #admitted #predicates {}
                #(#accepts)*
                #hint
            }
        };
        let admissions = options.traits.iter().map(admission);
        let requires = self.requires(&self.candidates(options));
        quote! {
            impl #any_parameters #library::Accepts<__Rootcast> for #root #predicates {}
            #(#admissions)*
            #requires
        }
    }

    /// An admitted trait, bare and with `Send` or `Sync`. Each has a number, which is 0 unless its impl
    /// would overlap another: the trait may be in the graph anyway, or be one of those two.
    fn spellings(&self, admitted: &Spelled) -> [(TokenStream, TokenStream); 4] {
        let (library, tag) = (self.library, self.tag_type());
        let parameters: Vec<GenericParam> = self.item.generics.params.iter().cloned().collect();
        let (ty, constant) = (&admitted.ty, stand_in(admitted, &parameters));
        // A constant cannot name a generic root, so there it is enough that the trait is in some graph.
        let in_graph = match parameters.is_empty() {
            true => quote!(#library::Admission::<#constant, #tag>::IS_NEEDLESS),
            false => quote!(#library::TraitKind::<#constant>::IN_GRAPH),
        };
        let (send, sync) = (quote!(+ #library::Send), quote!(+ #library::Sync));
        let is_auto = matches!(constant.ty, Type::TraitObject(_)).then(|| {
            let ty = &constant.ty;
            quote!(|| #library::Admission::<#ty #send #sync, ()>::IS_ONLY_AUTO_TRAITS)
        });
        [(1u8, quote!()), (2, send.clone()), (3, sync.clone()), (4, quote!(#send #sync))].map(
            |(number, added)| {
                let is_auto = is_auto.as_ref().filter(|_| number > 1);
                (quote!(#ty #added + 'static), quote!(if #in_graph #is_auto { #number } else { 0 }))
            },
        )
    }

    /// Adds the mend to the compiler's error for `admits(Trait<T>)`, where nothing declares `T`. The
    /// glob finds a type of that name in the module, and otherwise the stand-in remains.
    fn hint_at_parameter(&self, admitted: &Object) -> Option<TokenStream> {
        let PathArguments::AngleBracketed(list) =
            &admitted.principal.path.segments.last()?.arguments
        else {
            return None;
        };
        let name: &Ident = list.args.iter().find_map(|argument| match argument {
            GenericArgument::Type(Type::Path(ty)) => ty.path.get_ident().filter(|it| *it == "T"),
            _ => None,
        })?;
        let library = self.library;
        let check = quote_spanned!(crate::library::generated_at(name)=> is_declared::<#name>);
        (!mentions_ident(&self.item.generics.params, name)).then(|| {
            quote! {
                #[allow(unused_imports)]
                const _: () = {
                    type #name = #library::Undeclared;
                    {
                        use self::*;
                        #library::#check();
                    }
                };
            }
        })
    }

    /// Asks, for any member, which admitted traits follow from its having the root.
    fn requires(&self, admits: &[Object]) -> Option<TokenStream> {
        // Each becomes a bound, where a lifetime that a macro leaves out would not compile.
        let admits: Vec<&Object> = admits.iter().filter(|it| !has_macro(&it.principal)).collect();
        admits.first()?;
        let (library, tag) = (self.library, self.tag_type());
        let mut generics = self.with_implementor();
        generics.make_where_clause().predicates.push(parse_quote!(__Rootcast: #library::Sized));
        let (parameters, _, predicates) = generics.split_for_impl();
        let (mut probes, mut direct, mut indirect) = (Vec::new(), Vec::new(), Vec::new());
        for (index, object) in admits.into_iter().enumerate() {
            let written = Spelled::object(object);
            let admitted =
                written.map(|_, it| if is_elided(it) { named("static") } else { it.clone() });
            let Type::TraitObject(bounds) = &admitted.ty else { continue };
            let (bounds, probe) = (&bounds.bounds, format_ident!("__RootcastRequires{index}"));
            let mut own = self.without_self();
            own.params.push(parse_quote!(__Rootcast: #bounds));
            let (own_parameters, _, own_predicates) = own.split_for_impl();
            let family = family(library, &admitted.ty, &named("__rootcast_object"));
            let info = trait_info(library, &admitted, &admitted);
            let is_generic = names_parameter(&written, self.item.generics.params.iter());
            let has_lifetime = !written.lifetimes().iter().all(is_static);
            // As a bound, it might ask of the root's parameters what the root does not.
            if is_generic && !self.has_supertrait(object) {
                continue;
            }
            // What the tokens suggest of the trait's lifetimes, the compiler must confirm.
            let is_fixed = !is_generic && !has_lifetime;
            let assumed = (!is_fixed).then(|| quote!(#tag: 'static));
            // SAFETY: the second argument is the first, coerced. The entry answers only through the
            // impl of `Requires` below, which says for which lifetimes it holds. Its target comes from a
            // signature, where no lifetime is inferred, so the bound is not trusted to be the same trait.
            probes.push(quote! {
                struct #probe<M, Tag>(M, Tag);
                impl #own_parameters #probe<__Rootcast, #tag> #own_predicates {
                    const fn __rootcast_target() -> #library::Witness<#admitted> { #library::Witness::IT }
                    const __ROOTCAST_REQUIRED: #library::Proven<Self, #library::Option<#library::Entry>> = {
                        let __rootcast_null = #library::null_mut::<__Rootcast>();
                        let __rootcast_types = (__rootcast_null, Self::__rootcast_target());
                        unsafe {
                            #library::Proven::new(#library::Some(
                                #library::Entry::described::<#family, _, _>(__rootcast_types, __rootcast_null, #info, #library::Some(#library::Parameters::REQUIRED))
                            ))
                        }
                    };
                    fn __rootcast_has_only_the_roots_lifetimes() where #assumed {
                        #library::is_static(Self::__rootcast_target())
                    }
                }
            });
            let probe = quote!(#probe::<__Rootcast, #tag>);
            let entry =
                quote!(#library::Proven::<#probe, _>::required(#probe::__ROOTCAST_REQUIRED));
            if self.has_supertrait(object) {
                direct.push(quote!(__rootcast_add(#entry, #is_fixed);));
            } else {
                indirect.push(quote!(__rootcast_add(#entry);));
            }
        }
        let entry = quote!(#library::Option<#library::Entry>);
        // SAFETY: these are the impls that the two traits ask for.
        Some(quote! {
            #(#probes)*
            struct __RootcastMember<M, Tag>(#library::Witness<M>, #library::Witness<Tag>);
            unsafe impl #parameters #library::Requires for __RootcastMember<__Rootcast, #tag> #predicates {
                fn direct(&self, __rootcast_add: &mut dyn #library::FnMut(#entry, #library::bool)) {
                    #(#direct)*
                }
                fn indirect(&self, __rootcast_add: &mut dyn #library::FnMut(#entry)) where Self: 'static {
                    #(#indirect)*
                }
            }
            unsafe impl #parameters #library::Requiring<__Rootcast> for #tag #predicates {
                fn list() -> #library::Vec<#library::Required> {
                    #library::list_required(&__RootcastMember::<__Rootcast, Self>(#library::Witness::IT, #library::Witness::IT))
                }
            }
        })
    }

    /// Whether a supertrait is written like this trait, or is a well-known one that implies it. The
    /// compiler confirms it.
    fn has_supertrait(&self, admitted: &Object) -> bool {
        let (text, name) = (admitted.principal.to_token_stream().to_string(), admitted.name());
        self.supertraits().any(|above| {
            above.principal.to_token_stream().to_string() == text
                || ["Debug", "Display", "Error"].contains(&name.as_str())
                    && [name.as_str(), "Error"].contains(&above.name().as_str())
        })
    }

    fn supertraits(&self) -> impl Iterator<Item = Object> {
        self.item.supertraits.iter().filter_map(|bound| match bound {
            TypeParamBound::Trait(bound) => Some(Object::bare(bound.clone())),
            _ => None,
        })
    }

    /// The admitted traits that the root may require. Under `admits(_)` those are its supertraits, if
    /// each makes a trait object by itself, and the two that `Error` would bring.
    fn candidates(&self, options: &Options) -> Vec<Object> {
        let mut candidates = options.traits.clone();
        if options.admits_all {
            let library = self.library;
            if self.supertraits().all(|above| above.has_no_arguments()) {
                candidates.extend(self.supertraits());
            }
            let formats = [parse_quote!(#library::Debug), parse_quote!(#library::Display)];
            candidates.extend(formats.map(Object::of_trait));
        }
        candidates
    }
}
