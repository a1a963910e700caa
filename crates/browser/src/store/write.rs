//! One transaction of the worker's: a plan, and what is stored beside its records.

use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

use serde::de::DeserializeOwned;
use sidenote_library::lookup;
use sidenote_library::plan::{Key, Plan, key_of};
use sidenote_library::revise::{Edit, LastSave};
use sidenote_library::sync::{SyncState, SyncedRecord};
use sidenote_messages::Result;
use sidenote_model::{Entity, Record, Source};
use wasm_bindgen::JsValue;

use super::idb::{self, CHANGES, FILES, LOCAL, RECORDS, Store};
use super::rows::Rows;
use super::tracking::{self, Mark};
use super::versions::{self, Cause};
use super::{changes, content, local, row};
use crate::blob::Blob;
use crate::clock::now;
use crate::js::js_error;

/// Starts the keys in `local` of damaged records that have given up their place.
pub const SET_ASIDE: &str = "damaged/";

/// Holds its writes back until [`Writer::commit`], so an error or a panic leaves nothing half done.
/// IndexedDB ends a transaction when it idles: await nothing but this writer while it is open.
pub struct Writer {
    pub plan: Plan<Rows>,
    /// Each of these holds only for the very version beside it, which an invariant may replace.
    saves: HashMap<Key, (Rc<Record>, Option<LastSave>)>,
    states: HashMap<Key, (Rc<Record>, SyncState)>,
    /// Keys for the log besides the plan's: of rows that are sent already, or whose text has changed.
    added: Vec<String>,
    contents: Vec<(String, Blob)>,
    locals: Vec<(String, Option<JsValue>)>,
    is_quiet: bool,
}

impl Writer {
    pub async fn begin() -> Result<Self> {
        Ok(Self {
            plan: Plan::new(Rows::begin(&[RECORDS, CHANGES, LOCAL, FILES], true).await?),
            saves: HashMap::new(),
            states: HashMap::new(),
            added: Vec::new(),
            contents: Vec::new(),
            locals: Vec::new(),
            is_quiet: false,
        })
    }

    /// For a transaction that tracks how records compare with this sync folder.
    pub async fn begin_syncing(folder: &str) -> Result<Self> {
        let mut writer = Self::begin().await?;
        writer.plan.records.folder = folder.into();
        Ok(writer)
    }

    /// The record in any state, as this transaction has left it. A damaged one is an error.
    pub async fn get(&mut self, kind: &str, id: &str) -> Result<Option<Record>> {
        Ok(self.plan.record(&(kind.into(), id.into())).await?.as_deref().cloned())
    }

    /// An editor's save, which may be stale or sent twice.
    pub async fn apply(&mut self, edit: Edit) -> Result<()> {
        let key = (edit.kind.clone(), edit.id.clone());
        let current = self.plan.record(&key).await?;
        let last = match self.saves.get(&key) {
            Some((_, save)) => save.clone(),
            None => self.plan.records.read.get(&key).and_then(row::last_save),
        };
        if let Some((record, save)) = edit.apply(current.as_deref(), last.as_ref(), now()) {
            self.saves.insert(key, (self.plan.put(record), save));
        }
        Ok(())
    }

    /// The record, and how it compares with the sync folder.
    pub async fn synced(&mut self, key: &Key) -> Result<Option<SyncedRecord>> {
        let record = self.plan.record(key).await?.as_deref().cloned();
        Ok(record.map(|record| SyncedRecord { record, state: self.plan.records.sync_state(key) }))
    }

    pub fn put_synced(&mut self, SyncedRecord { record, state }: SyncedRecord) {
        let key = key_of(&record);
        // While the record is as its editor left it, that editor's next save still follows its last.
        let is_untouched = |row: &&JsValue| row::decode(row) == Ok(Some(record.clone()));
        let save = self.plan.records.read.get(&key).filter(is_untouched).and_then(row::last_save);
        let record = self.plan.put(record);
        self.saves.insert(key.clone(), (record.clone(), save));
        self.states.insert(key, (record, state));
    }

    /// A value of [`local`], as before this transaction.
    pub async fn local<T: DeserializeOwned>(&self, key: &str) -> Result<Option<T>> {
        local::get_from(&self.local_store()?, key).await
    }

    pub(super) fn local_store(&self) -> Result<Store> {
        self.plan.records.transaction.store(LOCAL)
    }

    pub async fn has_content(&self, hash: &str) -> Result<bool> {
        let files = self.plan.records.transaction.store(FILES)?;
        Ok(!idb::result(files.get(&hash.into())).await?.is_undefined())
    }

    /// Stores bytes together with the records that name them.
    pub fn put_content(&mut self, hash: &str, bytes: Blob) {
        self.contents.push((hash.into(), bytes));
    }

    /// Stores a PDF's text, which search then finds under `source`.
    pub fn put_text(&mut self, hash: &str, source: &str, pages: &[String]) -> Result<()> {
        self.added.push(row::key(Source::KIND, source));
        self.set_local(&format!("{}{hash}", content::TEXT), Some(&pages))
    }

    /// Sets or removes a value of [`local`] together with the records.
    pub fn set_local(&mut self, key: &str, value: Option<&impl serde::Serialize>) -> Result<()> {
        self.locals.push((key.into(), value.map(local::encode).transpose()?));
        Ok(())
    }

