//! Telling linear time from quadratic on a machine of any speed.

use std::hint::black_box;
use std::time::Instant;

const GROWTH: usize = 16;
/// Linear work slows 16 times, and quadratic work 256 times.
const MOST_SLOWDOWN: u32 = 64;
/// A busy machine can spoil one measurement.
const ATTEMPTS: usize = 3;

/// Times `work` on the input of this `size`, and on a much smaller one.
#[track_caller]
pub fn assert_linear<T>(size: usize, input: impl Fn(usize) -> String, work: impl Fn(&str) -> T) {
    let time = |input: &str| {
        let start = Instant::now();
        black_box(work(input));
        start.elapsed()
    };
    let (small, large) = (input(size / GROWTH), input(size));
    let is_linear = (0..ATTEMPTS).any(|_| {
        let allowed = time(&small).min(time(&small)) * MOST_SLOWDOWN;
        time(&large) < allowed
    });
    assert!(is_linear, "the time grows faster than the input: {:?}", input(3));
}
