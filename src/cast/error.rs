//! The error of `try_cast!`.

use core::fmt;

/// Why [`try_cast!`](crate::try_cast) failed. Either variant holds the pointer that was passed in.
///
/// ```
/// use rootcast::{TraitCastError, cast_impl, cast_root, try_cast};
///
/// #[cast_root]
/// trait Shape {}
/// trait Round: Shape {}
///
/// struct Square;
/// #[cast_impl]
/// impl Shape for Square {}
///
/// let shape: &dyn Shape = &Square;
/// let result = try_cast!(shape to dyn Round);
/// assert!(matches!(result, Err(TraitCastError::UnsatisfiedObligation(_))));
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TraitCastError<P> {
    /// The object belongs to another image, such as a plugin, whose tables this one cannot read.
    ForeignTraitGraph(P),
    /// No registered impl applies, or the pointer is a `Weak` whose object is gone.
    UnsatisfiedObligation(P),
}

impl<P> TraitCastError<P> {
    /// Returns the pointer. It never panics.
    ///
    /// ```
    /// # use rootcast::{cast_impl, cast_root, try_cast};
    /// # #[cast_root] trait Shape {}
    /// # trait Round: Shape {}
    /// # struct Square;
    /// # #[cast_impl] impl Shape for Square {}
    /// let shape: Box<dyn Shape> = Box::new(Square);
    /// let Err(error) = try_cast!(shape to dyn Round) else { unreachable!() };
    /// let shape: Box<dyn Shape> = error.unwrap();
    /// ```
    #[inline]
    pub fn unwrap(self) -> P {
        match self {
            Self::ForeignTraitGraph(pointer) | Self::UnsatisfiedObligation(pointer) => pointer,
        }
    }

    /// Drops the pointer and keeps the reason. The result is `Send`, `Sync` and `'static`, so `?`
    /// turns it into a `Box<dyn Error>` or an `anyhow::Error`.
    ///
    /// ```
    /// # use rootcast::{TraitCastError, cast_impl, cast_root, try_cast};
    /// # #[cast_root] trait Shape {}
    /// # trait Round: Shape { fn radius(&self) -> f32; }
    /// # struct Square;
    /// # #[cast_impl] impl Shape for Square {}
    /// fn radius(shape: &dyn Shape) -> Result<f32, Box<dyn std::error::Error>> {
    ///     Ok(try_cast!(shape to dyn Round).map_err(TraitCastError::detach)?.radius())
    /// }
    /// assert!(radius(&Square).is_err());
    /// ```
    pub fn detach(self) -> TraitCastError<()> {
        match self {
            Self::ForeignTraitGraph(_) => TraitCastError::ForeignTraitGraph(()),
            Self::UnsatisfiedObligation(_) => TraitCastError::UnsatisfiedObligation(()),
        }
    }
}

impl<P> fmt::Debug for TraitCastError<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::ForeignTraitGraph(_) => "ForeignTraitGraph(..)",
            Self::UnsatisfiedObligation(_) => "UnsatisfiedObligation(..)",
        })
    }
}

impl<P> fmt::Display for TraitCastError<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::ForeignTraitGraph(_) => {
                "the object belongs to another executable or library; cast it in the one that made it"
            }
            Self::UnsatisfiedObligation(_) => {
                "no registered impl of the target applies to the object; \
                 register it with `#[cast_impl]` or `register!`, or see `rootcast::inspect` for why"
            }
        })
    }
}

impl<P> core::error::Error for TraitCastError<P> {}
