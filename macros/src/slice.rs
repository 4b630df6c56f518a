//! Declares rootcast's own distributed slice, under a name that carries its version.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::parse::{ParseStream, Parser};
use syn::{Ident, Token, Type};

pub fn declare(input: TokenStream) -> TokenStream {
    let parse = |input: ParseStream| {
        Ok((input.parse::<Ident>()?, input.parse::<Token![:]>()?, input.parse::<Type>()?))
    };
    let (alias, _, ty) = match parse.parse2(input) {
        Ok(declaration) => declaration,
        Err(error) => return error.into_compile_error(),
    };
    // While rootcast compiles, the variable holds rootcast's version.
    let version =
        std::env::var("CARGO_PKG_VERSION").unwrap_or_else(|_| env!("CARGO_PKG_VERSION").into());
    let name = format_ident!("ROOTCAST_{}", compatible_part(&version));
    quote! {
        /// The records of this image.
        #[linkme::distributed_slice]
        pub static #name: #ty;
        pub use #name as #alias;
    }
}

/// The part of a version that all compatible releases share: up to the first nonzero number.
fn compatible_part(version: &str) -> String {
    let numbers: Vec<&str> = version.split(['.', '-', '+']).take(3).collect();
    let zeros = numbers.iter().take_while(|number| **number == "0").count();
    numbers[..numbers.len().min(zeros + 1)].join("_")
}

#[test]
fn incompatible_versions_get_different_names() {
    let parts = ["0.1.0", "0.1.7", "0.2.0", "1.4.2", "2.0.0-rc.1", "0.0.3"].map(compatible_part);
    assert_eq!(parts, ["0_1", "0_1", "0_2", "1", "2", "0_0_3"]);
}
