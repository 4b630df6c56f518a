//! Macros that mean something else each time, as any procedural macro may.

extern crate proc_macro;
use proc_macro::{TokenStream, TokenTree};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// `fickle!([usual] [odd])` is `odd` in the expansions whose bit is set in `$ODD`. A third group
/// stands for `odd` after the first time, for an `odd` that declares an item.
#[proc_macro]
pub fn fickle(input: TokenStream) -> TokenStream {
    static EXPANSIONS: AtomicUsize = AtomicUsize::new(0);
    let number = EXPANSIONS.fetch_add(1, Relaxed);
    println!("expanded");
    let odd: u64 = std::env::var("ODD").unwrap().parse().unwrap();
    let is_odd = odd >> number & 1 == 1;
    let was_odd = odd & ((1 << number) - 1) != 0;
    let choices = if was_odd { 3 } else { 2 };
    match input.into_iter().take(if is_odd { choices } else { 1 }).last() {
        Some(TokenTree::Group(choice)) => choice.stream(),
        _ => panic!("expected two groups"),
    }
}

/// Puts its argument in the place of the item.
#[proc_macro_attribute]
pub fn replace(with: TokenStream, _: TokenStream) -> TokenStream {
    with
}

/// Whether its argument stands where the first one that it saw does.
#[proc_macro]
pub fn is_first(input: TokenStream) -> TokenStream {
    static FIRST: OnceLock<String> = OnceLock::new();
    let span = format!("{:?}", input.into_iter().next().unwrap().span());
    let place = span.split_once("bytes").unwrap().1;
    (FIRST.get_or_init(|| place.into()) == place).to_string().parse().unwrap()
}
