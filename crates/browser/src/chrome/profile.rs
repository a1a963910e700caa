//! Values that follow the user's Chrome profile to other devices.

use std::collections::BTreeMap;

use serde_json::{Value, json};
use sidenote_messages::Result;

use super::{api, run};

pub type Items = BTreeMap<String, Value>;

pub async fn all() -> Result<Items> {
    api("storage.sync.get", json!([null])).await
}

pub async fn set(items: &Items) -> Result<()> {
    run("storage.sync.set", json!([items])).await
}

pub async fn remove(keys: &[String]) -> Result<()> {
    run("storage.sync.remove", json!([keys])).await
}

pub async fn clear() -> Result<()> {
    run("storage.sync.clear", json!([])).await
}
