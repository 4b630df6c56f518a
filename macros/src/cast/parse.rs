//! Parses both spellings of a cast.

use crate::library::Library;
use crate::syntax::{Object, Spelled, is_elided, parse_root, ungrouped};
use syn::parse::{Parse, ParseStream};
use syn::{Error, Expr, Ident, Lifetime, Result, Token, Type, WhereClause, WherePredicate};

syn::custom_keyword!(to);

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Plain,
    Try,
    Unchecked,
    /// `inspect::explain!`.
    Explain,
}

pub struct Cast {
    pub library: Library,
    pub kind: Kind,
    pub pointer: Expr,
    pub target: Written,
    pub root: Option<Written>,
    /// The `where 'long: 'short` pairs.
    pub outlives: Vec<(Lifetime, Lifetime)>,
}

/// A target or a root.
pub struct Written {
    pub spelled: Spelled,
    /// Set where the type is written with `dyn`.
    pub object: Option<Object>,
}

impl Written {
    fn new(ty: Type) -> Result<Self> {
        Ok(Self::with(Object::of_type(&ty)?, ty))
    }

    fn with(object: Option<Object>, ty: Type) -> Self {
        Self { spelled: Spelled::object_or(object.as_ref(), ty), object }
    }

    /// A target is written out once with its auto traits and once without, and a coercion ties the
    /// two. That lets the first be more general, as `Fn(&u8)` is than `Fn(&'static u8)`, which a
    /// macro within it could bring about. Such a target is taken whole, as an alias of it would be.
    fn target(ty: Type) -> Result<Self> {
        let may_differ = |it: &Object| !it.auto_traits.is_empty() && it.has_macro_under_binder();
        Ok(Self::with(Object::of_type(&ty)?.filter(|it| !may_differ(it)), ty))
    }
}

impl Parse for Cast {
    fn parse(input: ParseStream) -> Result<Self> {
        let library = input.parse()?;
        let name: Ident = input.parse()?;
        let kind = match name.to_string().as_str() {
            "cast" => Kind::Plain,
            "try_cast" => Kind::Try,
            "explain" => Kind::Explain,
            _ => Kind::Unchecked,
        };
        let usage = |what: &str| {
            input.error(format!(
                "expected {what}, as in `{name}!(pointer to dyn Trait in dyn Root)`"
            ))
        };
        let prefix_usage = |what: &str| {
            input.error(format!(
                "expected {what}, as in `{name}!(in dyn Root, pointer => dyn Trait)`"
            ))
        };
        let root = || {
            input
                .parse::<Option<Token![in]>>()?
                .map(|_| Written::new(parse_root(input)?))
                .transpose()
        };

        let early_root = root()?;
        if early_root.is_some() && input.parse::<Option<Token![,]>>()?.is_none() {
            return Err(prefix_usage("`,`"));
        }
        if input.is_empty() {
            return Err(usage("a pointer"));
        }
        let pointer = input.parse()?;
        match &early_root {
            Some(_) => drop(input.parse::<Token![=>]>().map_err(|_| prefix_usage("`=>`"))?),
            None => drop(input.parse::<to>().map_err(|_| usage("`to`"))?),
        }
        let target: Type =
            input.parse().map_err(|error| Error::new(error.span(), usage("the target")))?;
        check_target(&target)?;
        let root = if early_root.is_some() { early_root } else { root()? };
        let outlives = input.parse::<Option<WhereClause>>()?.map_or(Ok(Vec::new()), outlives)?;
        input.parse::<Option<Token![,]>>()?;
        if !input.is_empty() {
            return Err(usage("the end of the cast, or `in`"));
        }
        Ok(Self { library, kind, pointer, target: Written::target(target)?, root, outlives })
    }
}

fn check_target(target: &Type) -> Result<()> {
    match ungrouped(target) {
        Type::Reference(it)
            if it.lifetime.is_none() && matches!(ungrouped(&it.elem), Type::TraitObject(_)) =>
        {
            Err(Error::new(
                it.and_token.span,
                "name the target without the pointer: `to dyn Trait`",
            ))
        }
        Type::Infer(_) => Err(Error::new_spanned(
            target,
            "name the target, as in `to dyn Trait`; only `cast_ref`, `cast_mut` and `cast_into` infer it",
        )),
        _ => Ok(()),
    }
}

fn outlives(clause: WhereClause) -> Result<Vec<(Lifetime, Lifetime)>> {
    let mut pairs = Vec::new();
    for predicate in &clause.predicates {
        match predicate {
            WherePredicate::Lifetime(bound)
                if !bound.bounds.iter().chain([&bound.lifetime]).any(is_elided) =>
            {
                pairs.extend(
                    bound.bounds.iter().map(|short| (bound.lifetime.clone(), short.clone())),
                );
            }
            _ => {
                return Err(Error::new_spanned(
                    predicate,
                    "a cast's `where` relates named lifetimes, as in `where 'b: 'a`",
                ));
            }
        }
    }
    Ok(pairs)
}
