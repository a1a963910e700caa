//! Effects and memos behind a box, so that the wasm holds their machinery once and not per closure.

use leptos::prelude::*;

/// Runs now, and again whenever a signal that it read changes.
pub fn effect<Ignored>(mut run: impl FnMut() -> Ignored + 'static) {
    let boxed: Box<dyn FnMut()> = Box::new(move || _ = run());
    Effect::new(boxed);
}

pub fn memo<T: PartialEq + Send + Sync + 'static>(
    compute: impl Fn() -> T + Send + Sync + 'static,
) -> Memo<T> {
    memo_boxed(Box::new(compute))
}

fn memo_boxed<T: PartialEq + Send + Sync + 'static>(
    compute: Box<dyn Fn() -> T + Send + Sync>,
) -> Memo<T> {
    Memo::new(move |_| compute())
}
