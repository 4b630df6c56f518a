# Other targets. rustup may have only the host's library, so Debian's compiler builds theirs from
# source. Sourced by ../run.

rust_lld=$(rustc --print target-libdir)/../bin/rust-lld

# cross TARGET LINKER COMMAND...
cross() {
  local variable=CARGO_TARGET_${1^^}
  export "${variable//-/_}_LINKER=$2" CARGO_TARGET_DIR=$out/cross
  debian_cargo "${@:3}" --target "$1"
}

under_qemu() {
  export "CARGO_TARGET_${1^^}_UNKNOWN_LINUX_GNU_RUNNER=$2 -L /usr/$1-linux-gnu"
  cd "$root"
  cross "$1-unknown-linux-gnu" "$1-linux-gnu-gcc" test -Zbuild-std -p rootcast --lib --tests
}
check "aarch64-unknown-linux-gnu: the test suite under qemu" run under_qemu aarch64 qemu-aarch64
check "i686-unknown-linux-gnu: the test suite under qemu" run under_qemu i686 qemu-i386

wasm() {
  export RUSTFLAGS=-Dwarnings
  cross wasm32-unknown-unknown "$rust_lld" build -Zbuild-std=std,panic_abort -p web
  says_ok node web/run.mjs "$out/cross/wasm32-unknown-unknown/debug/web.wasm"
}
check "wasm32-unknown-unknown under Node" run wasm

firmware() {
  export RUSTFLAGS="-Clink-arg=-T$PWD/firmware/memory.x -Clink-arg=-T$PWD/firmware/rootcast.x"
  cross thumbv7em-none-eabi "$rust_lld" build -Zbuild-std=core,alloc -p firmware --release
  qemu-arm "$out/cross/thumbv7em-none-eabi/release/firmware"
}
check "thumbv7em-none-eabi, no_std, under qemu-arm in user mode" run firmware

check "x86_64-pc-windows-gnu" "linked, not run" \
  cross x86_64-pc-windows-gnu x86_64-w64-mingw32-gcc build -Zbuild-std -p app

with_features() {
  cd "$root"
  cargo test -p rootcast --lib --test graph --test generics --test lifetimes --test soundness \
    --test projections --test registration --test inspection --test teardown --test warm "$@"
}
check "the tests without the std feature" run with_features --no-default-features
check "the tests with the inventory feature" run with_features --features inventory
