//! `register_now!`: its types are `'static`, so each entry is a coercion and nothing more.

use crate::library::{Library, generated_at};
use crate::syntax::{Object, Spelled, trait_info};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Error, Result, Token, Type};

pub fn now(input: TokenStream) -> TokenStream {
    statements.parse2(input).unwrap_or_else(Error::into_compile_error)
}

fn statements(input: ParseStream) -> Result<TokenStream> {
    let usage =
        |error: Error| Error::new(error.span(), "expected `register_now!(Type => dyn Trait, ..)`");
    let library: Library = input.parse()?;
    let member: Type = input.parse().map_err(usage)?;
    input.parse::<Token![=>]>().map_err(usage)?;
    if input.is_empty() {
        return Err(usage(input.error("")));
    }
    let targets = input.parse_terminated(Object::parse, Token![,]).map_err(usage)?;
    let register = |object: &Object| {
        let object = Spelled::object(object);
        let info = trait_info(&library, &object, &object);
        let null = Ident::new("__rootcast_null", generated_at(&object));
        // SAFETY: the second argument is the first, coerced to a type that is written `dyn`.
        quote! {
            #library::register_now(const {
                let #null = #library::null_mut::<#member>();
                &unsafe { #library::EntryOf::<_, #object>::plain(#null, #null, #info) }.untyped()
            });
        }
    };
    let statements = targets.iter().map(register);
    Ok(quote!({ use #library::defaults::*; #(#statements)* }))
}
