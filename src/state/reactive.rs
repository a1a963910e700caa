//! Leptos's effects, memos and listeners behind a box, so that the wasm holds each of them once.

use leptos::ev::EventDescriptor;
use leptos::html::ElementType;
use leptos::prelude::*;
use wasm_bindgen::JsCast;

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

/// Listens on the window for as long as the calling component lives.
pub fn on_window<E: EventDescriptor<EventType: JsCast>>(
    event: E,
    handle: impl Fn(E::EventType) + 'static,
) {
    listen(&event.name(), Box::new(move |event| handle(event.unchecked_into())));
}

/// Runs once, when the element is first in the page.
pub fn when_shown<E: ElementType<Output: JsCast + Clone + 'static>>(
    node: NodeRef<E>,
    run: impl FnOnce(E::Output) + 'static,
) {
    let mut run = Some(run);
    effect(move || {
        let (element, run) = (node.get()?, run.take()?);
        untrack(|| run(element));
        Some(())
    });
}

fn listen(name: &str, handle: Box<dyn Fn(web_sys::Event)>) {
    let listener = window_event_listener_untyped(name, handle);
    on_cleanup(move || listener.remove());
}
