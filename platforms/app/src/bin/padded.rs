//! Zeros between the records, as MSVC's incremental linker may leave them.

macro_rules! padding {
    ($($words:literal)*) => {$(
        const _: () = {
            #[used]
            #[unsafe(link_section = "linkme_ROOTCAST_0_1")]
            static mut ZEROS: [usize; $words] = [0; $words];
        };
    )*};
}
padding!(1 2 3 4 35);

fn main() {
    probe::check();
    println!("ok");
}
