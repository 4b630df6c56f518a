//! Parses the options of the attributes.

use crate::library::Library;
use crate::syntax::Object;
use proc_macro2::TokenStream;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Ident, Path, Result, Token, Type, parenthesized};

/// The options that one attribute takes besides `crate = path`.
#[derive(Clone, Copy, PartialEq)]
pub enum Grammar {
    CastRoot,
    CastTrait,
    CastImpl,
    Castable,
}

#[derive(Default)]
pub struct Options {
    library: Option<Path>,
    /// `admits(..)`, `also(..)`, or the bare list of `#[castable(..)]`.
    pub traits: Vec<Object>,
    /// `admits(_)`.
    pub admits_all: bool,
    /// `in dyn Root`.
    pub root: Option<Type>,
}

impl Options {
    /// Reads as far as it can. The caller goes on with that, so one mistake gives one error.
    pub fn read(&mut self, grammar: Grammar, tokens: TokenStream) -> Result<()> {
        let all = |input: ParseStream| {
            while !input.is_empty() {
                self.read_one(grammar, input)?;
                if !input.is_empty() {
                    input.parse::<Token![,]>()?;
                }
            }
            Ok(())
        };
        all.parse2(tokens)
    }

    fn read_one(&mut self, grammar: Grammar, input: ParseStream) -> Result<()> {
        if input.peek(Token![crate]) && input.peek2(Token![=]) {
            input.parse::<Token![crate]>()?;
            input.parse::<Token![=]>()?;
            let path = input.call(Path::parse_mod_style);
            self.library = Some(path.map_err(|error| {
                Error::new(error.span(), "expected a path without quotes: `crate = my::rootcast`")
            })?);
            return Ok(());
        }
        if grammar == Grammar::Castable {
            self.traits.push(input.parse()?);
            return Ok(());
        }
        let span = input.span();
        let name = input.call(Ident::parse_any).map(|name| name.to_string()).unwrap_or_default();
        match (grammar, name.as_str()) {
            (Grammar::CastRoot, "admits") | (Grammar::CastImpl, "also")
                if input.peek(syn::token::Paren) =>
            {
                let list;
                parenthesized!(list in input);
                self.read_list(grammar, &list)?;
            }
            (Grammar::CastImpl, "in") if self.root.is_none() => {
                self.root = Some(crate::syntax::parse_root(input)?)
            }
            _ => return Err(Error::new(span, grammar.expected())),
        }
        Ok(())
    }

    fn read_list(&mut self, grammar: Grammar, list: ParseStream) -> Result<()> {
        while !list.is_empty() {
            if grammar == Grammar::CastRoot && list.parse::<Option<Token![_]>>()?.is_some() {
                self.admits_all = true;
            } else {
                self.traits.push(list.parse()?);
            }
            if !list.is_empty() {
                list.parse::<Token![,]>()?;
            }
        }
        Ok(())
    }

    pub fn library(&self) -> Library {
        Library::new(self.library.as_ref())
    }
}

impl Grammar {
    fn expected(self) -> &'static str {
        match self {
            Self::CastRoot => "expected `admits(Trait, ..)`, `admits(_)` or `crate = path`",
            Self::CastImpl => "expected `also(Trait, ..)`, one `in dyn Root`, or `crate = path`",
            Self::CastTrait | Self::Castable => "expected `crate = path`",
        }
    }
}

/// The error of a step that did not stop the macro, as tokens.
pub fn report(result: Result<()>) -> TokenStream {
    result.err().map(Error::into_compile_error).unwrap_or_default()
}
