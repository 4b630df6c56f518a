//! A plugin. It has its own copy of rootcast, and so its own tables and token.

use plugins_api::{Effect, Gain};
use rootcast::cast_impl;

struct Booster;
#[cast_impl]
impl Effect for Booster {
    fn name(&self) -> &str {
        "the plugin's booster"
    }
}
#[cast_impl]
impl Gain for Booster {
    fn decibels(&self) -> i32 {
        6
    }
}

#[unsafe(no_mangle)]
pub fn effect() -> Box<dyn Effect> {
    Box::new(Booster)
}
