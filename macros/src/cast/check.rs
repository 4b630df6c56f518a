//! What a cast claims of its lifetimes, and the statements that make the compiler check it.
//!
//! Which lifetimes are equal is guessed from their names and order. A wrong guess is a compile
//! error, because the real root and target must fit a pattern that spells the guess out.

use super::parse::{Cast, Kind};
use crate::library::{Library, generated_at};
use crate::syntax::{
    MOST_LIFETIMES, Object, Spelled, has_arguments, is_elided, is_static, lifetime_tuple, named,
};
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};
use syn::{Error, Lifetime, Result};

#[derive(Default)]
pub struct Claims {
    /// Types that implement `Claim`.
    pub list: Vec<TokenStream>,
    /// Where there are footprints: the constructor that checks their patterns, and its arguments
    /// up to the list.
    sealed: Option<(Ident, TokenStream)>,
    /// Statements that may name `__rootcast_root` and `__rootcast_key`.
    pub checks: TokenStream,
}

impl Claims {
    /// An expression for the claims, as `cast` takes them.
    pub fn value(&self) -> TokenStream {
        let list = type_list(&self.list);
        match &self.sealed {
            Some((new, patterns)) => quote_spanned! {new.span()=>
                const { __rootcast::ConstClaims::#new::<#patterns, #list, _, _>() }
            },
            None => quote!(__rootcast::Witness::<#list>::IT),
        }
    }
}

/// Numbers a cast's lifetimes: 0 is `'static`, and each `'_` is new.
#[derive(Default)]
struct Numbering(Vec<Lifetime>);

impl Numbering {
    fn number(&mut self, lifetime: &Lifetime) -> Result<u8> {
        if is_static(lifetime) {
            return Ok(0);
        }
        if is_elided(lifetime) || !self.0.contains(lifetime) {
            self.0.push(lifetime.clone());
        }
        let found = (1..)
            .zip(self.0.iter().take(MOST_LIFETIMES + 1))
            .filter(|(_, known)| *known == lifetime)
            .last();
        match found {
            Some((number, _)) if self.0.len() <= MOST_LIFETIMES => Ok(number),
            _ => Err(Error::new_spanned(
                lifetime,
                format!("rootcast supports at most {MOST_LIFETIMES} lifetimes in a cast"),
            )),
        }
    }

    fn all(&mut self, lifetimes: &[Lifetime]) -> Result<Vec<u8>> {
        lifetimes.iter().map(|lifetime| self.number(lifetime)).collect()
    }

    /// Numbers the lifetimes of a target and its root. A `'_` in one is the lifetime that stands
    /// in the same position in the other.
    fn tie(&mut self, target: &[Lifetime], root: &[Lifetime]) -> Result<(Vec<u8>, Vec<u8>)> {
        let follows = |(index, lifetime): (usize, &Lifetime)| match target.get(index) {
            Some(other) if is_elided(lifetime) && (is_static(other) || !root.contains(other)) => {
                other.clone()
            }
            _ => lifetime.clone(),
        };
        let root: Vec<Lifetime> = root.iter().enumerate().map(follows).collect();
        let in_root = self.all(&root)?;
        let number = |(index, lifetime): (usize, &Lifetime)| {
            let position = if is_elided(lifetime) {
                Some(index)
            } else {
                root.iter().position(|other| other == lifetime)
            };
            match position.and_then(|position| in_root.get(position)) {
                _ if is_static(lifetime) => Ok(0),
                Some(number) => Ok(*number),
                None => Err(Error::new_spanned(lifetime, ERASED)),
            }
        };
        Ok((target.iter().enumerate().map(number).collect::<Result<_>>()?, in_root.clone()))
    }
}

const ERASED: &str = "the root does not carry this lifetime, so a cast cannot choose it; \
    write `'static` and end the cast with `in dyn Root + 'static`, or use `unchecked_cast!`";

impl Cast {
    pub fn claims(&self) -> Result<Claims> {
        let target = &self.target.spelled;
        let root = self.root.as_ref().map(|root| &root.spelled);
        let mut claims = Claims::default();
        for (long, short) in &self.outlives {
            claims.checks.extend(
                quote_spanned!(generated_at(long)=> __rootcast::outlives::<#long, #short>();),
            );
        }
        let span = generated_at(target);
        let is_root = root.is_some_and(|root| root.looks_like(target));
        if is_root {
            claims.checks.extend(
                quote_spanned!(span=> __rootcast::same_type(__rootcast_root, __rootcast_key);),
            );
        }
        if self.kind == Kind::Unchecked || is_root {
            claims.list.push(quote!(__rootcast::Unchecked));
            return Ok(claims);
        }

        let mut numbering = Numbering::default();
        let (in_target, in_root) = match root {
            Some(root) => numbering.tie(&target.lifetimes(), &root.lifetimes())?,
            None => (numbering.all(&target.lifetimes())?, Vec::new()),
        };
        // The predicates are checked by name and claimed by number. An alias may ignore a name, so
        // the pattern ties the two.
        let (mut by_name, mut by_number) = (Vec::new(), Vec::new());
        for (long, short) in &self.outlives {
            let numbers = [numbering.number(long)?, numbering.number(short)?];
            claims.list.push(quote!(__rootcast::Outlives<#(#numbers),*>));
            by_name.extend([long.clone(), short.clone()]);
            by_number.extend(numbers.map(bound));
        }

        // Only the root's own lifetime arguments have true places without a pattern. Any other
        // calls for one, if it says something: it is `'static`, repeated or in a predicate.
        let root_object = self.root.as_ref().and_then(|root| root.object.as_ref());
        let (own, nested) = in_root.split_at(root_object.map_or(0, Object::lifetime_arguments));
        let says_something = |number: &u8| {
            *number == 0
                || in_root.iter().filter(|other| *other == number).count() > 1
                || by_number.contains(&bound(*number))
        };
        if in_target.is_empty() && !has_arguments(&target.ty) && !nested.iter().any(says_something)
        {
            let argument = |(index, number)| quote!(__rootcast::RootArgument<#index, #number>);
            claims.list.extend(own.iter().enumerate().map(argument));
            claims
                .checks
                .extend(quote_spanned!(span=> __rootcast::has_no_lifetime(__rootcast_key);));
            return Ok(claims);
        }
        claims.list.push(quote!(__rootcast::RootIsClosed));
        if root.is_none() {
            claims.list.push(quote!(__rootcast::RootFollowsTarget));
        }
        if in_target.is_empty() && in_root.is_empty() {
            let check = match root {
                Some(_) => quote_spanned!(span=> has_no_lifetime),
                None => quote_spanned!(span=> has_only_own_lifetimes),
            };
            claims.checks.extend(quote_spanned! {span=>
                __rootcast::has_no_lifetime(__rootcast_key);
                __rootcast::#check(__rootcast_root);
            });
            return Ok(claims);
        }

        let library = &Library::local();
        let tuple = |numbers: &[u8]| {
            lifetime_tuple(library, &numbers.iter().copied().map(bound).collect::<Vec<_>>())
        };
        let (target_places, target_pattern) = places(target, &in_target);
        let (new, patterns, carried) = match root.map(|root| places(root, &in_root)) {
            Some((root_places, root_pattern)) => (
                "with_root",
                quote!(#target_places, #root_places, #target_pattern, #root_pattern),
                tuple(&in_root),
            ),
            None => {
                ("without_root", quote!(#target_places, #target_pattern), written_list(&in_target))
            }
        };
        let (binder, in_target) = ((1..).take(numbering.0.len()).map(bound), tuple(&in_target));
        let [by_name, by_number] = [by_name, by_number].map(|list| lifetime_tuple(library, &list));
        let numbered =
            quote!(dyn for<#(#binder),*> __rootcast::Shape<(#in_target, #carried, #by_number)>);
        claims.sealed = Some((Ident::new(new, span), quote!(#patterns, #numbered, #by_name)));
        Ok(claims)
    }
}

/// The list of a type's places, whose lifetimes have these numbers, and the pattern that they are in.
fn places(ty: &Spelled, numbers: &[u8]) -> (TokenStream, TokenStream) {
    let library = &Library::local();
    // A `'_` that is tied to `'static` is written so, as it may decide a left-out object bound.
    let ty = ty.map(|at, written| if numbers[at] == 0 { bound(0) } else { written.clone() });
    let place = |(index, number)| {
        let choice = ty.choice(library, |ordinal, _| ordinal == index);
        quote!(__rootcast::Filled<#choice, #number>)
    };
    (type_list(&numbers.iter().enumerate().map(place).collect::<Vec<_>>()), ty.pattern(library))
}

/// `(A, (B, ()))`.
fn type_list(types: &[TokenStream]) -> TokenStream {
    types.iter().rev().fold(quote!(()), |rest, head| quote!((#head, #rest)))
}

/// The lifetime that stands for a number in a pattern.
fn bound(number: u8) -> Lifetime {
    if number == 0 { named("static") } else { named(&format!("__rootcast_{number}")) }
}

/// The target's lifetimes as a list for `Agrees`.
fn written_list(numbers: &[u8]) -> TokenStream {
    numbers.iter().enumerate().rev().fold(quote!(()), |rest, (index, number)| {
        let kind = if *number == 0 || numbers[..index].contains(number) {
            quote!(Again)
        } else {
            quote!(Lt)
        };
        let lifetime = bound(*number);
        quote!((__rootcast::#kind<#lifetime>, #rest))
    })
}
