//! An executable on top of the shared `dylib`. It loads a plugin after its first casts.

use libloading::{Library, library_filename};
use shared::prelude::{rootcast::try_cast, *};
use shared::{Common, Late, SEES_OTHER_IMAGES, Wrapper, common, name_of, verdict};

struct Own;
#[cast_impl]
impl Object for Own {}
#[cast_impl]
impl Named for Own {
    fn name(&self) -> &'static str {
        "own"
    }
}

struct Generic<const N: usize>;
#[cast_impl(also(Named))]
impl<const N: usize> Object for Generic<N> {}
impl<const N: usize> Named for Generic<N> {
    fn name(&self) -> &'static str {
        "generic"
    }
}

fn late(object: &dyn Object) -> &'static str {
    verdict(try_cast!(object to dyn Late), |_| "late")
}

fn main() {
    let if_seen = |name| if SEES_OTHER_IMAGES { name } else { "foreign" };
    let shared: [&dyn Object; 3] = [common(), &Common, &Wrapper(1u8)];
    for _ in 0..2 {
        assert_eq!(shared.map(name_of), ["common", "common", "wrapper"]);
        assert_eq!(shared.map(late), ["unsatisfied"; 3]);
        assert_eq!([name_of(&Own), name_of(&Generic::<1>)], ["own", "generic"].map(if_seen));
    }

    let path = std::env::current_exe().unwrap().with_file_name(library_filename("guest"));
    // SAFETY: the plugin is built with this compiler, exports this type and is never unloaded.
    let guest = unsafe {
        let library = Box::leak(Box::new(Library::new(&path).unwrap()));
        library.get::<fn() -> &'static dyn Object>("object").unwrap()()
    };
    for _ in 0..2 {
        if SEES_OTHER_IMAGES {
            assert_eq!(shared.map(late), ["late"; 3]);
        }
        assert_eq!(name_of(guest), if_seen("guest"));
    }
    println!("ok");
}
