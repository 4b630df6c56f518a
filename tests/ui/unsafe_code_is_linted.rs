//! A deprecated root's tokens pass through a derive, which must not hide them from the lint.
#![forbid(unsafe_code)]
use rootcast::cast_root;

trait Sizes<const N: usize> {}

#[cast_root(admits(Sizes<{ mod assembly { core::arch::global_asm!(""); } 0 }>))]
#[deprecated]
trait Assembles {}

#[cast_root(admits(Sizes<{ unsafe { *&raw const ZERO } }>))]
#[deprecated]
trait Reads {}

static ZERO: usize = 0;

fn main() {}
