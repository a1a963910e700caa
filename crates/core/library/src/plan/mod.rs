//! A change to the library, worked out in memory before anything is written.
//!
//! A planner reads through [`Records`] and writes only to its [`Plan`]. The worker gives it one
//! database transaction to read, and commits the plan in that same transaction.

mod error;
mod files;
mod invariants;
pub(crate) mod keys;
pub(crate) mod meanings;
mod memory;
mod records;

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::rc::Rc;

pub use error::{Error, Result};
pub use memory::Memory;
pub use records::Records;
use sidenote_model::{Entity, Id, Record};

use crate::lookup;
use crate::revise::{Change, Edit, json};

/// A record's kind and id.
pub type Key = (String, Id);

/// The library as it will be. Every read sees the changes planned so far.
pub struct Plan<R> {
    pub records: R,
    stored: HashMap<Key, Result<Option<Rc<Record>>>>,
    changes: BTreeMap<Key, Rc<Record>>,
    /// The stored records under each look-up key, and of each kind, that has been read.
    found: HashMap<String, Vec<Key>>,
    listed: HashMap<Option<String>, Vec<Key>>,
    /// The look-up keys of the changes, which are worked out only when something is looked up.
    planned: HashMap<String, BTreeSet<Key>>,
    planned_keys: HashMap<Key, Vec<String>>,
    unindexed: BTreeSet<Key>,
    set_aside: BTreeSet<Key>,
}

pub fn key<T: Entity>(id: &str) -> Key {
    (T::KIND.into(), id.into())
}

pub fn key_of<T>(record: &Record<T>) -> Key {
    (record.kind.clone(), record.id.clone())
}

/// `None` for another kind, and for what is purged or damaged.
pub fn typed<T: Entity>(record: &Record) -> Option<Record<T>> {
    let is_readable = record.kind == T::KIND && !record.is_purged();
    is_readable.then(|| Some(record.with_data(T::deserialize(&record.data).ok()?)))?
}

impl<R: Records> Plan<R> {
    pub fn new(records: R) -> Self {
        Self {
            records,
            stored: HashMap::new(),
            changes: BTreeMap::new(),
            found: HashMap::new(),
            listed: HashMap::new(),
            planned: HashMap::new(),
            planned_keys: HashMap::new(),
            unindexed: BTreeSet::new(),
            set_aside: BTreeSet::new(),
        }
    }

    /// Each record to write, after the one that it replaces.
    pub fn changes(&self) -> impl Iterator<Item = (Option<&Rc<Record>>, &Rc<Record>)> {
        self.changes.iter().map(|(key, after)| (self.before(key), after))
    }

    /// The damaged records that are to give up their place.
    pub fn set_aside(&self) -> &BTreeSet<Key> {
        &self.set_aside
    }

    /// Reads many records at once, which makes getting each of them quick.
    pub async fn prefetch(&mut self, keys: impl IntoIterator<Item = Key>) -> Result<()> {
        let keys: Vec<_> = keys.into_iter().filter(|key| !self.stored.contains_key(key)).collect();
        let records = self.records.get_each(&keys).await?;
        let shared = records.into_iter().map(|record| Ok(record?.map(Rc::new)));
        self.stored.extend(keys.into_iter().zip(shared));
        Ok(())
    }

    /// The same for look-up keys.
    pub async fn prefetch_lookups(&mut self, keys: impl IntoIterator<Item = String>) -> Result<()> {
        let keys: Vec<_> = keys.into_iter().filter(|key| !self.found.contains_key(key)).collect();
        let found = self.records.find_each(&keys).await?;
        for (key, records) in keys.into_iter().zip(found) {
            let records = self.remember(records);
            self.found.insert(key, records);
        }
        Ok(())
    }

    /// The record in any state. A damaged one is an error.
    pub async fn record(&mut self, key: &Key) -> Result<Option<Rc<Record>>> {
        if let Some(planned) = self.changes.get(key) {
            return Ok(Some(planned.clone()));
        }
        if !self.stored.contains_key(key) {
            self.prefetch([key.clone()]).await?;
        }
        self.stored.get(key).cloned().unwrap_or(Ok(None))
    }

    /// Also from the trash. `None` when it is missing, purged or damaged.
    pub async fn get<T: Entity>(&mut self, id: &str) -> Result<Option<Record<T>>> {
        match self.record(&key::<T>(id)).await {
            Err(Error::Damaged(_)) => Ok(None),
            record => Ok(record?.and_then(|record| typed(&record))),
        }
    }

    pub async fn live<T: Entity>(&mut self, id: &str) -> Result<Record<T>> {
        self.get(id).await?.filter(Record::is_live).ok_or(Error::Missing(T::KIND))
    }

    /// The records of any kind under a look-up key, trash included, oldest first.
    pub async fn find_any(&mut self, lookup_key: &str) -> Result<Vec<Rc<Record>>> {
        self.prefetch_lookups([lookup_key.to_owned()]).await?;
        self.index_changes();
        let stored = self.found.get(lookup_key).into_iter().flatten();
        let unchanged = stored.filter(|key| !self.changes.contains_key(key));
        Ok(self.current(unchanged.chain(self.planned.get(lookup_key).into_iter().flatten())))
    }

