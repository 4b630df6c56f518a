//! What a cast asks for, and what it has proved to the compiler.
//!
//! A cast spells its claims as a type. The id of that type keys the column cache, and the
//! [`Query`] is built from it only when the key is first seen.

use crate::graph::Root;
use crate::shape::{Lifetime, Place, Places, erased};
use alloc::vec::Vec;
use core::any::TypeId;
use core::marker::PhantomData;

/// One question to a table. Every distinct query has a column.
#[derive(Clone, PartialEq)]
pub struct Query {
    pub(crate) target: TypeId,
    /// The lifetimes written in the target. Its other positions hold `'static`.
    pub(crate) target_places: Vec<Place>,
    pub(crate) root_places: Vec<Place>,
    /// Whether the root's other positions hold `'static` too.
    pub(crate) root_is_closed: bool,
    /// The cast's `'long: 'short` predicates.
    pub(crate) outlives: Vec<(Lifetime, Lifetime)>,
    pub(crate) object_is_static: bool,
    /// Whether the target has the root as a supertrait, rather than being admitted.
    pub(crate) in_graph: bool,
    /// Whether lifetimes are to be ignored.
    pub(crate) unchecked: bool,
}

impl Query {
    /// The query of a cast to a trait of the graph that says nothing of lifetimes.
    pub(crate) fn plain(target: TypeId) -> Self {
        Self {
            target,
            target_places: Vec::new(),
            root_places: Vec::new(),
            root_is_closed: false,
            outlives: Vec::new(),
            object_is_static: false,
            in_graph: true,
            unchecked: false,
        }
    }

    /// Whether the compiler has found the target to be `'static`.
    #[inline]
    pub(crate) fn target_is_static(&self) -> bool {
        self.target_places.iter().all(|place| place.lifetime == 0)
    }

    /// Likewise for the root.
    pub(crate) fn root_is_static(&self) -> bool {
        self.root_is_closed && self.root_places.iter().all(|place| place.lifetime == 0)
    }

    pub(crate) fn new<R: ?Sized, Target: ?Sized, Claims: Claim<R>>() -> Self {
        let mut query = Self::plain(erased::<Target>());
        Claims::apply(&mut query);
        query
    }
}

/// A type that adds one fact, or a list of them, to a query about the root `R`.
pub trait Claim<R: ?Sized> {
    /// Adds it.
    fn apply(query: &mut Query);
}

impl<R: ?Sized> Claim<R> for () {
    fn apply(_: &mut Query) {}
}

impl<R: ?Sized, Head: Claim<R>, Rest: Claim<R>> Claim<R> for (Head, Rest) {
    fn apply(query: &mut Query) {
        Head::apply(query);
        Rest::apply(query);
    }
}

/// The target has these places in its pattern `P`.
pub struct InTarget<P: ?Sized, List>(PhantomData<P>, PhantomData<List>);

impl<R: ?Sized, P: ?Sized, List: Places<P>> Claim<R> for InTarget<P, List> {
    fn apply(query: &mut Query) {
        List::list(&mut query.target_places);
    }
}

/// The root has these places in its pattern `P`, and is closed.
pub struct InRoot<P: ?Sized, List>(PhantomData<P>, PhantomData<List>);

impl<R: ?Sized, P: ?Sized, List: Places<P>> Claim<R> for InRoot<P, List> {
    fn apply(query: &mut Query) {
        List::list(&mut query.root_places);
    }
}

/// The cast's lifetime `L` is the argument for the root's lifetime parameter `INDEX`.
pub struct RootArgument<const INDEX: usize, const L: Lifetime>;

impl<R: ?Sized + Root, const INDEX: usize, const L: Lifetime> Claim<R> for RootArgument<INDEX, L> {
    fn apply(query: &mut Query) {
        let mut place = R::INFO.places[INDEX];
        place.lifetime = L;
        query.root_places.push(place);
    }
}

/// The lifetime parameters of the root are, in order, the lifetimes written in the target.
/// It follows the `InTarget` claims.
pub struct RootFollowsTarget;

impl<R: ?Sized + Root> Claim<R> for RootFollowsTarget {
    fn apply(query: &mut Query) {
        for (index, mut place) in R::INFO.places.iter().copied().enumerate() {
            place.lifetime = match query.target_places.get(index) {
                Some(written) => written.lifetime,
                None => crate::lifetimes::MOST + place.lifetime,
            };
            query.root_places.push(place);
        }
    }
}

/// The root has no lifetime but those of its places and `'static`.
pub struct RootIsClosed;

impl<R: ?Sized> Claim<R> for RootIsClosed {
    fn apply(query: &mut Query) {
        query.root_is_closed = true;
    }
}

/// One of the cast's lifetimes outlives another.
pub struct Outlives<const LONG: Lifetime, const SHORT: Lifetime>;

impl<R: ?Sized, const LONG: Lifetime, const SHORT: Lifetime> Claim<R> for Outlives<LONG, SHORT> {
    fn apply(query: &mut Query) {
        query.outlives.push((LONG, SHORT));
    }
}

/// The object's type is `'static`.
pub struct ObjectIsStatic;

impl<R: ?Sized> Claim<R> for ObjectIsStatic {
    fn apply(query: &mut Query) {
        query.object_is_static = true;
    }
}

/// The target does not have the root as a supertrait.
pub struct Admitted;

impl<R: ?Sized> Claim<R> for Admitted {
    fn apply(query: &mut Query) {
        query.in_graph = false;
    }
}

/// The caller answers for the lifetimes.
pub struct Unchecked;

impl<R: ?Sized> Claim<R> for Unchecked {
    fn apply(query: &mut Query) {
        query.unchecked = true;
    }
}
