//! How generated code names rootcast, and the spans that it carries.

use crate::dependency::{self, Dependency};
use proc_macro2::{Ident, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, TokenStreamExt, quote};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, Lifetime, Meta, Path, bracketed};

/// The path of rootcast's hidden module. Pasting a stream would call into the compiler each time.
#[derive(Clone)]
pub struct Library(Vec<TokenTree>);

impl Library {
    /// From a `crate = path` option, or else from the dependencies of the crate being compiled.
    pub fn new(option: Option<&Path>) -> Self {
        let path = match option.ok_or_else(dependency::find) {
            Ok(path) => path.to_token_stream(),
            Err(Dependency::Named(name)) => {
                let name: Ident = syn::parse_str(name)
                    .or_else(|_| syn::parse_str(&format!("r#{name}")))
                    .unwrap_or_else(|_| Ident::new("rootcast", Span::call_site()));
                quote!(::#name)
            }
            // A framework can put this name in scope with its prelude.
            Err(Dependency::Absent) => quote!(rootcast),
        };
        Self::within(path)
    }

    fn within(path: TokenStream) -> Self {
        let mut tokens = Vec::from_iter(path);
        tokens.extend([
            Punct::new(':', Spacing::Joint).into(),
            Punct::new(':', Spacing::Alone).into(),
            Ident::new("__private", Span::call_site()).into(),
        ]);
        Self(tokens)
    }

    /// The name that a cast gives the module within its own block.
    pub fn local() -> Self {
        Self(vec![Ident::new("__rootcast", Span::call_site()).into()])
    }
}

/// Parses `[$crate]`, as rootcast's `macro_rules!` wrappers pass it.
impl Parse for Library {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let content;
        bracketed!(content in input);
        content.parse().map(Self::within)
    }
}

impl ToTokens for Library {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.append_all(&self.0);
    }
}

/// A span that shows errors on the user's tokens, yet counts as generated, so lints stay silent.
pub fn generated_at(tokens: &impl ToTokens) -> Span {
    let first = tokens.to_token_stream().into_iter().find(|token| !is_dyn(token));
    first.map_or_else(Span::call_site, |token| Span::call_site().located_at(token.span()))
}

/// The same lifetime, for a generated item to declare, where lints on its use stay silent.
pub fn generated(lifetime: &Lifetime) -> Lifetime {
    let mut lifetime = lifetime.clone();
    lifetime.set_span(Span::call_site().located_at(lifetime.ident.span()));
    lifetime
}

fn is_dyn(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == "dyn")
}

/// The name of an attribute whose path is one word. To the compiler, `r#cfg` is `cfg`.
pub fn name_of(attribute: &Attribute) -> Option<String> {
    Some(attribute.path().get_ident()?.unraw().to_string())
}

/// What code generated for an item takes over from its attributes: `cfg`s and allowed lints.
pub fn inherited(attributes: &[Attribute]) -> TokenStream {
    let inherit = |attribute: &Attribute| match (name_of(attribute)?.as_str(), &attribute.meta) {
        ("cfg" | "allow", meta) => Some(quote!(#[#meta])),
        ("expect", Meta::List(list)) => {
            let lints = &list.tokens;
            Some(quote!(#[allow(#lints)]))
        }
        _ => None,
    };
    attributes.iter().filter_map(inherit).collect()
}

/// As [`generated_at`], for tokens that follow the user's, so that an error covers just theirs.
pub fn last_span(tokens: &impl ToTokens) -> Span {
    generated_at(&tokens.to_token_stream().into_iter().last())
}

/// The items with each impl among them hidden from the user's documentation. rustdoc lists an impl
/// on the page of every type that it mentions, even if its trait and its block are hidden.
pub fn undocumented(items: TokenStream) -> TokenStream {
    let (mut tokens, mut hidden) = (items.into_iter().peekable(), TokenStream::new());
    let is = |token: &TokenTree, word| matches!(token, TokenTree::Ident(ident) if ident == word);
    let mut starts_item = true;
    while let Some(token) = tokens.next() {
        let is_unsafe_impl = is(&token, "unsafe") && tokens.peek().is_some_and(|it| is(it, "impl"));
        if starts_item && (is(&token, "impl") || is_unsafe_impl) {
            hidden.extend(quote!(#[doc(hidden)]));
        }
        starts_item = match &token {
            TokenTree::Group(_) => true,
            TokenTree::Punct(punct) => punct.as_char() == ';',
            _ => false,
        };
        hidden.extend([token]);
    }
    hidden
}
