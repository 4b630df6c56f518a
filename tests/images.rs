//! Programs of several crates and several images, from `platforms/`.
#![cfg(all(target_arch = "x86_64", target_os = "linux"))]

mod support;

fn cargo(arguments: &str) -> String {
    support::cargo(&std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("platforms"), arguments)
}

#[test]
fn a_graph_spreads_over_crates_editions_and_re_exports() {
    assert_eq!(cargo("run -p app --bin app"), "ok\n");
}

#[test]
fn a_program_with_no_registration_runs() {
    assert_eq!(cargo("run -p app --bin empty"), "ok\n");
}

#[test]
fn plugins_refuse_each_others_objects_and_leave_nothing_stale() {
    cargo("build -p plugin_a -p plugin_b");
    assert_eq!(cargo("run -p app --bin plugins"), "ok\n");
}
