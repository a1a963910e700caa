use std::time::Duration;

use leptos::prelude::*;

/// `source`, once it has stopped changing for a moment.
pub fn settled<T: Clone + Send + Sync + 'static>(source: Signal<T>, pause_ms: u64) -> Signal<T> {
    let value = RwSignal::new(source.get_untracked());
    let mut timer: Option<TimeoutHandle> = None;
    Effect::new(move |_| {
        source.track();
        if let Some(timer) = timer {
            timer.clear();
        }
        let catch_up = move || {
            if let Some(latest) = source.try_get_untracked() {
                value.set(latest);
            }
        };
        timer = set_timeout_with_handle(catch_up, Duration::from_millis(pause_ms)).ok();
    });
    value.into()
}
