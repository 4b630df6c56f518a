# Other targets that have `std`, and the choice of a back end. rustup may have only the host's
# library, so Debian's compiler builds theirs from source. Sourced by ../run.

# suite TARGET LINKER RUNNER
suite() {
  local variable=CARGO_TARGET_${1^^}
  export "${variable//-/_}_RUNNER=$3"
  cd "$root"
  cross "$1" "$2" test -Zbuild-std -p rootcast --lib --tests
}

under_qemu() {
  suite "$1-unknown-linux-gnu" "$1-linux-gnu-gcc" "$2 -L /usr/$1-linux-gnu"
}
check aarch64 "aarch64-unknown-linux-gnu: the test suite under qemu" run under_qemu aarch64 qemu-aarch64
check i686 "i686-unknown-linux-gnu: the test suite under qemu" run under_qemu i686 qemu-i386

mingw() {
  local target=(x86_64-pc-windows-gnu x86_64-w64-mingw32-gcc)
  # Several crates, and built incrementally, which gives the linker the most to discard.
  CARGO_INCREMENTAL=1 cross "${target[@]}" build -Zbuild-std -p firmware
  says_ok wine "$out/cross/$target/debug/firmware.exe"
  # The optimiser must leave the references that keep the records.
  cross "${target[@]}" build -Zbuild-std -p firmware \
    --config=profile.dev.package.{rootcast,api,extension,probe,firmware}.opt-level=3
  says_ok wine "$out/cross/$target/debug/firmware.exe"
  suite "${target[@]}" wine
}
check windows-gnu "x86_64-pc-windows-gnu: the test suite under Wine" run in_wine mingw

wasm() {
  local features
  for features in "" casts start-up; do
    cross wasm32-unknown-unknown "$rust_lld" build -Zbuild-std=std,panic_abort -p web --features "$features"
    says_ok node web/run.mjs "$out/cross/wasm32-unknown-unknown/debug/web.wasm"
  done
}
check wasm "wasm32-unknown-unknown under Node: constructors run once" run linted wasm

with_features() {
  cd "$root"
  CARGO_TARGET_DIR=$root/target cargo test -p rootcast --lib "$@"
}
check no-std "the tests without the std feature" run with_features --no-default-features \
  --test={graph,generics,lifetimes,soundness,projections,registration,inspection,teardown,warm}
check inventory "the tests with the inventory feature" run with_features --features inventory $(behaviour_tests)

# Miri cannot be had, but this is the back end and the dependency that it would get.
as_for_miri() {
  RUSTFLAGS='--cfg miri' cargo build --target $host -p firmware
  says_ok "$out/$host/debug/firmware"
  [[ $(readelf -SW "$out/$host/debug/firmware") != *linkme_* ]]
}
check cfg-miri "built with --cfg miri: no linker section is used" "run, not under Miri" as_for_miri

check back-ends "each system gets a back end whose source names it" "not built" node back_ends.mjs "$root" "$out/back_ends"
