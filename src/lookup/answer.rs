//! The outcome of a lookup.

use crate::types::Vtable;
use core::ptr::{self, NonNull};

/// The object's address and the target's vtable; or else null, and why.
///
/// These are the two words of `Option<&dyn Target>`. So a site that wants only that needs no branch on
/// the outcome, and keeps nothing across the call to the cold path.
#[derive(Clone, Copy)]
pub struct Answer {
    object: *const (),
    /// On a miss it is null, unless the object is foreign.
    vtable: *mut (),
}

impl Answer {
    pub(crate) const MISS: Self = Self { object: ptr::null(), vtable: ptr::null_mut() };
    pub(super) const FOREIGN: Self = Self { object: ptr::null(), vtable: ptr::dangling_mut() };

    /// What a cell says of an object. For a concrete target, the vtable is a placeholder.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn of(object: NonNull<()>, cell: Option<Vtable>) -> Self {
        let vtable = cell.map_or(ptr::null_mut(), |vtable| vtable.0.as_ptr());
        Self { object: if cell.is_some() { object.as_ptr() } else { ptr::null() }, vtable }
    }

    /// On a hit: the address that was looked up, with its provenance, and the vtable.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn hit(self) -> Option<(NonNull<()>, Vtable)> {
        let object = NonNull::new(self.object.cast_mut())?;
        // SAFETY: `of` stores an object only along with a vtable.
        Some((object, Vtable(unsafe { NonNull::new_unchecked(self.vtable) })))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn is_foreign(self) -> bool {
        self.object.is_null() && !self.vtable.is_null()
    }
}
