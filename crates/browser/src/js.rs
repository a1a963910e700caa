//! Crossing between Rust and JavaScript. Values cross as JSON.

use js_sys::{JSON, Promise, Reflect};
use serde::Serialize;
use serde::de::DeserializeOwned;
use sidenote_messages::{Error, Result};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;

/// Whatever JavaScript threw, as an error for the user.
pub fn js_error(thrown: JsValue) -> Error {
    let message = thrown.as_string().or_else(|| property(&thrown, "message").as_string());
    // Chrome has no error of its own for a disk that fills up while it stores a file.
    let failed_to_write = message.as_ref().is_some_and(|text| text.contains("blobs (IOError)"));
    if property(&thrown, "name").as_string().as_deref() == Some("QuotaExceededError")
        || failed_to_write
    {
        return Error::new(
            "The disk is full, so this was not saved. Free some space and try again.",
        );
    }
    Error(message.unwrap_or_else(|| "The browser refused without a reason.".into()))
}

pub(crate) fn property(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or_default()
}

pub(crate) async fn settled(value: JsValue) -> Result<JsValue> {
    JsFuture::from(Promise::resolve(&value)).await.map_err(js_error)
}

pub(crate) fn to_js(value: &impl Serialize) -> Result<JsValue> {
    JSON::parse(&serde_json::to_string(value)?).map_err(js_error)
}

pub(crate) fn from_js<T: DeserializeOwned>(value: &JsValue) -> Result<T> {
    let json = JsValue::from(JSON::stringify(value).map_err(js_error)?).as_string();
    Ok(serde_json::from_str(json.as_deref().unwrap_or("null"))?)
}