    pub async fn find<T: Entity>(&mut self, lookup_key: &str) -> Result<Vec<Record<T>>> {
        Ok(self.find_any(lookup_key).await?.iter().filter_map(|record| typed(record)).collect())
    }

    pub async fn all_of(&mut self, kind: Option<&str>) -> Result<Vec<Rc<Record>>> {
        let name = kind.map(String::from);
        if !self.listed.contains_key(&name) {
            let records = self.records.all(kind).await?;
            let keys = self.remember(records);
            self.listed.insert(name.clone(), keys);
        }
        let planned = self.changes.keys().filter(|(own, _)| kind.is_none_or(|kind| kind == own));
        Ok(self.current(self.listed.get(&name).into_iter().flatten().chain(planned)))
    }

    /// Trash included.
    pub async fn all<T: Entity>(&mut self) -> Result<Vec<Record<T>>> {
        Ok(self.all_of(Some(T::KIND)).await?.iter().filter_map(|record| typed(record)).collect())
    }

    /// Stores a record just as it is, over whatever has its id. Read that first.
    pub fn put(&mut self, record: Record) -> Rc<Record> {
        let (key, record) = (key_of(&record), Rc::new(record));
        self.unindexed.insert(key.clone());
        self.changes.insert(key, record.clone());
        record
    }

    /// Says whether the edit changed anything.
    pub async fn apply(&mut self, edit: Edit) -> Result<bool> {
        let current = self.record(&(edit.kind.clone(), edit.id.clone())).await?;
        let applied = edit.apply(current.as_deref(), None, self.records.now());
        Ok(applied.map(|(record, _)| self.put(record)).is_some())
    }

    pub async fn change(&mut self, (kind, id): &Key, change: Change) -> Result<bool> {
        self.apply(Edit { kind: kind.clone(), id: id.clone(), change }).await
    }

    /// Deletes a record for good, without a stay in the trash.
    pub async fn erase(&mut self, key: &Key) -> Result<bool> {
        self.change(key, Change::Trash).await?;
        self.change(key, Change::Purge).await
    }

    pub async fn edit<T: Entity>(&mut self, id: &str, edit: impl FnOnce(&mut T)) -> Result<bool> {
        match self.get(id).await? {
            Some(record) => self.apply(Edit::changing(&record, edit)).await,
            None => Ok(false),
        }
    }

    /// An edit that only keeps the books, and so leaves the record's time of change.
    pub async fn adjust<T: Entity>(&mut self, id: &str, edit: impl FnOnce(&mut T)) -> Result<bool> {
        let Some(record) = self.get::<T>(id).await? else { return Ok(false) };
        let current = self.record(&key_of(&record)).await?;
        let applied = Edit::changing(&record, edit).apply(current.as_deref(), None, record.changed);
        Ok(applied.map(|(record, _)| self.put(record)).is_some())
    }

    pub async fn create<T: Entity>(&mut self, id: &str, data: &T) -> Result<()> {
        let rev = self.record(&key::<T>(id)).await?.map_or(1, |old| old.rev.saturating_add(1));
        let (now, (kind, id)) = (self.records.now(), key::<T>(id));
        self.put(Record {
            kind,
            id,
            rev,
            created: now,
            changed: now,
            deleted: None,
            data: json(data),
        });
        Ok(())
    }

    /// Makes room where a damaged record lies. The worker keeps its text.
    pub async fn set_aside_if_damaged(&mut self, key: &Key) -> Result<()> {
        match self.record(key).await {
            Err(Error::Damaged(_)) => {
                self.stored.insert(key.clone(), Ok(None));
                self.set_aside.insert(key.clone());
                Ok(())
            }
            other => other.map(drop),
        }
    }

    /// As it is stored, if it has been read.
    fn before(&self, key: &Key) -> Option<&Rc<Record>> {
        self.stored.get(key)?.as_ref().ok()?.as_ref()
    }

    fn remember(&mut self, records: Vec<Record>) -> Vec<Key> {
        let remember = |record: Record| {
            let key = key_of(&record);
            self.stored.entry(key.clone()).or_insert_with(|| Ok(Some(Rc::new(record))));
            key
        };
        records.into_iter().map(remember).collect()
    }

    fn current<'a>(&self, keys: impl Iterator<Item = &'a Key>) -> Vec<Rc<Record>> {
        let keys = BTreeSet::from_iter(keys).into_iter();
        keys.filter_map(|key| self.changes.get(key).or_else(|| self.before(key)).cloned()).collect()
    }

    fn index_changes(&mut self) {
        for key in std::mem::take(&mut self.unindexed) {
            let new = self.changes.get(&key).map(|record| lookup::keys(record)).unwrap_or_default();
            for old in self.planned_keys.insert(key.clone(), new.clone()).unwrap_or_default() {
                self.planned.entry(old).or_default().remove(&key);
            }
            for lookup_key in new {
                self.planned.entry(lookup_key).or_default().insert(key.clone());
            }
        }
    }
}
