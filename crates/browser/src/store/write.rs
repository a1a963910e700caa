//! One transaction of the worker's.

use std::collections::BTreeMap;

use js_sys::Array;
use sidenote_library::lookup;
use sidenote_library::revise::{Edit, LastSave};
use sidenote_library::sync::Tracked;
use sidenote_messages::Result;
use sidenote_model::{Entity, Record, Source};
use wasm_bindgen::JsValue;

use super::idb::{self, CHANGES, LOCAL, LOOKUP, RECORDS, Store, Transaction};
use super::tracking::{self, Mark};
use super::{changes, local, row, versions};
use crate::clock::now;
use crate::js::js_error;

/// Starts the keys in `local` of damaged records that have given up their place.
pub const SET_ASIDE: &str = "damaged/";

/// Holds its writes back until [`Writer::commit`], so an error or a panic leaves nothing half done.
/// IndexedDB ends a transaction when it idles: await nothing but this writer while it is open.
pub struct Writer {
    transaction: Transaction,
    records: Store,
    read: BTreeMap<String, JsValue>,
    written: BTreeMap<String, (Record, Option<LastSave>)>,
    /// What sync has set. Every other write derives its mark from the old row.
    marks: BTreeMap<String, Mark>,
    /// The keys of rows that are sent already.
    added: Vec<String>,
    set_aside: Vec<String>,
    locals: Vec<(String, Option<JsValue>)>,
    is_quiet: bool,
}

impl Writer {
    pub async fn begin() -> Result<Self> {
        let transaction = idb::begin(&[RECORDS, CHANGES, LOCAL], true).await?;
        let records = transaction.store(RECORDS)?;
        Ok(Self {
            transaction,
            records,
            read: BTreeMap::new(),
            written: BTreeMap::new(),
            marks: BTreeMap::new(),
            added: Vec::new(),
            set_aside: Vec::new(),
            locals: Vec::new(),
            is_quiet: false,
        })
    }

