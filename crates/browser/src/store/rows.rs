//! One transaction, as a planner reads it.
//! IndexedDB ends a transaction when it idles: await nothing else while one is open.

use std::collections::HashMap;

use js_sys::Array;
use serde_json::Value;
use sidenote_library::commands::SyncLog;
use sidenote_library::plan::{self, Key, Records, key_of};
use sidenote_library::sync::SyncState;
use sidenote_messages::Result;
use sidenote_model::{Id, Millis, Record};
use wasm_bindgen::JsValue;

use super::idb::{self, LOCAL, LOOKUP, RECORDS, Store, Transaction};
use super::{row, tracking, versions};

pub struct Rows {
    pub(super) transaction: Transaction,
    pub(super) records: Store,
    /// Each row that has been read, as its replacement takes over from it.
    pub(super) read: HashMap<Key, JsValue>,
    /// The sync folder that [`SyncLog`] is about.
    pub(super) folder: String,
}

impl Rows {
    pub(super) async fn begin(stores: &[&str], write: bool) -> Result<Self> {
        let transaction = idb::begin(stores, write).await?;
        let records = transaction.store(RECORDS)?;
        Ok(Self { transaction, records, read: HashMap::new(), folder: String::new() })
    }

    pub(super) fn sync_state(&self, key: &Key) -> SyncState {
        let mark = self.read.get(key).and_then(tracking::of);
        mark.filter(|mark| mark.folder == self.folder).map(|mark| mark.state).unwrap_or_default()
    }

    fn decode_all(&mut self, rows: &JsValue) -> Vec<Record> {
        let decode = |row: JsValue| {
            let record = row::decode(&row).ok()??;
            self.read.insert(key_of(&record), row);
            Some(record)
        };
        Array::from(rows).iter().filter_map(decode).collect()
    }
}

impl Records for Rows {
    async fn get_each(&mut self, keys: &[Key]) -> plan::Result<Vec<plan::Result<Option<Record>>>> {
        let get = |(kind, id): &Key| idb::result(self.records.get(&row::key(kind, id).into()));
        let requests: Vec<_> = keys.iter().map(get).collect();
        let mut records = Vec::new();
        for (key, request) in keys.iter().zip(requests) {
            let row = request.await.map_err(failed)?;
            records.push(row::decode(&row));
            self.read.insert(key.clone(), row);
        }
        Ok(records)
    }

    async fn find_each(&mut self, lookup_keys: &[String]) -> plan::Result<Vec<Vec<Record>>> {
        let find = |key: &String| idb::result(self.records.index(LOOKUP).get_all(&key.into()));
        let requests: Vec<_> = lookup_keys.iter().map(find).collect();
        let mut found = Vec::new();
        for request in requests {
            found.push(self.decode_all(&request.await.map_err(failed)?));
        }
        Ok(found)
    }

    async fn all(&mut self, kind: Option<&str>) -> plan::Result<Vec<Record>> {
        let range = idb::prefixed(&kind.map(|kind| row::key(kind, "")).unwrap_or_default());
        let rows = idb::result(self.records.get_all(&range)).await.map_err(failed)?;
        Ok(self.decode_all(&rows))
    }

    async fn versions(&mut self, id: &str) -> plan::Result<Vec<Value>> {
        versions::all(&self.transaction.store(LOCAL).map_err(failed)?, id).await.map_err(failed)
    }

    fn now(&self) -> Millis {
        crate::clock::now()
    }

    fn new_id(&mut self) -> Id {
        crate::new_id()
    }
}

impl SyncLog for Rows {
    fn logged(&self, key: &Key) -> Option<Record> {
        match self.sync_state(key) {
            SyncState::Unsent => None,
            SyncState::Synced => row::decode(self.read.get(key)?).ok()?,
            SyncState::ChangedFrom(logged) | SyncState::AlsoInLog(logged) => Some(logged),
        }
    }
}

fn failed(error: sidenote_messages::Error) -> plan::Error {
    plan::Error::Store(error.0)
}
