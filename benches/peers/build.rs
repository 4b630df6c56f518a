//! Gives a build by Cargo the settings that the report passes to rustc itself.

fn main() {
    let samples = if std::env::var("CARGO_PKG_NAME").is_ok_and(|name| name == "rootcast-peers") {
        concat!(env!("CARGO_MANIFEST_DIR"), "/samples")
    } else {
        concat!(env!("CARGO_MANIFEST_DIR"), "/../samples")
    };
    println!("cargo::rerun-if-changed={samples}");
    println!("cargo::rustc-env=GRAPH={samples}/regular.rs");
    println!("cargo::rustc-env=UNEVEN_GRAPH={samples}/uneven.rs");
    println!("cargo::rustc-check-cfg=cfg(library, values(\"none\", \"rootcast\", \"intertrait\"))");
    println!("cargo::rustc-check-cfg=cfg(peers, every_target, released)");
    for setting in ["library=\"rootcast\"", "peers", "every_target"] {
        println!("cargo::rustc-cfg={setting}");
    }
}
