//! The one module that knows what a wide pointer looks like.
//!
//! `core::ptr::metadata` is unstable, and `ptr_meta` describes only the traits that carry its
//! attribute, which a plain subtrait does not. So this module takes a pointer to a trait object
//! for two words, address then vtable, and fails the build where that is not so. It moves vtable
//! pointers and never reads through one.

use core::mem::{size_of, transmute, transmute_copy};
use core::ptr::NonNull;

/// A pointer to the vtable of some (type, trait) pair.
#[derive(Clone, Copy)]
pub struct Vtable(pub(crate) NonNull<()>);

// SAFETY: a vtable is immutable, and nothing here reads it.
unsafe impl Send for Vtable {}
// SAFETY: as above.
unsafe impl Sync for Vtable {}

#[repr(C)]
struct Words {
    address: *mut (),
    vtable: *mut (),
}

const _: () = {
    let object: *const dyn Send = core::ptr::null::<u8>();
    // SAFETY: `transmute` checks the size, and any bits are valid raw pointers.
    let words: Words = unsafe { transmute(object) };
    assert!(
        words.address.is_null() && !words.vtable.is_null(),
        "rootcast does not know this compiler's layout of wide pointers"
    );
};

/// Whether a pointer to `T` has a second word.
pub(crate) const fn is_wide<T: ?Sized>() -> bool {
    size_of::<*const T>() == size_of::<Words>()
}

/// The second word of a pointer: the vtable of a trait object, or `None` for a sized type.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn vtable<T: ?Sized>(pointer: *const T) -> Option<Vtable> {
    if !is_wide::<T>() {
        return None;
    }
    // SAFETY: the sizes are equal, and any bits are valid raw pointers.
    let words: Words = unsafe { transmute_copy(&pointer) };
    match NonNull::new(words.vtable) {
        Some(vtable) => Some(Vtable(vtable)),
        None => None,
    }
}

/// A pointer to `T` with this address and provenance. A sized `T` ignores `vtable`.
///
/// # Safety
/// If `T` is unsized, it is or ends in a trait object, and `vtable` is one for that trait.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) unsafe fn join<T: ?Sized>(address: *mut (), vtable: Vtable) -> *mut T {
    let words = Words { address, vtable: vtable.0.as_ptr() };
    // SAFETY: a wide pointer is these words, as asserted above, and a thin one is the first.
    unsafe { transmute_copy(&words) }
}

#[cfg(all(test, not(loom)))]
mod tests {
    use super::*;
    use core::any::Any;

    #[test]
    fn words_agree_with_ptr_meta() {
        let value = 7u32;
        let object: *const dyn Any = &value;
        let address = object.cast::<()>();
        let theirs: *const dyn Any = ptr_meta::from_raw_parts(address, ptr_meta::metadata(object));
        // SAFETY: the vtable comes from a `dyn Any`.
        let ours: *mut dyn Any = unsafe { join(address.cast_mut(), vtable(theirs).unwrap()) };
        assert_eq!(ptr_meta::metadata(ours), ptr_meta::metadata(theirs));
        // SAFETY: it points to `value`.
        assert_eq!(unsafe { &*ours }.downcast_ref(), Some(&7u32));
    }

    #[test]
    fn a_thin_pointer_has_no_vtable() {
        assert!(vtable(&7u32).is_none());
    }
}
