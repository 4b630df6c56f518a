//! What names a type at run time.

use core::any::{TypeId, type_name};

/// The id of `T` with every free lifetime erased.
#[inline(always)]
pub(crate) fn erased<T: ?Sized>() -> TypeId {
    typeid::of::<T>()
}

/// A type with its lifetimes erased.
pub struct Type {
    id: fn() -> TypeId,
    name: fn() -> &'static str,
}

impl Type {
    /// Describes `T`.
    pub const fn of<T: ?Sized>() -> &'static Self {
        const { &Self { id: erased::<T>, name: type_name::<T> } }
    }

    #[inline]
    pub(crate) fn id(&self) -> TypeId {
        (self.id)()
    }

    pub(crate) fn name(&self) -> &'static str {
        (self.name)()
    }
}

/// `Slot` of `a::Slot<b::T>`, or `Get` of `dyn a::Get<u8>`. It is `""` for a type that is no path.
pub(crate) fn last_segment(name: &str) -> &str {
    let path = name.trim_start_matches("dyn ").split('<').next().unwrap_or_default();
    let is_path = path.chars().all(|c| c.is_alphanumeric() || "_:{}".contains(c));
    path.rsplit("::").next().filter(|_| is_path).unwrap_or_default()
}
