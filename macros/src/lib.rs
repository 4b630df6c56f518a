//! The procedural macros of `rootcast`, which re-exports and documents them. Depend on that crate
//! instead.

#![forbid(unsafe_code)]
#![allow(missing_docs)]

mod cast;
mod conditional;
mod declare;
#[cfg(test)]
mod fuzz;
mod library;
mod manifest;
mod options;
mod register;
mod slice;
mod syntax;

use proc_macro::TokenStream;

#[proc_macro_attribute]
pub fn cast_root(options: TokenStream, item: TokenStream) -> TokenStream {
    declare::cast_root(options.into(), item.into()).into()
}

#[proc_macro_attribute]
pub fn cast_trait(options: TokenStream, item: TokenStream) -> TokenStream {
    declare::cast_trait(options.into(), item.into()).into()
}

#[proc_macro_attribute]
pub fn cast_impl(options: TokenStream, item: TokenStream) -> TokenStream {
    register::cast_impl(options.into(), item.into()).into()
}

#[proc_macro_derive(Castable, attributes(castable))]
pub fn castable(item: TokenStream) -> TokenStream {
    register::castable(item.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn __register(input: TokenStream) -> TokenStream {
    register::list(input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn __cast(input: TokenStream) -> TokenStream {
    cast::cast(input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn __declare_slice(input: TokenStream) -> TokenStream {
    slice::declare(input.into()).into()
}
