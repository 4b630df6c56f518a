//! Declares rootcast's own distributed slice. Its name carries rootcast's version, so that
//! incompatible versions in one program keep their records apart.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use std::hash::{DefaultHasher, Hash, Hasher};
use syn::parse::{Parse, ParseStream};
use syn::{Ident, Token, Type};

syn::custom_keyword!(shared);
syn::custom_keyword!(between);

/// `ALIAS: [Element]`, and then `, shared between START..STOP` if compatible copies of rootcast
/// share the slice. Those two become the symbols around its ELF section.
struct Declaration {
    alias: Ident,
    ty: Type,
    bounds: Option<(Ident, Ident)>,
}

impl Parse for Declaration {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let (alias, _, ty) = (input.parse()?, input.parse::<Token![:]>()?, input.parse()?);
        if input.is_empty() {
            return Ok(Self { alias, ty, bounds: None });
        }
        input.parse::<Token![,]>()?;
        input.parse::<shared>()?;
        input.parse::<between>()?;
        let (start, _, stop) = (input.parse()?, input.parse::<Token![..]>()?, input.parse()?);
        Ok(Self { alias, ty, bounds: Some((start, stop)) })
    }
}

pub fn declare(input: TokenStream) -> TokenStream {
    let Declaration { alias, ty, bounds } = match syn::parse2(input) {
        Ok(declaration) => declaration,
        Err(error) => return error.into_compile_error(),
    };
    // While rootcast compiles, the variable holds rootcast's version.
    let version =
        std::env::var("CARGO_PKG_VERSION").unwrap_or_else(|_| env!("CARGO_PKG_VERSION").into());
    let name = format_ident!("ROOTCAST_{}", compatible_part(&version));
    let name = if bounds.is_some() { name } else { format_ident!("{name}_{:X}", this_copy()) };
    let bounds = bounds.map(|(start, stop)| {
        let [first, last] = ["start", "stop"].map(|end| format!("__{end}_linkme_{name}"));
        quote! {
            unsafe extern "Rust" {
                #[link_name = #first]
                static #start: [u8; 0];
                #[link_name = #last]
                static #stop: [u8; 0];
            }
        }
    });
    quote! {
        /// The records of this image.
        #[linkme::distributed_slice]
        pub static #name: #ty;
        pub use #name as #alias;
        #bounds
    }
}

/// A number for the copy of rootcast that is being compiled.
///
/// rustc tells crates of one name apart by `-C metadata`, which unlike a path is the same on every
/// machine. The folder stands in where the arguments are not in sight.
fn this_copy() -> u64 {
    let metadata: Vec<_> = std::env::args_os()
        .filter(|argument| argument.to_string_lossy().contains("metadata="))
        .collect();
    let folder = std::env::var_os("CARGO_MANIFEST_DIR").filter(|_| metadata.is_empty());
    let mut hasher = DefaultHasher::new();
    (metadata, folder).hash(&mut hasher);
    hasher.finish()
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
