//! Forwarders to `serde_json`, kept for existing callers.

use serde::de::DeserializeOwned;
use serde_json::{Result, Value};

#[deprecated(note = "use `serde_json::from_str`")]
pub fn from_str<T: DeserializeOwned>(text: &str) -> Result<T> {
    serde_json::from_str(text)
}

#[deprecated(note = "use `serde_json::from_value`")]
pub fn from_value<T: DeserializeOwned>(value: Value) -> Result<T> {
    serde_json::from_value(value)
}

#[deprecated(note = "use `serde_json::from_str`")]
pub fn parse(text: &str) -> Result<Value> {
    serde_json::from_str(text)
}
