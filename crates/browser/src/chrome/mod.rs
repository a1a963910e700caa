//! Typed functions for `chrome.*`, a file per API. No other Rust code names one.

pub mod action;
pub mod alarms;
pub mod clipboard;
pub mod commands;
pub mod context_menus;
pub mod downloads;
pub mod events;
pub mod identity;
pub mod notifications;
pub mod pdf_reader;
pub mod profile;
pub mod runtime;
pub mod scripting;
pub mod session;
pub mod side_panel;
pub mod tab_groups;
pub mod tabs;
pub mod windows;
pub mod zoom;

use js_sys::{Array, Function};
use serde::de::DeserializeOwned;
use serde_json::Value;
use sidenote_messages::{Error, Result};
use wasm_bindgen::prelude::*;

use crate::js::{from_js, js_error, property, settled, to_js};

/// Calls a function such as `tabs.query` with a JSON array of arguments.
async fn api<T: DeserializeOwned>(path: &str, arguments: Value) -> Result<T> {
    from_js(&settled(invoke(path, &to_js(&arguments)?.unchecked_into())?).await?)
}

/// The same, where the result is of no use.
async fn run(path: &str, arguments: Value) -> Result<()> {
    settled(invoke(path, &to_js(&arguments)?.unchecked_into())?).await.map(drop)
}

fn invoke(path: &str, arguments: &Array) -> Result<JsValue> {
    let mut owner = JsValue::UNDEFINED;
    let mut member = property(&js_sys::global(), "chrome");
    for name in path.split('.') {
        owner = member;
        member = property(&owner, name);
    }
    let missing = |_| Error(format!("This browser has no chrome.{path}."));
    member.dyn_into::<Function>().map_err(missing)?.apply(&owner, arguments).map_err(js_error)
}
