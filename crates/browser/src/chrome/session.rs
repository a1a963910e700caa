//! Values that last until the browser closes. Content scripts cannot read them.

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use sidenote_messages::Result;

use super::{api, run};

pub async fn get<T: DeserializeOwned>(key: &str) -> Result<Option<T>> {
    let found: Value = api("storage.session.get", json!([key])).await?;
    Ok(serde_json::from_value(found[key].clone())?)
}

pub async fn set(key: &str, value: &impl Serialize) -> Result<()> {
    run("storage.session.set", json!([{ key: value }])).await
}

pub async fn remove(key: &str) -> Result<()> {
    run("storage.session.remove", json!([key])).await
}

pub async fn clear() -> Result<()> {
    run("storage.session.clear", json!([])).await
}
