//! Safe code cannot name these traits, and so can neither implement them nor extend them.
use rootcast::__private::defaults::{OrdinaryTrait as _, Unproven as _};
use rootcast::__private::{Claim, OrdinaryTrait, Places, Unproven, Upcast};

fn main() {}
