//! The procedural macros of `rootcast`, which re-exports and documents them. Depend on that crate
//! instead.

#![forbid(unsafe_code)]
#![allow(missing_docs)]

mod cast;
mod conditional;
mod declare;
mod dependency;
#[cfg(test)]
mod fuzz;
mod library;
mod options;
mod register;
mod relay;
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
#[proc_macro_attribute]
pub fn __add_method(method: TokenStream, item: TokenStream) -> TokenStream {
    declare::add_method(method.into(), item.into()).into()
}

#[doc(hidden)]
#[proc_macro_derive(__Relay, attributes(__rootcast_items))]
pub fn relay(item: TokenStream) -> TokenStream {
    relay::receive(item.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn __register(input: TokenStream) -> TokenStream {
    register::list(input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn __register_now(input: TokenStream) -> TokenStream {
    register::now(input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn __implements(input: TokenStream) -> TokenStream {
    cast::implements(input.into()).into()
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
