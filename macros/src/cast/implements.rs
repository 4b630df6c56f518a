//! `implements!(Type => dyn Trait in dyn Root)`. All three are `'static`, so nothing is claimed.

use super::emit::auto_traits;
use crate::library::{Library, generated_at};
use crate::syntax::{Object, Spelled, parse_root};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::parse::{ParseStream, Parser};
use syn::{Error, Result, Token, Type};

pub fn implements(input: TokenStream) -> TokenStream {
    question.parse2(input).unwrap_or_else(Error::into_compile_error)
}

fn question(input: ParseStream) -> Result<TokenStream> {
    let usage = |error: Error| {
        Error::new(error.span(), "expected `implements!(Type => dyn Trait in dyn Root)`")
    };
    let library: Library = input.parse()?;
    let member: Type = input.parse().map_err(usage)?;
    input.parse::<Token![=>]>().map_err(usage)?;
    let target: Type = input.parse().map_err(usage)?;
    let root = input.parse::<Option<Token![in]>>()?.map(|_| parse_root(input)).transpose()?;
    input.parse::<Option<Token![,]>>()?;
    if !input.is_empty() {
        return Err(usage(input.error("")));
    }
    let auto_traits = Object::of_type(&target)?.as_ref().map(auto_traits);
    let root = match root.map(Spelled::of_type).transpose()? {
        Some(root) => {
            quote_spanned!(generated_at(&root)=> __rootcast::root(__rootcast::Witness::<#root>::IT).0)
        }
        None => quote_spanned!(generated_at(&member)=> __rootcast::only_root_of(__rootcast_object)),
    };
    let target = Spelled::of_type(target)?;
    Ok(quote!({
        use #library::{self as __rootcast};
        let __rootcast_object = __rootcast::Witness::<#member>::IT;
        #auto_traits
        __rootcast::implements(__rootcast_object, __rootcast::Witness::<#target>::IT, #root)
    }))
}
