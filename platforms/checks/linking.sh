# Linkers, profiles and link modes. Sourced by ../run.

linked_by() {
  local marks
  marks=$(readelf -p .comment -SW "$1")
  case $marks in *mold*) echo mold ;; *LLD*) echo lld ;; *gold-version*) echo gold ;; *) echo bfd ;; esac
}

# link PROFILE [ARGUMENT ...]: the probe, the empty program and the plugins, linked in every way.
# The plugins keep the default back end.
link() {
  local way program linker=(-- "-Clinker=$here/tools/link-every-way")
  export LINK_INTO=$out/linked
  rm -rf "$LINK_INTO"
  cargo clean -p app -p plugin_a -p plugin_b --profile "$1"
  for program in plugin_a plugin_b; do cargo rustc -p $program --profile "$1" "${linker[@]}"; done
  for program in app empty plugins; do
    cargo rustc -p app --bin $program --profile "$@" "${linker[@]}"
    for way in {lld,bfd,gold,mold}-{plain,harsh}; do
      echo "== $way $program"
      [ "$(linked_by "$LINK_INTO/$way/$program")" = "${way%-*}" ]
      says_ok "$LINK_INTO/$way/$program"
    done
  done
}

# As users build it: an incremental build has many more object files.
debug() {
  CARGO_INCREMENTAL=1 link dev
}

release_with() {
  export "CARGO_PROFILE_RELEASE_$1"
  link release
}

all='rust-lld, GNU ld, gold and mold, plain and with ICF and start-stop-gc'
check debug "debug: $all" run debug
check release "release: the same" run link release
check thin-lto "thin LTO: the same" run release_with LTO=thin
check fat-lto "fat LTO: the same" run release_with LTO=fat
check small 'opt-level = "z": the same' run release_with OPT_LEVEL=z
check abort 'panic = "abort": the same' run release_with PANIC=abort
check inventory-linkers "the inventory feature: the same" run link release --features inventory

from_c() {
  cargo build -p c_library --release
  for linker in bfd gold mold; do
    cc -fuse-ld=$linker -Wl,--gc-sections c_library/main.c "$out/release/libc_library.a" -o "$out/from_c"
    says_ok "$out/from_c"
  done
}
check staticlib "a staticlib called from C: GNU ld, gold and mold" run from_c

shared_dylib() {
  export RUSTFLAGS=-Cprefer-dynamic
  LD_LIBRARY_PATH=$out/$host/$1:$(rustc --print target-libdir)
  export LD_LIBRARY_PATH
  for features in "" shared/inventory; do
    cargo build --target $host -p host -p guest --profile "$2" --features "$features"
    says_ok "$out/$host/$1/host"
  done
}
check dylib-debug "a shared dylib, debug: foreign by default, and casts with inventory" run shared_dylib debug dev
check dylib-release "a shared dylib, release: the same" run shared_dylib release release

lost_section() {
  cargo rustc -p app --bin app -- "-Clink-arg=-Wl,-T,$here/app/lose_section.x"
  fails_saying 'the linker dropped or split the section' "$out/debug/app"
}
check lost-section "a lost section: the first cast panics and names the cause" run lost_section

partly_lost() {
  cargo rustc -p app --bin partly_lost -- "-Clink-arg=-Wl,-T,$here/app/lose_part.x"
  says_ok "$out/debug/partly_lost" 2>"$out/message"
  [ "$(grep -c 'rootcast:.*no record.*dylib.*linker' "$out/message")" = 1 ]
}
check partly-lost "a partly lost section: a debug build says so once, with both causes" run partly_lost

check padding "zeros between the records: they are skipped" run says_ok cargo run -p app --bin padded
