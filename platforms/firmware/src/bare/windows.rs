//! Windows, with none of Microsoft's libraries at hand.

use rootcast::__private::collect::{RECORDS, Slot, linkme};

#[link(name = "kernel32", kind = "raw-dylib")]
unsafe extern "system" {
    #[link_name = "ExitProcess"]
    pub safe fn exit(status: u32) -> !;
}

// The compiler's own code calls these.
#[link(name = "ntdll", kind = "raw-dylib")]
unsafe extern "C" {
    fn __chkstk();
}
#[link(name = "ucrtbase", kind = "raw-dylib")]
#[expect(dead_code)]
unsafe extern "C" {
    fn fma(a: f64, b: f64, c: f64) -> f64;
    fn fmaf(a: f32, b: f32, c: f32) -> f32;
}

/// The C library would define it, for code that may use floating point.
#[unsafe(export_name = "_fltused")]
static FLOATS_USED: i32 = 0;

/// What MSVC's incremental linker may leave between two records.
#[linkme::distributed_slice(RECORDS)]
#[linkme(crate = linkme)]
// SAFETY: zeros are a slot with no owner.
static PADDING: Slot = unsafe { core::mem::zeroed() };

#[unsafe(no_mangle)]
extern "C" fn start() -> ! {
    super::run()
}
