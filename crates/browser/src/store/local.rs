//! Values for this device alone, such as tokens, caches and the search index.
//! They go into no backup and no sync. Only the worker sets them.

use js_sys::{Array, Uint8Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use sidenote_messages::Result;
use wasm_bindgen::{JsCast, JsValue};

use super::idb::{self, LOCAL, Store};
use crate::js::{js_error, property};

pub async fn get<T: DeserializeOwned>(key: &str) -> Result<Option<T>> {
    get_from(&reader().await?, key).await
}

pub(super) async fn get_from<T: DeserializeOwned>(store: &Store, key: &str) -> Result<Option<T>> {
    let json = idb::result(store.get(&key.into())).await?.as_string();
    Ok(json.map(|json| serde_json::from_str(&json)).transpose()?)
}

/// Every value whose key starts so, with its key, in key order.
pub async fn list<T: DeserializeOwned>(prefix: &str) -> Result<Vec<(String, T)>> {
    let options = idb::selecting(&idb::prefixed(prefix), None, false)?;
    let found = idb::result(reader().await?.get_all_records(&options)).await?;
    let entry = |entry: JsValue| {
        let text = |name| property(&entry, name).as_string().unwrap_or_default();
        Ok((text("key"), serde_json::from_str(&text("value"))?))
    };
    Array::from(&found).iter().map(entry).collect()
}

pub async fn keys(prefix: &str) -> Result<Vec<String>> {
    keys_from(&reader().await?, prefix).await
}

pub(super) async fn keys_from(store: &Store, prefix: &str) -> Result<Vec<String>> {
    let found = idb::result(store.get_all_keys(&idb::prefixed(prefix))).await?;
    Ok(Array::from(&found).iter().filter_map(|key| key.as_string()).collect())
}

/// What tells this browser profile from the user's others.
pub async fn device_id() -> Result<String> {
    const KEY: &str = "device";
    if let Some(id) = get(KEY).await? {
        return Ok(id);
    }
    let id = crate::new_id();
    set(KEY, &id).await.map(|()| id)
}

pub async fn set(key: &str, value: &impl Serialize) -> Result<()> {
    let value = encode(value)?;
    change(|store| store.put(&value, &key.into())).await
}

pub async fn get_bytes(key: &str) -> Result<Option<Vec<u8>>> {
    Ok(read(key).await?.dyn_ref::<Uint8Array>().map(Uint8Array::to_vec))
}

pub async fn set_bytes(key: &str, bytes: &[u8]) -> Result<()> {
    change(|store| store.put(&Uint8Array::from(bytes), &key.into())).await
}

pub async fn remove(key: &str) -> Result<()> {
    change(|store| store.delete(&key.into())).await
}

pub async fn remove_all(prefix: &str) -> Result<()> {
    change(|store| store.delete(&idb::prefixed(prefix))).await
}

pub(super) fn encode(value: &impl Serialize) -> Result<JsValue> {
    Ok(serde_json::to_string(value)?.into())
}

async fn reader() -> Result<Store> {
    idb::begin(&[LOCAL], false).await?.store(LOCAL)
}

async fn read(key: &str) -> Result<JsValue> {
    idb::result(reader().await?.get(&key.into())).await
}

async fn change(
    request: impl FnOnce(&Store) -> std::result::Result<idb::Request, JsValue>,
) -> Result<()> {
    let transaction = idb::begin(&[LOCAL], true).await?;
    request(&transaction.store(LOCAL)?).map_err(js_error)?;
    transaction.committed().await.map(drop)
}
