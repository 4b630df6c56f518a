//! What a cast has proved to the compiler, spelled as a type.
//!
//! `cast!(p to dyn T in dyn R + 'static)` claims `(ObjectIsStatic, ())`. The claims are part of the
//! column's key, and become a [`Query`] only when that key is first seen.

use super::facts::MOST;
use super::footprint::Places;
use crate::record::{Lifetime, Query, RootInfo};
use core::marker::PhantomData;

/// A type that adds one fact, or a list of them, to a query.
pub trait Claim {
    /// Adds it.
    fn apply(query: &mut Query, root: &RootInfo);
}

impl Claim for () {
    fn apply(_: &mut Query, _: &RootInfo) {}
}

impl<Head: Claim, Rest: Claim> Claim for (Head, Rest) {
    fn apply(query: &mut Query, root: &RootInfo) {
        Head::apply(query, root);
        Rest::apply(query, root);
    }
}

/// The target has these places in its pattern `P`.
pub struct InTarget<P: ?Sized, List>(PhantomData<P>, PhantomData<List>);

impl<P: ?Sized, List: Places<P>> Claim for InTarget<P, List> {
    fn apply(query: &mut Query, _: &RootInfo) {
        List::list(&mut query.target_places);
    }
}

/// The root has these places in its pattern `P`, and is closed.
pub struct InRoot<P: ?Sized, List>(PhantomData<P>, PhantomData<List>);

impl<P: ?Sized, List: Places<P>> Claim for InRoot<P, List> {
    fn apply(query: &mut Query, _: &RootInfo) {
        List::list(&mut query.root_places);
    }
}

/// The cast's lifetime `L` is the argument for the root's lifetime parameter `INDEX`.
pub struct RootArgument<const INDEX: usize, const L: Lifetime>;

impl<const INDEX: usize, const L: Lifetime> Claim for RootArgument<INDEX, L> {
    fn apply(query: &mut Query, root: &RootInfo) {
        let mut place = root.places[INDEX];
        place.lifetime = L;
        query.root_places.push(place);
    }
}

/// The lifetime parameters of the root are, in order, the lifetimes written in the target.
/// It follows the `InTarget` claims.
pub struct RootFollowsTarget;

impl Claim for RootFollowsTarget {
    fn apply(query: &mut Query, root: &RootInfo) {
        for (index, mut place) in root.places.iter().copied().enumerate() {
            place.lifetime = match query.target_places.get(index) {
                Some(written) => written.lifetime,
                None => MOST + place.lifetime,
            };
            query.root_places.push(place);
        }
    }
}

/// The root has no lifetime but those of its places and `'static`.
pub struct RootIsClosed;

impl Claim for RootIsClosed {
    fn apply(query: &mut Query, _: &RootInfo) {
        query.root_is_closed = true;
    }
}

/// One of the cast's lifetimes outlives another.
pub struct Outlives<const LONG: Lifetime, const SHORT: Lifetime>;

impl<const LONG: Lifetime, const SHORT: Lifetime> Claim for Outlives<LONG, SHORT> {
    fn apply(query: &mut Query, _: &RootInfo) {
        query.outlives.push((LONG, SHORT));
    }
}

/// The object's type is `'static`.
pub struct ObjectIsStatic;

impl Claim for ObjectIsStatic {
    fn apply(query: &mut Query, _: &RootInfo) {
        query.object_is_static = true;
    }
}

/// The target does not have the root as a supertrait.
pub struct Admitted;

impl Claim for Admitted {
    fn apply(query: &mut Query, _: &RootInfo) {
        query.in_graph = false;
    }
}

/// The caller answers for the lifetimes.
pub struct Unchecked;

impl Claim for Unchecked {
    fn apply(query: &mut Query, _: &RootInfo) {
        query.unchecked = true;
    }
}
