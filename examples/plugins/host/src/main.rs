//! A host that casts its own objects, and asks a plugin's objects to cast themselves.
//!
//! `cargo build -p plugins-effect && cargo run -p plugins-host`

use libloading::{Library, library_filename};
use plugins_api::{Effect, Gain, Make};
use rootcast::{TraitCastError, cast_impl, try_cast};

struct Fader;
#[cast_impl]
impl Effect for Fader {
    fn name(&self) -> &str {
        "the host's fader"
    }
}
#[cast_impl]
impl Gain for Fader {
    fn decibels(&self) -> i32 {
        -3
    }
}

fn describe(effect: &dyn Effect) {
    let (gain, how) = match try_cast!(effect to dyn Gain) {
        Err(TraitCastError::ForeignTraitGraph(effect)) => (effect.gain(), "in its own image"),
        result => (result.ok(), "here"),
    };
    println!("{}: {:?} dB, cast {how}", effect.name(), gain.map(Gain::decibels));
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::current_exe()?.with_file_name(library_filename("plugins_effect"));
    // SAFETY: the plugin is built by the same compiler against the same API, and runs nothing on load.
    let library = unsafe { Library::new(&path) }?;
    // SAFETY: it exports a `Make` under this name. The effects drop before the library does.
    let make = unsafe { library.get::<Make>("effect") }?;
    let effects = [Box::new(Fader), make()];
    effects.iter().for_each(|effect| describe(&**effect));
    Ok(())
}
