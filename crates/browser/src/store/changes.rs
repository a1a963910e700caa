//! What has changed: announced to open pages, and logged for whoever must catch up later.

use std::collections::BTreeSet;

use js_sys::Array;
use sidenote_messages::Result;
use sidenote_messages::store::Changed;
use wasm_bindgen::prelude::*;

use super::idb::{self, CHANGES, Store, Transaction};
use crate::js::{js_error, property};

/// How many commits the log keeps.
const KEPT: f64 = 20_000.0;
const MOST_ANNOUNCED_IDS: usize = 200;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = sidenote, js_name = announce)]
    fn broadcast(changed: &str);
    #[wasm_bindgen(js_namespace = sidenote, js_name = onChange)]
    fn subscribe(listener: JsValue);
}

/// A place in the log: the number of commits so far.
pub type Position = u64;

pub struct Since {
    pub position: Position,
    /// The keys (`kind/id`) written since. `None` when the log does not reach back that far.
    pub keys: Option<BTreeSet<String>>,
}

/// Calls back after each of the worker's commits, for as long as the page lives.
pub fn listen(callback: impl Fn(Changed) + 'static) {
    let listener = move |json: String| callback(serde_json::from_str(&json).unwrap_or_default());
    subscribe(Closure::<dyn Fn(String)>::new(listener).into_js_value());
}

pub async fn position() -> Result<Position> {
    let log = idb::begin(&[CHANGES], false).await?.store(CHANGES)?;
    let last =
        idb::result(log.get_all_keys(&idb::selecting(&JsValue::NULL, Some(1), true)?)).await?;
    Ok(property(&last, "0").as_f64().unwrap_or_default() as Position)
}

pub async fn since(start: Position) -> Result<Since> {
    read_since(&idb::begin(&[CHANGES], false).await?.store(CHANGES)?, start).await
}

pub(super) async fn read_since(log: &Store, start: Position) -> Result<Since> {
    let range = idb::between(&(start as f64).into(), &f64::MAX.into(), true);
    let commits = Array::from(
        &idb::result(log.get_all_records(&idb::selecting(&range, None, false)?)).await?,
    );
    let number =
        |commit: JsValue| property(&commit, "key").as_f64().map(|number| number as Position);
    let position = number(commits.at(-1)).unwrap_or(start);
    let mut keys = BTreeSet::new();
    for commit in commits.iter() {
        keys.extend(
            property(&commit, "value").as_string().unwrap_or_default().lines().map(String::from),
        );
    }
    let reaches_back =
        position - start < KEPT as Position || number(commits.at(0)) == Some(start + 1);
    Ok(Since { position, keys: reaches_back.then_some(keys) })
}

/// Drops the oldest commits from the log.
pub async fn trim() -> Result<()> {
    let oldest_kept = position().await? as f64 - KEPT;
    let log = idb::begin(&[CHANGES], true).await?.store(CHANGES)?;
    idb::result(log.delete(&idb::between(&f64::MIN.into(), &oldest_kept.into(), false)))
        .await
        .map(drop)
}

pub(super) fn log<'a>(
    transaction: &Transaction,
    keys: impl Iterator<Item = &'a String>,
) -> Result<()> {
    let lines = keys.map(String::as_str).collect::<Vec<_>>().join("\n");
    if !lines.is_empty() {
        transaction.store(CHANGES)?.put(&lines.into(), &JsValue::UNDEFINED).map_err(js_error)?;
    }
    Ok(())
}

pub(super) fn announce<'a>(keys: impl Iterator<Item = &'a String>) -> Result<()> {
    let (mut kinds, mut ids): (Vec<_>, Vec<_>) = keys
        .filter_map(|key| key.split_once('/'))
        .map(|(kind, id)| (kind.to_owned(), id.to_owned()))
        .unzip();
    kinds.dedup();
    if ids.len() > MOST_ANNOUNCED_IDS {
        ids.clear();
    }
    if !kinds.is_empty() {
        broadcast(&serde_json::to_string(&Changed { kinds, ids })?);
    }
    Ok(())
}

/// Tells open pages that something outside the records has changed, such as a value of `local`.
pub fn announce_topic(topic: &str) -> Result<()> {
    broadcast(&serde_json::to_string(&Changed { kinds: vec![topic.into()], ids: Vec::new() })?);
    Ok(())
}
