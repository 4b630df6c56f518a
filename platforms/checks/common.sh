# What several groups of checks need. Sourced by ../run.

rust_lld=$(rustc --print target-libdir)/../bin/rust-lld

# Every program here prints `ok` once its assertions have passed.
says_ok() {
  local said
  said=$("$@")
  [ "$said" = ok ]
}

# fails_saying TEXT COMMAND...: what the command printed stays in $out/message.
fails_saying() {
  if "${@:2}" >"$out/message" 2>&1; then echo "it passed: ${*:2}" && return 1; fi
  cat "$out/message"
  grep -qFe "$1" "$out/message"
}

# The arguments that select every test but those that run the compiler, which are gated to x86-64.
behaviour_tests() {
  local file name
  for file in "$root"/tests/*.rs "$root"/tests/*/main.rs; do
    name=${file%/main.rs}
    grep -qE '^#!\[cfg\(.*"x86_64"' "$file" || echo --test "$(basename "$name" .rs)"
  done
}

# copy_checkout FOLDER: the files as they are now, committed or not.
copy_checkout() {
  rm -rf "$1" && mkdir -p "$1"
  git -C "$root" ls-files -z --cached --others --exclude-standard |
    tar -C "$root" --null --ignore-failed-read -T - -c | tar -C "$1" -x
}

# Debian's compiler comes with the source of `std`, which `-Zbuild-std` needs. Its builds share a
# folder, and so the macros.
debian_cargo() {
  RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 CARGO_TARGET_DIR=$out/cross /usr/bin/cargo "$@"
}

# cross TARGET LINKER COMMAND [ARGUMENT ...]
cross() {
  local variable=CARGO_TARGET_${1^^}
  export "${variable//-/_}_LINKER=$2"
  debian_cargo "$3" --target "$1" "${@:4}"
}

# The host's clippy cannot see code for other targets, so Debian's lints it as it is built.
linted() {
  RUSTC_WORKSPACE_WRAPPER=/usr/bin/clippy-driver CLIPPY_ARGS=-Dwarnings "$@"
}

# freestanding TARGET PROFILE [ARGUMENT ...]: builds a `no_std` program of the current workspace.
# Bare metal is linked by the very lines that the documentation gives.
freestanding() {
  local flags=()
  case $1 in
    *-none-*)
      awk '/^SECTIONS/, /INSERT AFTER/' "$root/docs/platforms.md" | cmp - "$here/firmware/rootcast.x"
      flags=("-Clink-arg=-T$here/firmware/"{memory,rootcast}.x)
      ;;
    *-msvc) flags=(-Clink-arg=/{entry:start,subsystem:console,nodefaultlib}) ;;
  esac
  CARGO_PROFILE_DEV_PANIC=abort CARGO_PROFILE_RELEASE_PANIC=abort linted \
    cross "$1" "$rust_lld" rustc -Zbuild-std=core,alloc -Zbuild-std-features=compiler-builtins-mem \
    --profile "$2" "${@:3}" -- "${flags[@]}"
}

# in_wine COMMAND...: within the command, `wine` has a prefix of its own and a server that ends with it.
in_wine() {
  export WINEPREFIX=$out/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winedbg.exe=d'
  trap 'wineserver -k || true' EXIT
  local library=$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll
  mkdir -p "$WINEPREFIX"
  wineserver -p60
  if [ ! -f "$library" ]; then
    wine wineboot --init
    x86_64-w64-mingw32-gcc -shared "$here/wine/bcryptprimitives.c" -ladvapi32 -o "$library"
  fi
  "$@"
}
