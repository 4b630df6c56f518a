//! A static library for `main.c`.

#[unsafe(no_mangle)]
pub extern "C" fn check() {
    probe::check();
}
