//! Listening from a page. The worker's listeners are in `public/worker.ts`, as they must be added
//! before any wasm has loaded.

use js_sys::Array;
use wasm_bindgen::prelude::*;

use super::invoke;

#[derive(Clone, Copy)]
pub enum Event {
    TabActivated,
    TabAttached,
    TabCreated,
    TabMoved,
    TabRemoved,
    TabReplaced,
    TabUpdated,
    TabZoomed,
    GroupUpdated,
}

/// Calls back on an event until it is dropped.
pub struct Listener {
    event: Event,
    callback: Closure<dyn Fn()>,
}

impl Listener {
    pub fn new(event: Event, callback: impl Fn() + 'static) -> Self {
        let listener = Self { event, callback: Closure::new(callback) };
        listener.call("addListener");
        listener
    }

    fn call(&self, method: &str) {
        let path = format!("{}.{method}", self.event.path());
        crate::log_error(invoke(&path, &Array::of1(self.callback.as_ref())));
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        self.call("removeListener");
    }
}

impl Event {
    fn path(self) -> &'static str {
        match self {
            Self::TabActivated => "tabs.onActivated",
            Self::TabAttached => "tabs.onAttached",
            Self::TabCreated => "tabs.onCreated",
            Self::TabMoved => "tabs.onMoved",
            Self::TabRemoved => "tabs.onRemoved",
            Self::TabReplaced => "tabs.onReplaced",
            Self::TabUpdated => "tabs.onUpdated",
            Self::TabZoomed => "tabs.onZoomChange",
            Self::GroupUpdated => "tabGroups.onUpdated",
        }
    }
}
