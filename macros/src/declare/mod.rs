//! `#[cast_root]` and `#[cast_trait]`: each gives a trait a tag type and a hidden supertrait.
//! `parse` reads the trait, `model` spells it, and the three `emit` modules write the impls.

mod emit;
mod emit_admits;
mod emit_root;
mod late;
mod model;
mod parse;

pub use late::add_method;

use crate::library::{inherited, undocumented};
use crate::options::{Grammar, Options, report};
use crate::relay::{self, is_deprecated};
use model::Tagged;
use proc_macro2::TokenStream;
use quote::quote;
use syn::TypeParamBound;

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
    let mut item = match parse::annotated_trait(tokens.clone(), is_root) {
        Ok(item) => item,
        Err(error) => {
            let error = error.into_compile_error();
            return quote!(#tokens #error);
        }
    };
    let mut options = Options::default();
    let error = report(options.read(grammar, arguments));
    let library = options.library();
    let tagged = Tagged::new(&item, &library, is_root);
    let (declaration, impls) = (tagged.declaration(), tagged.impls());
    let root = is_root.then(|| tagged.root_impls(&options));
    let (tag, attributes) = (tagged.tag_type(), inherited(&item.attrs));
    let on_types = tagged.attributes_of_types();
    let mut impls = undocumented(quote!(#impls #root));
    if is_deprecated(&item.attrs) || is_deprecated(&on_types) {
        impls = relay::send(&library, &impls);
    }
    let on_types = inherited(&on_types);
    let supertrait = if is_root { quote!(Member) } else { quote!(Listed) };
    if let Some(method) = tagged.implementor_method() {
        late::add(&mut item, method, &library);
    }
    item.colon_token.get_or_insert_default();
    item.supertraits.push(TypeParamBound::Verbatim(quote!(#library::#supertrait<#tag>)));
    quote! {
        #item
        #attributes #declaration
        #attributes #on_types const _: () = { #impls };
        #error
    }
}
