# A new crate outside the checkout, with rootcast as its only dependency. Sourced by ../run.

# outsider DEPENDENCY [MORE OF THE MANIFEST]: runs the README's first program.
outsider() {
  mkdir -p "$scratch/user/src"
  printf '%s\n' '[package]' 'name = "user"' 'edition = "2024"' '[dependencies]' "$@" >"$scratch/user/Cargo.toml"
  awk '/^```rust/ { inside = 1; next } inside && /^```/ { exit } inside' "$root/README.md" >"$scratch/user/src/main.rs"
  cd "$scratch/user"
  [ "$(RUSTFLAGS=-Dwarnings cargo run --target $host)" = $'clicked\nnothing to click' ]
}

in_scratch() {
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  "$1"
}

from_packages() {
  cd "$root"
  rm -rf "$out/package"
  # The build below takes the place of cargo's own, which may reuse a stale copy of the macros.
  cargo package -p rootcast-macros -p rootcast --allow-dirty --no-verify
  for package in "$out"/package/*.crate; do tar -C "$scratch" -xf "$package"; done
  ls "$scratch"/rootcast-{[0-9],macros-}*/LICENSE-{MIT,APACHE}
  outsider "rootcast.path = '$(echo "$scratch"/rootcast-[0-9]*)'" \
    '[patch.crates-io]' "rootcast-macros.path = '$(echo "$scratch"/rootcast-macros-*)'"
}
check packages "an outside crate, from the packages" run in_scratch from_packages

from_git() {
  outsider "rootcast = { git = 'file://$root', rev = '$(git rev-parse HEAD)' }"
}
check git "an outside crate, from a git URL" run in_scratch from_git
