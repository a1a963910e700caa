//! Who holds a citation key, and giving one up.

use std::collections::BTreeSet;

use sidenote_model::source::{RetiredKeys, is_same_key};
use sidenote_model::{Entity, Id, Record, Source};

use super::{Key, Plan, Records, Result, key, key_of, typed};
use crate::{citation_key, lookup};

/// A source, in the trash or not, or what is left of an erased one.
#[derive(Clone)]
pub struct Holder {
    pub record: Key,
    pub source: Source,
    pub is_live: bool,
}

impl Holder {
    /// `None` for a merged duplicate too.
    pub fn of(record: &Record) -> Option<Self> {
        let retired = || {
            let RetiredKeys { mut keys, item } = typed(record).filter(Record::is_live)?.data;
            let key = if keys.is_empty() { String::new() } else { keys.remove(0) };
            Some(Source { key, other_keys: keys, item, ..Source::default() })
        };
        let source = typed::<Source>(record).map(|source| source.data).or_else(retired)?;
        let is_merged = source.merged_into.is_some() && !record.is_live();
        let is_live = record.is_live() && record.kind == Source::KIND;
        (!is_merged).then(|| Self { record: key_of(record), source, is_live })
    }

    pub fn id(&self) -> &Id {
        &self.record.1
    }

    pub fn is_retired(&self) -> bool {
        self.record.0 == RetiredKeys::KIND
    }

    /// Of several with one key, the lowest is the one that the key cites.
    pub fn rank(&self, key: &str) -> [bool; 3] {
        [!self.is_live, self.is_retired(), !is_same_key(&self.source.key, key)]
    }
}

impl<R: Records> Plan<R> {
    /// There is at most one, once the invariants hold. Otherwise the first is the one that is cited.
    pub(crate) async fn holders(&mut self, key: &str) -> Result<Vec<Holder>> {
        let records = self.find_any(&lookup::source_with_key(key)).await?;
        let mut holders: Vec<_> = records.iter().filter_map(|record| Holder::of(record)).collect();
        holders.sort_by_key(|holder| holder.rank(key));
        Ok(holders)
    }

    /// What stands for this source now: itself, the source it was merged into, or its retired keys.
    pub(crate) async fn successor(&mut self, id: &str) -> Result<Option<Holder>> {
        let (mut id, mut seen) = (id.to_owned(), BTreeSet::new());
        while let Some(source) = self.get::<Source>(&id).await? {
            match source.data.merged_into.clone().filter(|_| !source.is_live()) {
                Some(next) if seen.insert(next.clone()) => id = next,
                Some(_) => return Ok(None),
                None => return self.holder(&key::<Source>(&id)).await,
            }
        }
        self.holder(&key::<RetiredKeys>(&id)).await
    }

    pub(crate) async fn holder(&mut self, record: &Key) -> Result<Option<Holder>> {
        Ok(self.record(record).await.ok().flatten().and_then(|record| Holder::of(&record)))
    }

    /// `wanted`, or that with the first suffix that makes it free.
    pub(crate) async fn free_key(&mut self, wanted: &str) -> Result<String> {
        let mut number = 0;
        loop {
            let key = citation_key::candidate(wanted, number);
            if self.holders(&key).await?.is_empty() {
                return Ok(key);
            }
            number += 1;
        }
    }

    /// Takes a key from its holder, and answers with the key that cites the holder from now on.
    pub(crate) async fn take_key_from(&mut self, holder: &Key, key: &str) -> Result<String> {
        let Some(Holder { mut source, .. }) = self.holder(holder).await? else {
            return Ok(key.into());
        };
        source.other_keys.retain(|other| !is_same_key(other, key));
        if is_same_key(&source.key, key) {
            source.key = match self.former_key(holder, key).await? {
                Some(former) => former,
                None => self.free_key(&source.key).await?,
            };
            source.other_keys.retain(|other| !is_same_key(other, &source.key));
        }
        self.set_keys(holder, &source).await.map(|()| source.key)
    }

    /// Takes a key from the retired keys of a work that is back.
    pub(crate) async fn release(&mut self, retired: &Holder, key: &str) -> Result<()> {
        if retired.source.keys().all(|own| is_same_key(own, key)) {
            return self.erase(&retired.record).await.map(drop);
        }
        let remove = |retired: &mut RetiredKeys| retired.keys.retain(|own| !is_same_key(own, key));
        self.adjust(retired.id(), remove).await.map(drop)
    }

    pub(crate) async fn set_keys(&mut self, (kind, id): &Key, with_keys: &Source) -> Result<()> {
        if kind == RetiredKeys::KIND {
            let keys = with_keys.keys().map(String::from).collect();
            return self
                .adjust(id, |retired: &mut RetiredKeys| retired.keys = keys)
                .await
                .map(drop);
        }
        let keys = (with_keys.key.clone(), with_keys.other_keys.clone());
        self.adjust(id, |own: &mut Source| (own.key, own.other_keys) = keys).await.map(drop)
    }

    /// The key that it had before this plan, if it can have that back.
    async fn former_key(&mut self, holder: &Key, refused: &str) -> Result<Option<String>> {
        let former = self
            .before(holder)
            .and_then(|before| Holder::of(before))
            .map(|before| before.source.key);
        let Some(former) = former.filter(|key| !key.is_empty() && !is_same_key(key, refused))
        else {
            return Ok(None);
        };
        let is_free = self.holders(&former).await?.iter().all(|other| other.record == *holder);
        Ok(is_free.then_some(former))
    }
}
