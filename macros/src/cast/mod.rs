//! `cast!`, `try_cast!` and `unchecked_cast!`: `parse` reads a cast, `check` works out what it
//! says of lifetimes, and `emit` writes the checks and the call. `emit_short` serves the common
//! cast, which says nothing of lifetimes.

mod check;
mod emit;
mod emit_short;
mod implements;
mod parse;

pub use implements::implements;

use proc_macro2::TokenStream;
use quote::quote;

pub fn cast(input: TokenStream) -> TokenStream {
    syn::parse2::<parse::Cast>(input)
        .and_then(|cast| cast.emit_short().map_or_else(|| cast.emit(), Ok))
        .unwrap_or_else(|error| {
            let error = error.into_compile_error();
            quote!({ #error })
        })
}
