# Linkers, profiles and link modes. Sourced by ../run.

# The flags that select a linker. With `harsh`, it also folds code and collects sections as far as
# it can: GNU ld has no ICF, and gold and mold have no `-z start-stop-gc`.
linker_flags() {
  [ "$1" = lld ] || echo "-Clinker-features=-lld -Clink-arg=-fuse-ld=$1"
  [ "$2" = harsh ] || return 0
  [ "$1" = bfd ] || echo -Clink-arg=-Wl,--icf=all
  case $1 in lld | bfd) echo -Clink-arg=-Wl,-z,start-stop-gc ;; esac
}

linked_by() {
  local marks
  marks=$(readelf -p .comment -SW "$1")
  case $marks in *mold*) echo mold ;; *LLD*) echo lld ;; *gold-version*) echo gold ;; *) echo bfd ;; esac
}

# link FOLDER PROFILE [ARGUMENT ...]: the probe under each linker, and with the harsh flags also
# the empty program and the plugins. The plugins keep the default back end.
link() {
  local folder=$out/$1 linker run program
  for linker in lld bfd gold mold; do
    for plugin in plugin_a plugin_b; do
      cargo rustc -p $plugin --profile "$2" -- $(linker_flags $linker harsh)
    done
    for run in plain:app harsh:app harsh:empty harsh:plugins; do
      echo "== $linker $run"
      program=${run#*:}
      cargo rustc -p app --bin "$program" --profile "${@:2}" -- $(linker_flags $linker "${run%:*}")
      [ "$(linked_by "$folder/$program")" = $linker ]
      says_ok "$folder/$program"
    done
  done
}

release_with() {
  export "CARGO_PROFILE_RELEASE_$1"
  link release release
}

all='rust-lld, GNU ld, gold and mold, plain and with ICF and start-stop-gc'
check "debug: $all" run link debug dev
check "release: the same" run link release release
check "thin LTO: the same" run release_with LTO=thin
check "fat LTO: the same" run release_with LTO=fat
check 'opt-level = "z": the same' run release_with OPT_LEVEL=z
check 'panic = "abort": the same' run release_with PANIC=abort
check "the inventory feature: the same" run link release release --features inventory

from_c() {
  cargo build -p c_library --release
  for linker in bfd gold mold; do
    cc -fuse-ld=$linker -Wl,--gc-sections c_library/main.c "$out/release/libc_library.a" -o "$out/from_c"
    says_ok "$out/from_c"
  done
}
check "a staticlib called from C: GNU ld, gold and mold" run from_c

shared_dylib() {
  export RUSTFLAGS=-Cprefer-dynamic CARGO_TARGET_DIR=$out/dynamic
  LD_LIBRARY_PATH=$CARGO_TARGET_DIR/$1:$(rustc --print target-libdir)
  export LD_LIBRARY_PATH
  for features in "" shared/inventory; do
    cargo build -p host -p guest --profile "$2" --features "$features"
    says_ok "$CARGO_TARGET_DIR/$1/host"
  done
}
check "a shared dylib, debug: foreign by default, and casts with inventory" run shared_dylib debug dev
check "a shared dylib, release: the same" run shared_dylib release release

lost_section() {
  cargo rustc -p app --bin app -- "-Clink-arg=-Wl,-T,$PWD/app/lose_section.x"
  if "$out/debug/app" 2>"$out/message"; then return 1; fi
  grep 'the linker dropped or split the section' "$out/message"
}
check "a lost section: the first cast panics and names the cause" run lost_section

two_versions() {
  local copy=$out/next_version
  rm -rf "$copy" && mkdir -p "$copy"
  git -C "$root" ls-files -z --cached --others --exclude-standard | tar -C "$root" --null -T - -c | tar -C "$copy" -x
  sed -i -E 's/^version = "[0-9.]+"/version = "99.0.0"/; s/version = "=[0-9.]+"/version = "=99.0.0"/' "$copy/Cargo.toml"
  cp "$root/Cargo.lock" two_versions/
  for features in "" inventory; do
    says_ok cargo run --manifest-path two_versions/Cargo.toml --features "$features"
  done
}
check "two incompatible versions in one program, with each back end" run two_versions
