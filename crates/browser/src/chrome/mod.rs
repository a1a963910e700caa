//! `chrome.*`, a file per API, over one call by name.

pub mod action;
pub mod alarms;
pub mod clipboard;
pub mod commands;
pub mod downloads;
pub mod notifications;
pub mod scripting;
pub mod session;
pub mod tab_groups;
pub mod tabs;
pub mod zoom;

use js_sys::{Array, Function};
use serde::de::DeserializeOwned;
use serde_json::Value;
use sidenote_messages::{Error, Result};
use wasm_bindgen::prelude::*;

use crate::js::{from_js, js_error, property, settled, to_js};

/// Calls a function such as `tabs.query` with a JSON array of arguments.
pub async fn api<T: DeserializeOwned>(path: &str, arguments: Value) -> Result<T> {
    from_js(&settled(invoke(path, &to_js(&arguments)?.unchecked_into())?).await?)
}

/// The same, where the result is of no use.
pub async fn run(path: &str, arguments: Value) -> Result<()> {
    settled(invoke(path, &to_js(&arguments)?.unchecked_into())?).await.map(drop)
}

/// The address of one of the extension's own pages.
pub fn own_url(path: &str) -> String {
    let url = invoke("runtime.getURL", &Array::of1(&path.into()));
    url.ok().and_then(|url| url.as_string()).unwrap_or_default()
}

/// Calls back on an event such as `tabs.onActivated`, until it is dropped. For pages only: the
/// worker's listeners must be added before any wasm has loaded, in `public/worker.ts`.
pub struct Listener {
    event: &'static str,
    callback: Closure<dyn Fn()>,
}

impl Listener {
    pub fn new(event: &'static str, callback: impl Fn() + 'static) -> Self {
        let listener = Self { event, callback: Closure::new(callback) };
        listener.tell("addListener");
        listener
    }

    fn tell(&self, method: &str) {
        crate::log_error(invoke(
            &format!("{}.{method}", self.event),
            &Array::of1(self.callback.as_ref()),
        ));
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        self.tell("removeListener");
    }
}

fn invoke(path: &str, arguments: &Array) -> Result<JsValue> {
    let chrome = property(&js_sys::global(), "chrome");
    let step = |(_, object): (JsValue, JsValue), name| (object.clone(), property(&object, name));
    let (object, function) = path.split('.').fold((JsValue::UNDEFINED, chrome), step);
    let missing = |_| Error(format!("This browser has no chrome.{path}."));
    function.dyn_into::<Function>().map_err(missing)?.apply(&object, arguments).map_err(js_error)
}
