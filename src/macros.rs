//! The function-like macros. They hand `$crate` to a procedural macro, so they work under any name
//! and through any re-export. `cast!` writes out its commonest forms itself.

/// Casts a pointer to another trait of the same graph, or to a concrete member.
///
/// `cast!(p to dyn T in dyn R)` gives `Result<P<dyn T>, P<S>>`: a failure returns the pointer.
/// `cast!(in dyn R, p => dyn T)` is the same cast.
///
/// | part | may be |
/// | --- | --- |
/// | `p` | any expression for a [`TraitCast`](crate::TraitCast) pointer. It is evaluated once, and a `&mut` is reborrowed |
/// | the source `S` | a member, a trait object of the graph, or a type parameter bounded by the root |
/// | the target | a trait of the graph, the root, an admitted trait, a member, or a `'static` type parameter bounded by the root or by [`TargetOf`](crate::prelude::TargetOf) |
/// | `dyn T + Send` | any auto trait that the source has |
/// | `in dyn R` | left out where the source has one root |
/// | `in dyn Any` | written for a source that has `Any` as a supertrait; every trait is then a target |
/// | `in dyn R + 'static` | written to get erased lifetimes back as `'static`; the source must be `'static` |
/// | a final `where 'b: 'a` | written to select impls with that guard; it must hold |
///
/// ```
/// use rootcast::{cast, cast_impl, cast_root};
/// use std::rc::Rc;
///
/// #[cast_root]
/// trait Shape {}
/// trait Round: Shape { fn radius(&self) -> u32; }
/// trait Pointed: Shape {}
///
/// struct Circle(u32);
/// #[cast_impl] impl Shape for Circle {}
/// #[cast_impl] impl Round for Circle { fn radius(&self) -> u32 { self.0 } }
///
/// let shape: Rc<dyn Shape> = Rc::new(Circle(3));
/// let Err(shape) = cast!(shape to dyn Pointed) else { unreachable!() };
/// let Ok(round) = cast!(shape to dyn Round in dyn Shape) else { unreachable!() };
/// assert_eq!(round.radius(), 3);
/// assert_eq!(cast!(&*round to Circle).ok().unwrap().0, 3);
/// ```
///
/// # Cells and locks
/// A pointer to a `RefCell`, `Mutex` or `RwLock` around the object casts to a pointer to the same
/// wrapper. Every such cast looks inside for a moment, and ignores poisoning. It therefore panics
/// while the `RefCell` is mutably borrowed, and blocks while the `Mutex` is held or the `RwLock` is
/// held for writing. A thread that holds the guard must cast `&*guard` instead, or it deadlocks.
#[macro_export]
macro_rules! cast {
    // The commonest spellings skip the procedural macro, which would emit the same. A second macro for
    // both would cost each site an expansion. `check::site::short` explains the zeroes.
    ($p:ident to dyn $t:ident) => {{
        use $crate::__private::Calls as _;
        $p.__rootcast_site().__rootcast_cast(
            // SAFETY: the type is of the form that the function asks for.
            unsafe {
                $crate::__private::at_every_bound::<
                    dyn for<'__rootcast_object> $crate::__private::AtBound<'__rootcast_object, dyn $t + '__rootcast_object>,
                >()
            },
            (0, 0, 0),
        )
    }};
    ($p:ident to dyn Any in dyn Any) => {
        $crate::__private::cast_macro!([$crate] cast $p to dyn Any in dyn Any)
    };
    ($p:ident to dyn $t:ident in dyn $r:ident) => {{
        use $crate::__private::Calls as _;
        $p.__rootcast_site_in::<dyn $r>().__rootcast_cast(
            // SAFETY: as above.
            unsafe {
                $crate::__private::at_every_bound::<
                    dyn for<'__rootcast_object> $crate::__private::AtBound<'__rootcast_object, dyn $t + '__rootcast_object>,
                >()
            },
            (0, 0, 0),
        )
    }};
    ($($cast:tt)*) => { $crate::__private::cast_macro!([$crate] cast $($cast)*) };
}

