//! Registrations that claim more than their impls give.
use rootcast::{cast_impl, cast_root, register};

#[cast_root]
trait Object {}
trait Forever: Object {}
trait Get<T>: Object {}

struct Word<'a>(&'a str);
#[cast_impl]
impl Object for Word<'_> {}

trait OnlyStatic {}
impl OnlyStatic for &'static str {}

// A bound that limits the lifetime without an outlives predicate.
#[cast_impl]
impl<'a> Forever for Word<'a> where &'a str: OnlyStatic {}

// In a body, the inner bound would be inferred as `'a`.
impl<'a> Get<Box<dyn Send + 'a>> for Word<'a> {}
register!(Word<'a> => dyn Get<Box<dyn Send>>);

// An alias whose expansion implies `'b: 'a`, which the member does not.
struct Two<'a, 'b>(&'a str, &'b str);
#[cast_impl]
impl Object for Two<'_, '_> {}
impl<'a, 'b: 'a> Forever for Two<'a, 'b> {}
trait Second<T> { type It; }
impl<S, T> Second<T> for S { type It = T; }
type Implying<'a, 'b> = <&'a &'b () as Second<Two<'a, 'b>>>::It;
register!(Implying<'a, 'b> => dyn Forever);

// A projection that hides a lifetime of the impl.
trait Lends<'a> { type Loan; }
struct Bank<'a, T>(&'a T);
#[cast_impl(also(Get<T::Loan>))]
impl<'a, T: Lends<'a> + 'static> Object for Bank<'a, T> {}
impl<'a, T: Lends<'a> + 'static> Get<T::Loan> for Bank<'a, T> {}

// A bound that only looks as if it meant `'static`.
trait Any {}
struct Holder<T>(T);
#[cast_impl]
impl<T: Any> Object for Holder<T> {}
#[cast_root]
trait Component: Any {}

// A member that would implement the trait only once its lifetime was shortened.
trait Set<'a>: Object {}
impl<'a> Set<'a> for Word<'a> {}
register!(Word<'static> => dyn Set<'b>);

// An object bound that the trait supplies, and that no place would name.
trait Lives<'a>: 'a {}
#[cast_impl]
impl<'a> Object for Box<dyn Lives<'a>> {}

// A projection that implies `T: 'static` in a signature, though not in a header.
struct Implied<T, U>(T, U);
#[cast_impl]
impl<T: Any> Object for Implied<T, <&'static T as Second<()>>::It> {}

fn main() {}
