//! `dyn Any` as a root: its members are all `'static` types, and every trait is a target.

use super::inference::{Lists, Roots};
use super::member::Within;
use super::root::Root;
use super::target::{Accepts, AdmitsAll};
use crate::record::{RootInfo, Who};
use core::any::{Any, TypeId};

/// The tag of `dyn Any`.
pub enum AnyTag {}

// SAFETY: it has no parameter, and `ANY` describes it.
#[diagnostic::do_not_recommend]
unsafe impl Root for dyn Any {
    type Tag = AnyTag;
    type Object = Self;
    type Lifetimes = ();
    type Others = ();
    type Admits = AdmitsAll;
    const INFO: &'static RootInfo = &RootInfo::ANY;
}

// SAFETY: no one can override `type_id`. It gives the id of the object where `T` is sized or has
// `Any` as a supertrait. For any other `T` it gives the id of an unsized type, which has no entry.
#[diagnostic::do_not_recommend]
unsafe impl<T: ?Sized + Any> Within<dyn Any> for T {
    const IN_ANY: bool = true;

    #[inline]
    fn who(&self) -> Who {
        Who::Any(<T as Any>::type_id(self))
    }

    #[inline]
    fn who_is_type() -> Who
    where
        Self: Sized,
    {
        Who::Any(TypeId::of::<T>())
    }
}

#[diagnostic::do_not_recommend]
impl<U: ?Sized> Accepts<U> for dyn Any {}

/// `dyn Any` itself, with or without `Send` and `Sync`: the sources whose one root it is.
pub trait AnyObject {}

impl AnyObject for dyn Any {}
impl AnyObject for dyn Any + Send {}
impl AnyObject for dyn Any + Sync {}
impl AnyObject for dyn Any + Send + Sync {}

#[diagnostic::do_not_recommend]
impl<S: ?Sized + AnyObject> Lists<dyn Any, S> for Roots {}