/// As [`cast!`], with a [`TraitCastError`](crate::TraitCastError) that says why a cast failed.
///
/// ```
/// use rootcast::{TraitCastError, cast_impl, cast_root, try_cast};
///
/// #[cast_root]
/// trait Shape {}
/// trait Round: Shape {}
///
/// struct Square;
/// #[cast_impl] impl Shape for Square {}
///
/// let shape: &dyn Shape = &Square;
/// let verdict = match try_cast!(shape to dyn Round) {
///     Ok(_) => "round",
///     Err(TraitCastError::UnsatisfiedObligation(_)) => "not round",
///     Err(TraitCastError::ForeignTraitGraph(_)) => "ask the plugin that made it",
/// };
/// assert_eq!(verdict, "not round");
/// ```
#[macro_export]
macro_rules! try_cast {
    ($($cast:tt)*) => { $crate::__private::cast_macro!([$crate] try_cast $($cast)*) };
}

/// As [`try_cast!`], but the caller chooses the lifetimes. It needs an `unsafe` block.
///
/// The cast succeeds where the object's type has a registered impl of the target with all
/// lifetimes ignored. The token, the graph and the auto traits are still checked.
///
/// # Safety
/// Suppose that the cast succeeds. There must be lifetimes for the target, and an object bound,
/// with which a plain coercion from the object's concrete type to the target would compile, and you
/// must use the result only as that type would allow. For a concrete target, it must be the
/// object's type.
///
/// In practice you know which types can be behind the pointer, and what they borrow. Keep nothing
/// from the result for longer than that borrow lasts, and store nothing through it that lives less.
///
/// ```
/// use rootcast::{cast_impl, cast_root, unchecked_cast};
///
/// #[cast_root]
/// trait Object {}
/// trait Lend<'a>: Object { fn lend(&self) -> &'a str; }
///
/// struct Word<'a>(&'a str);
/// #[cast_impl] impl Object for Word<'_> {}
/// #[cast_impl(in dyn Object)]
/// impl<'a> Lend<'a> for Word<'a> { fn lend(&self) -> &'a str { self.0 } }
///
/// let text = String::from("borrowed");
/// let object: &dyn Object = &Word(&text);
/// // SAFETY: the object borrows `text`, which outlives every use of the result.
/// let lender = unsafe { unchecked_cast!(object to dyn Lend<'_>) };
/// assert_eq!(lender.unwrap().lend(), "borrowed");
/// ```
#[macro_export]
macro_rules! unchecked_cast {
    ($($cast:tt)*) => { $crate::__private::cast_macro!([$crate] unchecked_cast $($cast)*) };
}

