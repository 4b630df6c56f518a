//! Parses the item under the attribute, and rejects one that cannot bear it.

use crate::syntax::MOST_LIFETIMES;
use proc_macro2::{Span, TokenStream};
use syn::{Error, ItemTrait, Result};

pub fn annotated_trait(tokens: TokenStream, is_root: bool) -> Result<ItemTrait> {
    let attribute = if is_root { "cast_root" } else { "cast_trait" };
    let message = match syn::parse2::<ItemTrait>(tokens.clone()) {
        Ok(item) if item.generics.lifetimes().count() <= MOST_LIFETIMES => return Ok(item),
        Ok(_) => format!("rootcast supports at most {MOST_LIFETIMES} lifetime parameters"),
        // `#[automock]` copies the attributes below it to the items that it writes.
        Err(_) if tokens.to_string().contains("__mock_") => {
            format!("`#[{attribute}]` goes on a trait, and above its `#[automock]`")
        }
        Err(_) => format!("`#[{attribute}]` goes on a trait"),
    };
    Err(Error::new(Span::call_site(), message))
}
