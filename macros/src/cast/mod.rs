//! `cast!`, `try_cast!` and `unchecked_cast!`: `parse` reads a cast, `claims` works out what it
//! says of lifetimes, and `expand` emits the checks and the call.

mod claims;
mod expand;
mod parse;

use proc_macro2::TokenStream;
use quote::quote;

pub fn cast(input: TokenStream) -> TokenStream {
    syn::parse2::<parse::Cast>(input).and_then(|cast| cast.expand()).unwrap_or_else(|error| {
        let error = error.into_compile_error();
        quote!({ #error })
    })
}
