//! The earlier states of notes and sources. They stay on this device, in `local`, under
//! `version/id/time`.

use js_sys::Array;
use serde_json::Value;
use sidenote_library::history;
use sidenote_messages::Result;
use sidenote_model::{Entity, Millis, Note, Record, Source};

use super::idb::{self, Store};
use super::local;
use crate::js::js_error;

const PREFIX: &str = "version/";

/// What replaces a record.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cause {
    /// Another save from the editor that wrote it.
    Typing,
    Save,
    Command,
}

/// When each was written, newest first.
pub async fn times(id: &str) -> Result<Vec<Millis>> {
    Ok(local::keys(&format!("{PREFIX}{id}/"))
        .await?
        .iter()
        .rev()
        .filter_map(|key| split(key))
        .map(|(_, time)| time)
        .collect())
}

pub async fn get<T: Entity>(id: &str, time: Millis) -> Result<Option<T>> {
    local::get(&key(id, time)).await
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

pub(super) async fn all(local: &Store, id: &str) -> Result<Vec<Value>> {
    let found = idb::result(local.get_all(&idb::prefixed(&format!("{PREFIX}{id}/")))).await?;
    let texts = Array::from(&found).to_vec().into_iter().filter_map(|text| text.as_string());
    Ok(texts.filter_map(|text| serde_json::from_str(&text).ok()).collect())
}

pub(super) fn keep(local: &Store, old: &Record, new: &Record, cause: Cause) -> Result<()> {
    let is_worth_keeping = match (new.kind.as_str(), cause) {
        (Note::KIND | Source::KIND, _) if new.is_purged() => {
            let versions = idb::prefixed(&format!("{PREFIX}{}/", new.id));
            return local.delete(&versions).map(drop).map_err(js_error);
        }
        (Note::KIND, Cause::Command) => old.changed != new.changed,
        (Note::KIND, _) => history::is_worth_keeping(old, new),
        (_, Cause::Typing) => !history::is_same_period(old, new),
        _ => true,
    };
    if is_worth_keeping && history::has_changed(old, new) {
        local
            .put(&local::encode(&old.data)?, &key(&old.id, old.changed).into())
            .map_err(js_error)?;
    }
    Ok(())
}

fn key(id: &str, time: Millis) -> String {
    format!("{PREFIX}{id}/{time:014}")
}

fn split(key: &str) -> Option<(&str, Millis)> {
    let (id, time) = key.strip_prefix(PREFIX)?.rsplit_once('/')?;
    Some((id, time.parse().ok()?))
}