    /// The commits since a place in the log, with none to come between them and this one.
    pub async fn changes_since(&self, start: changes::Position) -> Result<changes::Since> {
        changes::read_since(&self.plan.records.transaction.store(CHANGES)?, start).await
    }

    /// Leaves the announcement to a later commit, as open pages would index and redraw after each.
    pub fn hold_announcement(&mut self) {
        self.is_quiet = true;
    }

    /// Returns once the writes are on disk, and announces them.
    pub async fn commit(self) -> Result<()> {
        self.commit_adding(std::iter::empty()).await
    }

    /// Commits with sources whose ids and keys are known to be free. Each goes to the database as
    /// soon as it is encoded, so that a large import encodes one while the browser stores another.
    pub async fn commit_adding(
        mut self,
        mut sources: impl Iterator<Item = Record<Source>>,
    ) -> Result<()> {
        self.plan.keep_invariants().await?;
        let sent = sources.try_for_each(|source| {
            let key = row::key(Source::KIND, &source.id);
            let row =
                row::plain(&serde_json::to_string(&source)?, &lookup::source_keys(&source.data))?;
            self.plan.records.records.put(&row, &key.as_str().into()).map_err(js_error)?;
            self.added.push(key);
            Ok(())
        });
        self.finish(sent).await
    }

    /// Commits records from other devices. `note` gets the keys that two sources now hold.
    pub async fn commit_received(
        mut self,
        note: impl FnOnce(&mut Self, BTreeSet<String>) -> Result<()>,
    ) -> Result<()> {
        let shared_keys = self.plan.keep_invariants_while_syncing().await?;
        let noted = note(&mut self, shared_keys);
        self.finish(noted).await
    }

    async fn finish(mut self, so_far: Result<()>) -> Result<()> {
        let written = self.plan.changes().map(|(_, record)| key_of(record));
        let written: BTreeSet<_> = written.chain(self.plan.set_aside().iter().cloned()).collect();
        let mut keys: Vec<_> = written.iter().map(|(kind, id)| row::key(kind, id)).collect();
        keys.append(&mut self.added);
        let reindexed = self.plan.sources_with_other_files();
        keys.extend(reindexed.iter().map(|id| row::key(Source::KIND, id)));
        let released = self.plan.released_content().await;
        let transaction = &self.plan.records.transaction;
        let sent =
            so_far.and_then(|()| self.send_contents(&released?)).and_then(|()| self.send(&keys));
        if let Err(error) = sent {
            let _already_ended = transaction.abort();
            return Err(error);
        }
        transaction.committed().await?;
        if self.is_quiet { Ok(()) } else { changes::announce(keys.iter()) }
    }

    fn send_contents(&self, released: &[String]) -> Result<()> {
        let files = self.plan.records.transaction.store(FILES)?;
        for hash in released {
            files.delete(&idb::prefixed(hash)).map_err(js_error)?;
            let text = idb::prefixed(&format!("{}{hash}", content::TEXT));
            self.local_store()?.delete(&text).map_err(js_error)?;
        }
        for (hash, bytes) in &self.contents {
            files.put(bytes, &hash.into()).map_err(js_error)?;
        }
        Ok(())
    }

    fn send(&self, keys: &[String]) -> Result<()> {
        let Rows { transaction, records, read, .. } = &self.plan.records;
        let local = transaction.store(LOCAL)?;
        for key in self.plan.set_aside() {
            let text = local::encode(&read.get(key).map(row::text).unwrap_or_default())?;
            let key = row::key(&key.0, &key.1);
            local.put(&text, &format!("{SET_ASIDE}{key}/{}", now()).into()).map_err(js_error)?;
            records.delete(&key.into()).map_err(js_error)?;
        }
        for (old, new) in self.plan.changes() {
            let key = key_of(new);
            let old_row = old.and(read.get(&key));
            let saved = self.saves.get(&key).filter(|(version, _)| Rc::ptr_eq(version, new));
            let save = saved.and_then(|(_, save)| save.as_ref());
            if let Some(old) = old {
                let last = old_row.and_then(row::last_save);
                let cause = match save.zip(last) {
                    Some((save, last)) if save.stamp.editor == last.stamp.editor => Cause::Typing,
                    _ if saved.is_some() => Cause::Save,
                    _ => Cause::Command,
                };
                versions::keep(&local, old, new, cause)?;
            }
            let row = row::encode(new, save, self.mark(new, old_row).as_ref())?;
            records.put(&row, &row::key(&key.0, &key.1).into()).map_err(js_error)?;
        }
        for (key, value) in &self.locals {
            let request = match value {
                Some(value) => local.put(value, &key.into()),
                None => local.delete(&key.into()),
            };
            request.map_err(js_error)?;
        }
        changes::log(transaction, keys.iter())?;
        // Or the browser would wait until this worker had heard of every single write.
        transaction.commit().map_err(js_error)
    }

    fn mark(&self, new: &Rc<Record>, old_row: Option<&JsValue>) -> Option<Mark> {
        let Some((tracked, state)) = self.states.get(&key_of(new)) else {
            return tracking::after_change(old_row?);
        };
        let state = match Rc::ptr_eq(tracked, new) {
            true => state.clone(),
            false => state.clone().after_change(|| Some(Record::clone(tracked))),
        };
        Some(Mark { folder: self.plan.records.folder.clone(), state })
    }
}
