//! A graph that is hard on a cache: several roots, vtables of uneven sizes, sources of several
//! traits, and one object with hundreds of targets.

use crate::candidate::Candidate;
use crate::timing::place;
#[cfg(not(released))]
use rootcast::prelude::*;
#[cfg(released)]
use rootcast::{cast, cast_impl, cast_root};
use std::hint::black_box;

/// A loop around one cast site. All have one place, so they differ only in what they cast.
macro_rules! site {
    ($source:ident, |$it:ident| $cast:expr) => {{
        #[inline(never)]
        fn run(sources: &[&'static dyn $source]) -> Option<&'static str> {
            place::<0, 0>();
            let mut last = None;
            for &$it in sources {
                last = black_box($cast);
            }
            last.map(|target| target.name())
        }
        run as fn(&[&'static dyn $source]) -> Option<&'static str>
    }};
}

/// A loop for each form of cast, with the form's name.
macro_rules! sites {
    ($source:ident => $target:ident) => {
        &[
            ("macro", site!($source, |it| cast!(it to dyn $target).ok())),
            #[cfg(not(released))]
            ("method", site!($source, |it| it.cast_ref::<dyn $target>())),
        ]
    };
}

macro_rules! padded {
    ($(#[$attribute:meta])* $name:ident $(: $root:ident)? [$($method:ident)*]) => {
        $(#[$attribute])*
        #[allow(dead_code)]
        pub trait $name $(: $root)? { $(fn $method(&self) {})* }
    };
}

macro_rules! family {
    ($family:ident $methods:tt: $($name:ident($($source:ident)*))*) => {
        mod $family {
            use super::*;

            padded!(#[cast_root] Root $methods);
            padded!(Narrow: Root [n0]);
            padded!(Medium: Root [m0 m1 m2 m3 m4 m5]);
            padded!(Wide: Root [w0 w1 w2 w3 w4 w5 w6 w7 w8 w9 w10 w11 w12 w13 w14 w15 w16]);
            trait Target: Root {
                fn name(&self) -> &'static str {
                    std::any::type_name::<Self>()
                }
            }

            $(
                struct $name;
                #[cast_impl] impl Root for $name {}
                $(#[cast_impl] impl $source for $name {})*
            )*

            #[derive(Clone, Copy)]
            enum View {
                Root(&'static dyn Root),
                Narrow(&'static dyn Narrow),
                Medium(&'static dyn Medium),
                Wide(&'static dyn Wide),
                Target(&'static dyn Target),
            }

            const MEMBERS: &[(&str, &[View])] =
                &[$((stringify!($name), &[View::Root(&$name), $(View::$source(&$name)),*])),*];

            pub fn add_types(all: &mut Vec<Candidate>) {
                for (member, views) in MEMBERS {
                    let expected = views.iter().find_map(|view| match view {
                        View::Target(target) => Some(target.name()),
                        _ => None,
                    });
                    let about = |source| {
                        ("type", format!("{}::{member} as {source}", stringify!($family)), expected)
                    };
                    for &view in *views {
                        all.extend(match view {
                            View::Root(it) => Candidate::each(about("Root"), it, sites!(Root => Target)),
                            View::Narrow(it) => Candidate::each(about("Narrow"), it, sites!(Narrow => Target)),
                            View::Medium(it) => Candidate::each(about("Medium"), it, sites!(Medium => Target)),
                            View::Wide(it) => Candidate::each(about("Wide"), it, sites!(Wide => Target)),
                            View::Target(_) => Vec::new(),
                        });
                    }
                }
            }
        }
    };
}

macro_rules! families {
    ($($family:ident)*) => {
        /// Every type as each of its source traits, and then every target.
        pub fn candidates() -> Vec<Candidate> {
            let mut all = Vec::new();
            $($family::add_types(&mut all);)*
            for &(target, sites) in TARGETS {
                let about = ("target", target.into(), Some(target));
                all.extend(Candidate::each(about, &Versatile as Source, sites));
            }
            all
        }
    };
}

macro_rules! targets {
    ($family:ident: $($target:ident)*) => {
        use $family::Root as Home;
        type Source = &'static dyn Home;

        struct Versatile;
        #[cast_impl] impl Home for Versatile {}
        $(
            trait $target: Home { fn name(&self) -> &'static str { stringify!($target) } }
            #[cast_impl] impl $target for Versatile {}
        )*

        const TARGETS: &[(&str, crate::candidate::Sites<Source>)] =
            &[$((stringify!($target), sites!(Home => $target))),*];
    };
}

include!(env!("UNEVEN_GRAPH"));
