//! Signals that follow the window and the clock.

use std::time::Duration;

use leptos::ev;
use sidenote_browser::clock::now;
use sidenote_model::Millis;

use crate::prelude::*;

/// Whether panes fit side by side.
pub fn use_wide() -> Memo<bool> {
    let resized = Trigger::new();
    on_window(ev::resize, move |_| resized.notify());
    memo(move || {
        resized.track();
        dom::is_wide()
    })
}

/// The time, every second.
pub fn use_clock() -> ReadSignal<Millis> {
    let (time, set_time) = signal(now());
    if let Ok(timer) = set_interval_with_handle(move || set_time.set(now()), Duration::from_secs(1))
    {
        on_cleanup(move || timer.clear());
    }
    time
}

/// `source`, once it has stopped changing for a moment.
pub fn settled<T: Clone + Send + Sync + 'static>(source: Signal<T>, pause_ms: u64) -> Signal<T> {
    let value = RwSignal::new(source.get_untracked());
    let mut timer = None;
    effect(move || {
        source.track();
        timer.inspect(TimeoutHandle::clear);
        let catch_up = move || _ = source.try_get_untracked().map(|latest| value.set(latest));
        timer = set_timeout_with_handle(catch_up, Duration::from_millis(pause_ms)).ok();
    });
    value.into()
}
