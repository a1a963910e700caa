//! A library that is held in memory, for tests and for tools.

use std::collections::BTreeMap;

use serde_json::Value;
use sidenote_model::{Id, Millis, Record};

use super::{Key, Plan, Records, Result, key_of};
use crate::{history, lookup};

#[derive(Clone, Debug, Default)]
pub struct Memory {
    /// Starts each id that it makes.
    pub name: String,
    pub records: BTreeMap<Key, Record>,
    pub now: Millis,
    versions: BTreeMap<Id, Vec<Value>>,
    ids_made: u32,
}

impl Plan<Memory> {
    /// The library with the plan carried out.
    pub fn into_memory(mut self) -> Memory {
        let mut memory = std::mem::take(&mut self.records);
        for (before, after) in self.changes() {
            if let Some(before) = before.filter(|before| history::has_changed(before, after)) {
                memory.versions.entry(before.id.clone()).or_default().push(before.data.clone());
            }
            memory.records.insert(key_of(after), Record::clone(after));
        }
        memory
    }
}

impl Records for Memory {
    async fn get_each(&mut self, keys: &[Key]) -> Result<Vec<Result<Option<Record>>>> {
        Ok(keys.iter().map(|key| Ok(self.records.get(key).cloned())).collect())
    }

    async fn find_each(&mut self, lookup_keys: &[String]) -> Result<Vec<Vec<Record>>> {
        let mut found = vec![Vec::new(); lookup_keys.len()];
        for record in self.records.values().filter(|_| !lookup_keys.is_empty()) {
            let own = lookup::keys(record);
            let wanted = lookup_keys.iter().zip(&mut found).filter(|(key, _)| own.contains(key));
            wanted.for_each(|(_, found)| found.push(record.clone()));
        }
        Ok(found)
    }

    async fn all(&mut self, kind: Option<&str>) -> Result<Vec<Record>> {
        let is_wanted = |record: &&Record| kind.is_none_or(|kind| record.kind == kind);
        Ok(self.records.values().filter(is_wanted).cloned().collect())
    }

    async fn versions(&mut self, id: &str) -> Result<Vec<Value>> {
        Ok(self.versions.get(id).cloned().unwrap_or_default())
    }

    fn now(&self) -> Millis {
        self.now
    }

    fn new_id(&mut self) -> Id {
        self.ids_made += 1;
        format!("{:014}-{}{:06}", self.now, self.name, self.ids_made)
    }
}
