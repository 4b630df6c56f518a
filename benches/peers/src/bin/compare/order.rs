//! The order in which a pass meets its objects.

/// `length` random picks from `objects`. One seed gives every library the same order.
pub fn random<S: Copy>(objects: &[S], length: usize, seed: u64) -> Vec<S> {
    let mut state = seed.wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let pick = |_| {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1);
        objects[(((state >> 32) * objects.len() as u64) >> 32) as usize]
    };
    (0..length).map(pick).collect()
}
