# `no_std` programs, and targets that are refused. Sourced by ../run.

# firmware TARGET [ARGUMENT ...]
firmware() {
  freestanding "$1" release -p firmware "${@:2}"
  timeout 60 qemu-arm "$out/cross/$1/release/firmware"
}
check thumbv7em "thumbv7em-none-eabi, no_std, under qemu-arm in user mode" run firmware thumbv7em-none-eabi

interrupts() {
  local status=0
  firmware thumbv7em-none-eabi --features interrupt,critical-section
  # The control: with the spin lock, the same program never ends.
  freestanding thumbv7em-none-eabi release -p firmware --features interrupt
  timeout 2 qemu-arm "$out/cross/thumbv7em-none-eabi/release/firmware" || status=$?
  [ $status -eq 124 ]
}
check interrupts "critical-section: a handler makes a cold cast during another" run interrupts

# refused TEXT COMMAND...: the build stops at rootcast's own error, with nothing beside it.
refused() {
  fails_saying "$@"
  grep -q 'could not compile `rootcast` (lib) due to 1 previous error$' "$out/message"
}

thumbv6m() {
  firmware thumbv6m-none-eabi --features interrupt,critical-section
  refused 'needs its `critical-section` feature' freestanding thumbv6m-none-eabi release -p firmware
}
check thumbv6m "thumbv6m-none-eabi: the same, and one error without the feature" run thumbv6m

msvc() {
  freestanding x86_64-pc-windows-msvc dev -p firmware
  wine "$out/cross/x86_64-pc-windows-msvc/debug/firmware.exe"
  CARGO_PROFILE_RELEASE_LTO=fat freestanding x86_64-pc-windows-msvc release -p firmware
  wine "$out/cross/x86_64-pc-windows-msvc/release/firmware.exe"
}
check windows-msvc "x86_64-pc-windows-msvc, no_std, by rust-lld under Wine, with padding" run in_wine msvc

# The same program, which passes on the host, shows how many records there are.
macos() {
  local bytes
  says_ok cargo run -p firmware
  bytes=$(size -A "$out/debug/firmware" | awk '/^linkme_ROOTCAST/ { print $2 }')
  freestanding aarch64-apple-darwin dev -p firmware
  says_ok node firmware/macho.mjs "$out/cross/aarch64-apple-darwin/debug/firmware" "$bytes"
}
check macos "aarch64-apple-darwin, no_std, by rust-lld: the section holds every record" "linked, not run" macos

esp_idf() {
  local features
  for features in "" rootcast/inventory; do
    refused 'rootcast does not support this target' \
      debian_cargo check --target riscv32imac-esp-espidf -Zbuild-std=core,alloc -p api --features "$features"
  done
}
check esp-idf "riscv32imac-esp-espidf: one compile error, with or without inventory" refused esp_idf