/// Registers impls that cannot carry an attribute.
///
/// # Targets for a member
/// `register!(Type => dyn A, dyn B)` adds targets, from anywhere.
///
/// It serves where [`#[cast_impl]`](crate::cast_impl) cannot: blanket and derived impls, one
/// instantiation of a generic type, inherited associated types, and `dyn for<'a> ..`.
///
/// A lifetime other than `'static` needs no declaration, and means every lifetime. The list may end
/// in `in dyn Root`, which checks the targets against that root, and in `where 'b: 'a`.
///
/// ```
/// use rootcast::{cast, cast_impl, cast_root, register};
/// use std::fmt::Debug;
///
/// #[cast_root]
/// trait Value {}
/// trait Show: Value { fn show(&self) -> String; }
/// impl<T: Value + Debug> Show for T { fn show(&self) -> String { format!("{self:?}") } }
///
/// #[cast_impl] impl Value for char {}
/// register!(char => dyn Show);
///
/// let value: &dyn Value = &'x';
/// assert_eq!(cast!(value to dyn Show).ok().unwrap().show(), "'x'");
/// ```
///
/// # An impl that another macro writes
/// `register!(impl<..> Trait for Type where .. => dyn A, dyn B)` does what
/// `#[cast_impl(also(A, B))]` would do on that impl, so it satisfies a root or a
/// [`#[cast_trait]`](crate::cast_trait) trait. It stands in the impl's crate. The `=>` list is
/// optional, and the whole may end in `in dyn Root`.
///
/// Repeat the impl's parameters and bounds. A header that covers more than the impl does not
/// compile, nor does one that covers less of a root's or a `#[cast_trait]` trait's. Where the bounds
/// cannot be named, `where Self: Trait` stands for them. Give associated types as in
/// `impl Source<Item = u8> for Tape`, or as in `impl Source for Tape { type Item = u8; }`.
///
/// ```
/// use rootcast::{cast, cast_root, register};
///
/// #[cast_root]
/// trait Tool {}
/// trait Cut: Tool {}
///
/// macro_rules! blade {
///     ($name:ident) => {
///         struct $name<T>(T);
///         impl<T: Copy> Tool for $name<T> {}
///         impl<T: Copy> Cut for $name<T> {}
///     };
/// }
/// blade!(Saw);
/// register!(impl<T: Copy> Tool for Saw<T> => dyn Cut);
///
/// let tool: &dyn Tool = &Saw(24u8);
/// assert!(cast!(tool to dyn Cut).is_ok());
/// ```
///
/// The order of the attributes on the trait matters, for `#[cast_trait]` as for `#[cast_root]`:
///
/// | first | second | then |
/// | --- | --- | --- |
/// | `#[cast_root]` | `#[mockall::automock]` | `register!(impl Tool for MockTool)` |
/// | `#[auto_impl(Box)]` | `#[cast_root]` | `register!(impl<T: Tool + ?Sized> Tool for Box<T>)` |
#[macro_export]
macro_rules! register {
    ($($list:tt)*) => { $crate::__private::register_macro! { [$crate] $($list)* } };
}

/// Registers impls when it runs: `register_now!(Type => dyn A, dyn B);`.
///
/// It is a statement, so it may name the type parameters around it. That serves a generic impl with
/// bounds of its own, which no link-time record can cover. The type and the targets must be
/// `'static`. Once it returns, every later cast sees the impls, in every root of the type and in
/// `dyn Any`. Repeating it is harmless, and as cheap as a warm cast.
///
/// ```
/// use rootcast::prelude::*;
/// use std::fmt::Display;
///
/// #[cast_root]
/// trait Item: 'static {}
/// trait Print: Item { fn print(&self) -> String; }
///
/// struct Slot<T>(T);
/// #[cast_impl] impl<T: 'static> Item for Slot<T> {}
/// impl<T: Display + 'static> Print for Slot<T> { fn print(&self) -> String { self.0.to_string() } }
///
/// fn printable<T: Display + 'static>(value: T) -> Box<dyn Item> {
///     register_now!(Slot<T> => dyn Print);
///     Box::new(Slot(value))
/// }
/// assert_eq!(printable(7).cast_ref::<dyn Print>().unwrap().print(), "7");
/// ```
#[macro_export]
macro_rules! register_now {
    ($($list:tt)*) => { $crate::__private::register_now_macro!([$crate] $($list)*) };
}

/// Whether an object of a type would cast, without an object: `implements!(Type => dyn A in dyn R)`.
///
/// The type is a `'static` member, and it and the target may be type parameters. `in dyn R` may be left
/// out where the type has one root. It costs as much as a warm cast.
///
/// ```
/// use rootcast::prelude::*;
///
/// #[cast_root]
/// trait Op: 'static {}
/// trait Pure: Op {}
///
/// struct Add;
/// struct Store;
/// #[cast_impl] impl Op for Add {}
/// #[cast_impl] impl Pure for Add {}
/// #[cast_impl] impl Op for Store {}
///
/// fn is_pure<T: Op>() -> bool {
///     implements!(T => dyn Pure in dyn Op)
/// }
/// assert!(is_pure::<Add>() && !is_pure::<Store>());
/// ```
#[macro_export]
macro_rules! implements {
    ($($question:tt)*) => { $crate::__private::implements_macro!([$crate] $($question)*) };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __rootcast_explain {
    ($($cast:tt)*) => { $crate::__private::cast_macro!([$crate] explain $($cast)*) };
}
