//! Following the window and the clock.

use std::time::Duration;

use leptos::ev::{self, EventDescriptor};
use leptos::prelude::*;
use sidenote_browser::clock::now;
use sidenote_model::Millis;
use wasm_bindgen::JsCast;

/// Where the dashboard's panes fit side by side. The style sheets use the same width.
const WIDE: &str = "(min-width: 860px)";

/// Listens on the window for as long as the calling component lives.
pub fn on_window<E>(event: E, handle: impl Fn(E::EventType) + 'static)
where
    E: EventDescriptor<EventType: JsCast> + 'static,
{
    let listener = window_event_listener(event, handle);
    on_cleanup(move || listener.remove());
}

/// Whether panes fit side by side.
fn is_wide() -> bool {
    window().match_media(WIDE).ok().flatten().is_some_and(|query| query.matches())
}

pub fn use_wide() -> Memo<bool> {
    let resized = Trigger::new();
    on_window(ev::resize, move |_| resized.notify());
    Memo::new(move |_| {
        resized.track();
        is_wide()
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
