//! The order in which a pass meets its objects.

/// Each of `objects` once, and then random picks from them, to `length` in all. One seed gives every
/// library the same order.
///
/// The start of the list is a warm-up. Random picks alone would leave some objects out of it, and a
/// thread that is new on its core could then meet them cold under the clock.
pub fn random<S: Copy>(objects: &[S], length: usize, seed: u64) -> Vec<S> {
    let mut state = seed.wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let pick = || {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1);
        objects[(((state >> 32) * objects.len() as u64) >> 32) as usize]
    };
    objects.iter().copied().chain(std::iter::repeat_with(pick)).take(length).collect()
}
