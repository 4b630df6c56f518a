//! A smart pointer of one's own that can be cast: a unique handle to an object in an arena.

use rootcast::{TraitCast, cast, cast_impl, cast_root};
use std::ops::{Deref, DerefMut};
use typed_arena::Arena;

/// An entity's id, and the only reference to it.
struct Handle<'world, T: ?Sized> {
    id: u32,
    object: &'world mut T,
}

// SAFETY: the handle stays on one object, and the new handle takes over the same unique borrow.
unsafe impl<'world, T: ?Sized, U: ?Sized + 'world> TraitCast<U> for Handle<'world, T> {
    type Source = T;
    type Output = Handle<'world, U>;

    fn peek<R>(&self, look: impl FnOnce(&T) -> R) -> Option<R> {
        Some(look(self.object))
    }

    unsafe fn retype(self, convert: impl FnOnce(*mut T) -> *mut U) -> Self::Output {
        // SAFETY: `convert` returns the same object under another type.
        Handle { id: self.id, object: unsafe { &mut *convert(self.object) } }
    }
}

impl<T: ?Sized> Deref for Handle<'_, T> {
    type Target = T;
    fn deref(&self) -> &T {
        self.object
    }
}

impl<T: ?Sized> DerefMut for Handle<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        self.object
    }
}

#[cast_root]
trait Entity {}
trait Damage: Entity {
    fn hit(&mut self, points: u32) -> u32;
}

struct Orc {
    health: u32,
}
#[cast_impl]
impl Entity for Orc {}
#[cast_impl]
impl Damage for Orc {
    fn hit(&mut self, points: u32) -> u32 {
        self.health -= points;
        self.health
    }
}

struct Rock;
#[cast_impl]
impl Entity for Rock {}

fn attack(entity: Handle<'_, dyn Entity>) -> String {
    match cast!(entity to dyn Damage) {
        Ok(mut target) => format!("entity {} has {} health left", { target.id }, target.hit(3)),
        Err(entity) => format!("entity {} takes no damage", entity.id),
    }
}

fn battle() -> [String; 2] {
    let (orcs, rocks) = (Arena::new(), Arena::new());
    let orc: Handle<'_, dyn Entity> = Handle { id: 1, object: orcs.alloc(Orc { health: 10 }) };
    [orc, Handle { id: 2, object: rocks.alloc(Rock) }].map(attack)
}

fn main() {
    println!("{}", battle().join("\n"));
}

#[test]
fn a_handle_is_cast_or_given_back() {
    assert_eq!(battle(), ["entity 1 has 7 health left", "entity 2 takes no damage"]);
}
