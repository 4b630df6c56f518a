# Model checking, sanitizers and Valgrind. Sourced by ../run.

loom() {
  cd "$root"
  export RUSTFLAGS="--cfg loom --cfg lean -Dwarnings"
  for features in "" inventory; do
    cargo test -p rootcast --lib --target $host --features "$features" | tee "$out/loom.log"
    grep -E 'test result: ok. [1-9]' "$out/loom.log"
  done
}
check loom "loom: the publication of tables and caches" run loom

# ThreadSanitizer cannot follow the fence in a prebuilt `std`'s `Arc`, and reports races that are
# not there, so `std` is built with it. Debian's compiler has the source, and rustup's the runtime.
races() {
  local runtime programs=$out/cross/$host/debug
  runtime=$(echo "$(rustc --print target-libdir)"/librustc-*_rt.tsan.a)
  export RUSTFLAGS="--cfg lean -Zsanitizer=thread -Zexternal-clangrt"
  RUSTFLAGS+=" -Zpre-link-arg=-Wl,--whole-archive,$runtime,--no-whole-archive"
  debian_cargo build -Zbuild-std --target $host -p app --bin app --bin fence
  says_ok "$programs/fence"
  for _ in {1..200}; do says_ok "$programs/app"; done
  cd "$root"
  debian_cargo test -Zbuild-std --target $host -p rootcast --lib --test generics --test teardown
}
check tsan "ThreadSanitizer: racing first casts, full caches and exiting threads" run races

pointer_tests=(test --manifest-path "$root/Cargo.toml" -p rootcast --lib --test pointers --test generics --test lifetimes)

addresses() {
  export RUSTC_BOOTSTRAP=1 CARGO_TARGET_DIR=$out/addresses
  export RUSTFLAGS="--cfg lean -Zsanitizer=address -Cunsafe-allow-abi-mismatch=sanitizer"
  cargo "${pointer_tests[@]}" --target $host
}
check asan "AddressSanitizer, with its leak check: pointers, generics and lifetimes" run addresses

under_valgrind() {
  export CARGO_TARGET_X86_64_UNKNOWN_LINUX_GNU_RUNNER="valgrind -q --error-exitcode=1 --leak-check=full
    --errors-for-leak-kinds=definite,indirect,possible --suppressions=$PWD/checks/valgrind.supp"
  # The workspace's own folder, where `cargo test` may have built them already.
  CARGO_TARGET_DIR=$root/target RUST_BACKTRACE=0 cargo "${pointer_tests[@]}"
}
check valgrind "Valgrind, with its leak check: the same" run under_valgrind
