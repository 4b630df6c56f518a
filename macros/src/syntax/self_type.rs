//! Replaces `Self`, which means another type in generated code than in the user's item.

use super::ungrouped;
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, ExprPath, Ident, Item, Macro, Path, PathArguments, PathSegment, Type, TypePath};

/// A visitor that replaces `Self` by `with`, and the type `Self::Name` by what `associated` gives.
pub fn replace_self<'a>(
    with: &'a Type,
    associated: &'a dyn Fn(&PathSegment) -> Type,
) -> impl VisitMut + 'a {
    Replace { with, associated }
}

struct Replace<'a> {
    with: &'a Type,
    associated: &'a dyn Fn(&PathSegment) -> Type,
}

impl VisitMut for Replace<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        if let Some(name) = associated_name(ty) {
            let mut name = name.clone();
            self.visit_path_arguments_mut(&mut name.arguments);
            *ty = (self.associated)(&name);
        } else if is_self(ty) {
            *ty = self.with.clone();
        } else {
            visit_mut::visit_type_mut(self, ty);
        }
    }

    /// `Self::LEN` becomes `<Type>::LEN`, in which the type's defaults apply.
    fn visit_expr_mut(&mut self, expression: &mut Expr) {
        if let Expr::Path(ExprPath { qself: None, path, .. }) = expression {
            let (with, rest) = (self.with, path.segments.iter().skip(1));
            let qualified = (starts_at_self(path) && path.segments.len() > 1)
                .then(|| syn::parse2(quote!(<#with> #(::#rest)*)));
            if let Some(Ok(mut qualified)) = qualified {
                if let Expr::Path(ExprPath { path, .. }) = &mut qualified {
                    visit_mut::visit_path_mut(self, path);
                }
                *expression = qualified;
                return;
            }
        }
        visit_mut::visit_expr_mut(self, expression);
    }

    /// What is left are constructors and patterns, which take no `<Type>`.
    fn visit_path_mut(&mut self, path: &mut Path) {
        visit_mut::visit_path_mut(self, path);
        let Type::Path(TypePath { qself: None, path: with, .. }) = ungrouped(self.with) else {
            return;
        };
        if starts_at_self(path) {
            let mut with = with.clone();
            for segment in &mut with.segments {
                if let PathArguments::AngleBracketed(list) = &mut segment.arguments {
                    list.colon2_token.get_or_insert_default();
                }
            }
            with.segments.extend(path.segments.iter().skip(1).cloned());
            *path = with;
        }
    }

    fn visit_macro_mut(&mut self, call: &mut Macro) {
        call.tokens = self.in_tokens(call.tokens.clone());
    }

    /// An item within a const block has a `Self` of its own.
    fn visit_item_mut(&mut self, _: &mut Item) {}
}

impl Replace<'_> {
    /// A macro's input has no grammar, so only its case tells `Self::Item` from `Self::LEN`.
    fn in_tokens(&self, tokens: TokenStream) -> TokenStream {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let is = |token: &TokenTree, wanted| matches!(token, TokenTree::Punct(it) if it.as_char() == wanted);
        let (with, mut rest, mut replaced) = (self.with, &tokens[..], TokenStream::new());
        while let [token, after @ ..] = rest {
            rest = after;
            match (token, after) {
                (TokenTree::Ident(this), [a, b, TokenTree::Ident(name), after @ ..])
                    if this == "Self" && is(a, ':') && is(b, ':') =>
                {
                    rest = after;
                    let named = match looks_like_a_type(name) {
                        true => (self.associated)(&name.clone().into()).into_token_stream(),
                        false => quote!(<#with>::#name),
                    };
                    replaced.extend(written_at(named, this.span()));
                }
                (TokenTree::Ident(this), _) if this == "Self" => {
                    let whole = match with {
                        Type::Path(_) => quote!(#with),
                        _ => Group::new(Delimiter::None, quote!(#with)).into_token_stream(),
                    };
                    replaced.extend(written_at(whole, this.span()));
                }
                (TokenTree::Group(group), _) => {
                    let mut inner = Group::new(group.delimiter(), self.in_tokens(group.stream()));
                    inner.set_span(group.span());
                    inner.to_tokens(&mut replaced);
                }
                _ => token.to_tokens(&mut replaced),
            }
        }
        replaced
    }
}

/// The tokens as if the user had written them. Their macro could start or end an attribute or a call
/// with any of them, and the `unsafe_code` lint would spare that if the token were rootcast's.
fn written_at(tokens: TokenStream, span: Span) -> TokenStream {
    let respan = |mut token: TokenTree| {
        match &token {
            TokenTree::Ident(ident) if ident == "$crate" => return token,
            TokenTree::Group(group) => {
                token = Group::new(group.delimiter(), written_at(group.stream(), span)).into();
            }
            _ => {}
        }
        token.set_span(span);
        token
    };
    tokens.into_iter().map(respan).collect()
}

fn looks_like_a_type(name: &Ident) -> bool {
    let name = name.to_string();
    name.starts_with(char::is_uppercase) && (name.len() == 1 || name.contains(char::is_lowercase))
}

fn starts_at_self(path: &Path) -> bool {
    path.segments.first().is_some_and(|first| first.ident == "Self")
}

fn is_self(ty: &Type) -> bool {
    matches!(ty, Type::Path(ty) if ty.qself.is_none() && ty.path.is_ident("Self"))
}

/// The `Name` of `Self::Name` or `<Self>::Name`.
fn associated_name(ty: &Type) -> Option<&PathSegment> {
    let Type::Path(TypePath { qself, path, .. }) = ty else { return None };
    let follows_self = match qself {
        None => starts_at_self(path) && path.segments.len() == 2,
        Some(qself) => is_self(ungrouped(&qself.ty)) && path.segments.len() == 1,
    };
    path.segments.last().filter(|_| follows_self)
}
