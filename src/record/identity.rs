//! The token that tells this image's objects and tables from another's.

use super::entry::Entry;
use core::any::TypeId;
use core::sync::atomic::AtomicU8;

/// Only its address matters. It is writable and not empty, so neither LTO nor identical-code
/// folding may merge it with anything.
static TOKEN: AtomicU8 = AtomicU8::new(0);

/// The address of an image's token. It is compared and never followed.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
struct Token(usize);

impl Token {
    /// The token of the image that holds the calling code.
    #[inline(always)]
    fn here() -> Self {
        Self((&raw const TOKEN).addr())
    }
}

/// What an object says of itself. It may come from another image, with other features or version of
/// rootcast, so its layout is fixed and `entry` stays opaque until the token has matched.
#[repr(C)]
pub struct Identity {
    token: Token,
    entry: *const (),
}

impl Identity {
    #[inline(always)]
    pub(crate) fn new(entry: &'static Entry) -> Self {
        Self { token: Token::here(), entry: core::ptr::from_ref(entry).cast() }
    }

    /// The entry of the object's root impl, unless the object belongs to another image.
    #[inline(always)]
    pub(crate) fn local(&self) -> Option<&'static Entry> {
        // SAFETY: with this token, it was this image's `new` that stored a `&'static Entry`.
        (self.token == Token::here()).then(|| unsafe { &*self.entry.cast() })
    }
}

/// Which member an object is, as far as this image can tell.
#[derive(Clone, Copy)]
pub enum Who {
    /// The one with this root impl.
    Member(&'static Entry),
    /// A member of `dyn Any`, which carries no token.
    Any(TypeId),
    /// One of another image, or one that its source misdescribes.
    Foreign,
}
