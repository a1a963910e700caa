//! Awkward text for property tests, and the checks that run on it. Only tests depend on this.

mod growth;
mod strategies;

pub use growth::assert_linear;
use proptest::strategy::Strategy;
use proptest::test_runner::{Config, RngSeed, TestRunner};
pub use strategies::{Syntax, item, long_text, offset, text, word};

/// Runs `property` on the same 256 inputs each time, or on as many as `PROPTEST_CASES` says.
#[track_caller]
pub fn check<S: Strategy>(inputs: S, property: impl Fn(S::Value)) {
    run(Config::default().cases, inputs, property);
}

/// An eighth as many inputs, for a property that takes milliseconds.
#[track_caller]
pub fn check_few<S: Strategy>(inputs: S, property: impl Fn(S::Value)) {
    run(Config::default().cases / 8, inputs, property);
}

/// The letters and digits of `text`, which a change of spacing or punctuation must keep.
pub fn letters(text: &str) -> String {
    text.chars().filter(|c| c.is_alphanumeric()).collect()
}

/// Whether `text` has every letter and digit of `original`, in their order.
pub fn keeps_letters(original: &str, text: &str) -> bool {
    let mut rest = text.chars();
    letters(original).chars().all(|letter| rest.any(|c| c == letter))
}

#[track_caller]
fn run<S: Strategy>(cases: u32, inputs: S, property: impl Fn(S::Value)) {
    let config = Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    };
    let outcome = TestRunner::new(config).run(&inputs, |input| {
        property(input);
        Ok(())
    });
    if let Err(failure) = outcome {
        panic!("{failure}");
    }
}
