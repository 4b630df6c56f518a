//! A deprecated root's tokens pass through a derive, which must not hide them from the lint. Nor must
//! any other rewriting.
#![forbid(unsafe_code)]
use rootcast::cast_root;

trait Sizes<const N: usize> {}

#[cast_root(admits(Sizes<{ mod assembly { core::arch::global_asm!(""); } 0 }>))]
#[deprecated]
trait Assembles {}

#[cast_root(admits(Sizes<{ unsafe { *&raw const ZERO } }>))]
#[deprecated]
trait Reads {}

macro_rules! disguised {
    ($none:vis, $public:vis, $word:ident, $bang:ty, $arguments:expr) => {
        #[derive(rootcast::__private::Relay)]
        #[__rootcast_items(
            pub(crate) const unsafe fn qualified() {}
            $public $word trait Passed {}
            trait Declares { unsafe fn bodiless(); }
            # $none $none [unsafe(no_mangle)] fn spaced() {}
            core::arch::global_asm! $none $none ("");
            core::arch::global_asm $bang $arguments;
        )]
        enum Relayed {}
    };
}
disguised!(, pub, unsafe, !, (""));

// What replaces `Self` in a macro's input must not lend rootcast's span to a call.
macro_rules! borrows_a_token {
    ([$($call:tt)*] <Member> $colons:tt LEN) => {{
        mod assembly { $colons $($call)*; }
        0
    }};
}
#[cast_root]
trait Plain {}
#[cast_root(admits(_))]
trait Open<const N: usize> {}
struct Member;
#[rootcast::cast_impl(in dyn Open<{ borrows_a_token!([core::arch::global_asm!("")] Self::LEN) }>)]
impl Plain for Member {}

static ZERO: usize = 0;

fn main() {}
