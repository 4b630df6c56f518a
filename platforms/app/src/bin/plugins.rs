//! A host and two self-contained plugins, which lie beside the executable.

use api::{Common, Object, name_of};
use libloading::{Library, library_filename};

struct Plugin {
    objects: [&'static dyn Object; 2],
    poke: fn(&dyn Object) -> &'static str,
    _library: Library,
}

fn load(name: &str) -> Plugin {
    let path = std::env::current_exe().unwrap().with_file_name(library_filename(name));
    // SAFETY: the plugins are built with this compiler and export these types. Nothing from one is
    // used after its `Plugin` is dropped.
    unsafe {
        let library = Library::new(&path).unwrap();
        let objects = library.get::<fn() -> [&'static dyn Object; 2]>("objects").unwrap()();
        Plugin { objects, poke: *library.get("poke").unwrap(), _library: library }
    }
}

fn check(plugin: &Plugin, name: &str) {
    for _ in 0..2 {
        assert_eq!(plugin.objects.map(plugin.poke), [name; 2]);
        assert_eq!(plugin.objects.map(name_of), ["foreign"; 2]);
        assert_eq!([(plugin.poke)(&Common), name_of(&Common)], ["foreign", "common"]);
        assert!(rootcast::inspect::object(plugin.objects[0]).is_err());
    }
}

fn main() {
    let (a, b) = (load("plugin_a"), load("plugin_b"));
    check(&a, "a");
    check(&b, "b");
    assert_eq!([(a.poke)(b.objects[0]), (b.poke)(a.objects[0])], ["foreign"; 2]);
    drop((a, b));

    let mut addresses = Vec::new();
    for (file, name) in [("plugin_a", "a"), ("plugin_b", "b")] {
        let plugin = load(file);
        check(&plugin, name);
        addresses.push(plugin.poke as usize);
    }
    assert!(
        addresses[0].abs_diff(addresses[1]) < 1 << 16,
        "the second took the place of the first"
    );
    println!("ok");
}
