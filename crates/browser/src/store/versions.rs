//! A note's earlier states. They stay on this device, in `local`, under `version/note/time`.

use sidenote_library::history;
use sidenote_messages::Result;
use sidenote_model::{Entity, Millis, Note, Record};
use wasm_bindgen::JsValue;

use super::idb::{self, Store};
use super::{local, row};
use crate::js::js_error;

const PREFIX: &str = "version/";

/// When each was written, newest first.
pub async fn times(note: &str) -> Result<Vec<Millis>> {
    Ok(local::keys(&format!("{PREFIX}{note}/"))
        .await?
        .iter()
        .rev()
        .filter_map(|key| split(key))
        .map(|(_, time)| time)
        .collect())
}

pub async fn get(note: &str, time: Millis) -> Result<Option<Note>> {
    local::get(&key(note, time)).await
}

pub async fn thin_out() -> Result<()> {
    let keys = local::keys(PREFIX).await?;
    let all: Vec<_> = keys.iter().rev().filter_map(|key| split(key)).collect();
    for versions in all.chunk_by(|a, b| a.0 == b.0) {
        for time in history::outdated(&versions.iter().map(|(_, time)| *time).collect::<Vec<_>>()) {
            local::remove(&key(versions[0].0, time)).await?;
        }
    }
    Ok(())
}

/// Called with each record that is about to replace a row.
pub(super) fn keep(local: &Store, old_row: Option<&JsValue>, new: &Record) -> Result<()> {
    let old =
        old_row.filter(|_| new.kind == Note::KIND).and_then(|row| row::decode(row).ok().flatten());
    let request = match old {
        Some(_) if new.is_purged() => local.delete(&idb::prefixed(&format!("{PREFIX}{}/", new.id))),
        Some(old) if history::is_worth_keeping(&old, new) => {
            local.put(&local::encode(&old.data)?, &key(&old.id, old.changed).into())
        }
        _ => return Ok(()),
    };
    request.map(drop).map_err(js_error)
}

fn key(note: &str, time: Millis) -> String {
    format!("{PREFIX}{note}/{time:014}")
}

fn split(key: &str) -> Option<(&str, Millis)> {
    let (note, time) = key.strip_prefix(PREFIX)?.rsplit_once('/')?;
    Some((note, time.parse().ok()?))
}
