# Two copies of rootcast in one program: this checkout, and another from git. Sourced by ../run.

# beside_a_copy [VERSION]: enters the program's folder.
beside_a_copy() {
  local second=$out/second_copy program=$out/two_copies
  copy_checkout "$second"
  [ $# -eq 0 ] || sed -i -E "s/^version = \"[0-9.]+\"/version = \"$1\"/; s/version = \"=[0-9.]+\"/version = \"=$1\"/" "$second/Cargo.toml"
  git -C "$second" init -q
  git -C "$second" add .
  # With a fixed date, the same files give the same commit, which need not be built again.
  GIT_AUTHOR_DATE='@0 +0000' GIT_COMMITTER_DATE='@0 +0000' \
    git -C "$second" -c user.name=copy -c user.email=copy@localhost -c commit.gpgsign=false commit -qm copy
  mkdir -p "$program" && cd "$program"
  sed "s|ROOT|$root|; s|SECOND|$second|" "$here/two_copies/Cargo.toml" >Cargo.toml
  cp "$root/Cargo.lock" .
  # Debian's cargo cannot fetch from git.
  cargo fetch
}

on_the_host() {
  beside_a_copy "$@"
  says_ok cargo run --features std
  says_ok cargo run --features std,inventory
}
check two-versions "two incompatible versions in one program, with each back end" run on_the_host 99.0.0
check two-sources "one version from a path and from git, with each back end" run on_the_host

elsewhere() {
  beside_a_copy
  freestanding thumbv7em-none-eabi release
  qemu-arm "$out/cross/thumbv7em-none-eabi/release/two_copies"
  freestanding x86_64-pc-windows-msvc dev
  wine "$out/cross/x86_64-pc-windows-msvc/debug/two_copies.exe"
  linted cross wasm32-unknown-unknown "$rust_lld" build -Zbuild-std=std,panic_abort
  says_ok node "$here/web/main.mjs" "$out/cross/wasm32-unknown-unknown/debug/two_copies.wasm"
}
check two-sources-cross "the same on bare metal, on MSVC under Wine and on wasm" run in_wine elsewhere
