// In edition 2021 this attribute needs no `unsafe`, so only the lint stands in its way.
#![forbid(unsafe_code)]

macro_rules! nothing {
    () => {};
}
macro_rules! parted {
    ($hash:tt, $attribute:expr, $item:item) => {
        #[derive(rootcast::__private::Relay)]
        #[__rootcast_items($hash $attribute $item nothing! {})]
        enum Relayed {}
    };
}
parted!(#, [link_section = ".init_array"], pub static START: usize = 8;);

fn main() {}