    /// Reads many records at once, which makes getting or editing each of them quick.
    pub async fn prefetch<'a>(
        &mut self,
        records: impl Iterator<Item = (&'a str, &'a str)>,
    ) -> Result<()> {
        let keys = records.map(|(kind, id)| row::key(kind, id));
        let requests: Vec<_> =
            keys.map(|key| (idb::result(self.records.get(&key.as_str().into())), key)).collect();
        for (request, key) in requests {
            self.read.insert(key, request.await?);
        }
        Ok(())
    }

    /// The record in any state, as this transaction has left it. A damaged one is an error.
    pub async fn get(&mut self, kind: &str, id: &str) -> Result<Option<Record>> {
        Ok(self.current(kind, id).await?.0)
    }

    /// The readable records under a look-up key, trash included, as before this transaction.
    pub async fn find<T: Entity>(&self, key: &str) -> Result<Vec<Record<T>>> {
        let found = idb::result(self.records.index(LOOKUP).get_all(&key.into())).await?;
        Ok(Array::from(&found)
            .iter()
            .filter_map(|row| row::decode_as(&row).ok().flatten())
            .collect())
    }

    pub async fn apply(&mut self, edit: Edit) -> Result<()> {
        let key = row::key(&edit.kind, &edit.id);
        let (current, last) = self.current(&edit.kind, &edit.id).await?;
        self.written
            .extend(edit.apply(current.as_ref(), last.as_ref(), now()).map(|new| (key, new)));
        Ok(())
    }

    /// Stores a record just as it is, over whatever has its id.
    pub fn put(&mut self, record: Record) {
        self.written.insert(row::key(&record.kind, &record.id), (record, None));
    }

    /// Commits with sources that have fresh ids. Each goes to the database as soon as it is encoded,
    /// so that a large import encodes one while the browser stores another.
    pub async fn commit_adding(
        mut self,
        mut sources: impl Iterator<Item = Record<Source>>,
    ) -> Result<()> {
        let sent = sources.try_for_each(|source| {
            let key = row::key(Source::KIND, &source.id);
            let row =
                row::plain(&serde_json::to_string(&source)?, &lookup::source_keys(&source.data))?;
            self.records.put(&row, &key.as_str().into()).map_err(js_error)?;
            self.added.push(key);
            Ok(())
        });
        self.finish(sent).await
    }

    /// Leaves the announcement to a later commit, as open pages would index and redraw after each.
    pub fn hold_announcement(&mut self) {
        self.is_quiet = true;
    }

    /// The record, with how it stands to a sync folder.
    pub async fn tracked(&mut self, kind: &str, id: &str, folder: &str) -> Result<Option<Tracked>> {
        let record = self.get(kind, id).await?;
        let mark = self
            .read
            .get(&row::key(kind, id))
            .and_then(tracking::of)
            .filter(|mark| mark.folder == folder);
        Ok(record.map(|record| Tracked {
            record,
            standing: mark.map(|mark| mark.standing).unwrap_or_default(),
        }))
    }

    pub fn put_tracked(&mut self, Tracked { record, standing }: Tracked, folder: &str) {
        let key = row::key(&record.kind, &record.id);
        // While the record is as its editor left it, that editor's next save still follows its last.
        let untouched = self
            .read
            .get(&key)
            .filter(|row| row::decode(row).is_ok_and(|old| old.as_ref() == Some(&record)));
        self.written.insert(key.clone(), (record, untouched.and_then(row::last_save)));
        self.marks.insert(key, Mark { folder: folder.into(), standing });
    }

    /// Makes room where a damaged record lies. Its text is kept, and still goes into backups.
    pub async fn set_aside_if_damaged(&mut self, kind: &str, id: &str) -> Result<()> {
        if self.get(kind, id).await.is_ok() {
            return Ok(());
        }
        let key = row::key(kind, id);
        let text = self.read.insert(key.clone(), JsValue::UNDEFINED).as_ref().map(row::text);
        self.set_local(&format!("{SET_ASIDE}{key}/{}", now()), Some(&text.unwrap_or_default()))?;
        self.set_aside.push(key);
        Ok(())
    }

    /// Sets or removes a value of [`local`] together with the records.
    pub fn set_local(&mut self, key: &str, value: Option<&impl serde::Serialize>) -> Result<()> {
        self.locals.push((key.into(), value.map(local::encode).transpose()?));
        Ok(())
    }

    /// Returns once the writes are on disk, and announces them.
    pub async fn commit(self) -> Result<()> {
        self.finish(Ok(())).await
    }

    async fn finish(self, so_far: Result<()>) -> Result<()> {
        if let Err(error) = so_far.and_then(|()| self.send()) {
            let _already_ended = self.transaction.abort();
            return Err(error);
        }
        self.transaction.committed().await?;
        if self.is_quiet { Ok(()) } else { changes::announce(self.changed_keys()) }
    }

    fn changed_keys(&self) -> impl Iterator<Item = &String> {
        self.written.keys().chain(&self.added).chain(&self.set_aside)
    }

    fn send(&self) -> Result<()> {
        let local = self.transaction.store(LOCAL)?;
        for key in &self.set_aside {
            self.records.delete(&key.into()).map_err(js_error)?;
        }
        for (key, (record, save)) in &self.written {
            versions::keep(&local, self.read.get(key), record)?;
            let derived = self
                .read
                .get(key)
                .filter(|_| !self.marks.contains_key(key))
                .and_then(tracking::after_change);
            let row = row::encode(record, save.as_ref(), self.marks.get(key).or(derived.as_ref()))?;
            self.records.put(&row, &key.into()).map_err(js_error)?;
        }
        for (key, value) in &self.locals {
            let request = match value {
                Some(value) => local.put(value, &key.into()),
                None => local.delete(&key.into()),
            };
            request.map_err(js_error)?;
        }
        changes::log(&self.transaction, self.changed_keys())?;
        // Or the browser would wait until this worker had heard of every single write.
        self.transaction.commit().map_err(js_error)
    }

    async fn current(
        &mut self,
        kind: &str,
        id: &str,
    ) -> Result<(Option<Record>, Option<LastSave>)> {
        let key = row::key(kind, id);
        if let Some((record, save)) = self.written.get(&key) {
            return Ok((Some(record.clone()), save.clone()));
        }
        if !self.read.contains_key(&key) {
            self.prefetch([(kind, id)].into_iter()).await?;
        }
        let row = self.read.get(&key).cloned().unwrap_or_default();
        Ok((row::decode(&row)?, row::last_save(&row)))
    }
}
