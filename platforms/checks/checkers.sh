# Model checking, sanitizers and Valgrind. Sourced by ../run.

loom() {
  cd "$root"
  RUSTFLAGS="--cfg loom -Dwarnings" cargo test -p rootcast --lib --target-dir "$out/loom" | tee "$out/loom.log"
  grep -E 'test result: ok. [1-9]' "$out/loom.log"
}
check "loom: the publication of tables and caches" run loom

sanitized() {
  export RUSTC_BOOTSTRAP=1 CARGO_TARGET_DIR=$out/sanitized
  export RUSTFLAGS="-Zsanitizer=$1 -Cunsafe-allow-abi-mismatch=sanitizer"
  cargo "${@:2}" --target x86_64-unknown-linux-gnu
}

races() {
  sanitized thread build -p app --bin app
  for _ in {1..20}; do says_ok "$CARGO_TARGET_DIR/x86_64-unknown-linux-gnu/debug/app"; done
}
check "ThreadSanitizer: racing first casts" run races

pointer_tests=(test --manifest-path "$root/Cargo.toml" -p rootcast --lib --test pointers --test generics --test lifetimes)
check "AddressSanitizer, with its leak check: pointers, generics and lifetimes" run \
  sanitized address "${pointer_tests[@]}"

under_valgrind() {
  export CARGO_TARGET_X86_64_UNKNOWN_LINUX_GNU_RUNNER="valgrind -q --error-exitcode=1 --leak-check=full
    --errors-for-leak-kinds=definite,indirect,possible --suppressions=$PWD/checks/valgrind.supp"
  RUST_BACKTRACE=0 cargo "${pointer_tests[@]}"
}
check "Valgrind, with its leak check: the same" run under_valgrind
