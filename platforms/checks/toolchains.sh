# Other compilers, and the oldest dependencies. Sourced by ../run.

oldest=$here/tools/cargo-1.85

# Some tests upcast, which is stable from 1.86. The wrapper turns that on for the tests alone. Some
# keep a temporary by `let x = &A(&b())`, which 1.85 does only for `&A { 0: &b() }`, and one has a
# constant that refers to an atomic.
oldest_suite() {
  copy_checkout "$out/oldest"
  cd "$out/oldest"
  perl -pi -e 's/&([A-Z]\w*(?:::<[^>]*>)?)\((&(?:[^(),]|(\((?:[^()]|(?3))*\)))*)\)/&$1 { 0: $2 }/g if /^\s*let /' tests/*.rs
  sed -i '/thread_local!/s/= const {/= {/' tests/teardown.rs
  # The two that are skipped compare names, and 1.85's `type_name` leaves out lifetimes.
  RUSTC_WORKSPACE_WRAPPER=$here/tools/with-upcasting RUSTFLAGS='--cfg lean' \
    "$oldest" test --no-fail-fast -p rootcast --lib $(behaviour_tests) -- \
    --skip a_table_prints_as_a_grid --skip entries_that_belong_to_no_member_are_listed_with_the_reason
}
check rust-1.85 "Rust 1.85: the behaviour and soundness tests" run oldest_suite

oldest_probe() {
  local features lld=(-- -Clink-arg=-fuse-ld=lld "-Clink-arg=-B$(dirname "$rust_lld")/gcc-ld")
  export RUSTFLAGS='--cfg lean'
  "$oldest" check -p firmware --features critical-section
  for features in "" rootcast/std,rootcast/inventory; do
    says_ok "$oldest" run -p firmware --features "$features"
  done
  fails_saying nostart-stop-gc "$oldest" rustc -p firmware "${lld[@]}"
  "$oldest" rustc -p firmware "${lld[@]}" -Clink-arg=-Wl,-z,nostart-stop-gc
  says_ok "$out/1.85/debug/firmware"
}
check rust-1.85-probe "Rust 1.85: each feature, and lld with the flag that it needs" run oldest_probe

# The test is built as usual, and then given the other compiler.
newer_compiler() {
  cd "$root"
  export CARGO_TARGET_X86_64_UNKNOWN_LINUX_GNU_RUNNER="env RUSTC=/usr/bin/rustc"
  rm -rf target/tmp/ui
  CARGO_TARGET_DIR=$root/target cargo test -p rootcast --test ui
  ls target/tmp/ui/*.stderr
}
check newer-rust "a newer Rust: every line of tests/ui is still rejected" run newer_compiler

# First each dependency that a manifest names, and then the whole tree as a user would have it.
minimal_versions() {
  local copy=$out/minimal
  copy_checkout "$copy"
  cd "$copy"
  RUSTC_BOOTSTRAP=1 cargo generate-lockfile -Zdirect-minimal-versions
  cargo check -p rootcast --no-default-features --features critical-section
  cargo check -p rootcast --all-features
  cd platforms
  RUSTC_BOOTSTRAP=1 cargo generate-lockfile -Zminimal-versions
  says_ok cargo run -p firmware
  says_ok cargo run -p firmware --features rootcast/std,rootcast/inventory,critical-section
}
check minimal-versions "the oldest versions that the manifests allow" run minimal_versions
