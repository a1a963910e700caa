//! What holds after every commit, whichever screen or service asked for it:
//!
//! - A key has one holder. A source in the trash keeps its keys.
//! - A key that a note cites stays with its work, even if that is renamed or erased.
//! - What belonged to a merged duplicate belongs to the source that it was merged into.
//! - A highlight in a PDF has the printed page that its file and its source give.

use std::collections::BTreeSet;

use serde_json::{Value, json};
use sidenote_model::source::RetiredKeys;
use sidenote_model::{Entity, Record, Source};

use super::keys::Holder;
use super::{Key, Plan, Records, Result, key_of, typed};
use crate::lookup;
use crate::same_work::{self, Sameness};

impl<R: Records> Plan<R> {
    /// The last step of every plan.
    pub async fn keep_invariants(&mut self) -> Result<()> {
        self.settle_keys(&BTreeSet::new()).await?;
        self.keep_cited_keys().await?;
        self.follow_merges().await?;
        self.number_highlights().await
    }

    /// The same for records from other devices, which may arrive over several commits. It answers
    /// with the keys that have two holders, for [`crate::commands::settle_shared_keys`].
    pub async fn keep_invariants_while_syncing(&mut self) -> Result<BTreeSet<String>> {
        self.separate_restored_duplicates().await?;
        self.keep_cited_keys().await?;
        self.follow_merges().await?;
        self.number_highlights().await?;
        let mut shared = BTreeSet::new();
        for (_, key) in self.new_claims().await? {
            if self.holders(&key).await?.len() > 1 {
                shared.insert(key.to_lowercase());
            }
        }
        Ok(shared)
    }

    /// Gives each key one holder: one of `prevailing` if it has the key, or else the one that had it.
    pub(crate) async fn settle_keys(&mut self, prevailing: &BTreeSet<Key>) -> Result<()> {
        self.separate_restored_duplicates().await?;
        let claims = self.new_claims().await?;
        let is_new: BTreeSet<_> =
            claims.iter().map(|(record, key)| (record.clone(), key.to_lowercase())).collect();
        for (_, key) in claims {
            let mut holders = self.holders_but_released(&key).await?;
            holders.sort_by_key(|one| {
                let claim = (one.record.clone(), key.to_lowercase());
                (!prevailing.contains(&one.record), is_new.contains(&claim))
            });
            for other in holders.iter().skip(1) {
                self.take_key_from(&other.record, &key).await?;
            }
        }
        Ok(())
    }

    /// The holders, once a retired key has gone back to its work.
    pub(crate) async fn holders_but_released(&mut self, key: &str) -> Result<Vec<Holder>> {
        let holders = self.holders(key).await?;
        for retired in holders.iter().filter(|holder| holder.is_retired()) {
            let is_its_work = |other: &Holder| {
                other.id() == retired.id()
                    || same_work::compare(&other.source, &retired.source) == Sameness::Same
            };
            if holders.iter().any(|other| !other.is_retired() && is_its_work(other)) {
                self.release(retired, key).await?;
            }
        }
        if holders.iter().any(Holder::is_retired) { self.holders(key).await } else { Ok(holders) }
    }

    /// Each key that a record holds by this plan and did not hold before.
    async fn new_claims(&mut self) -> Result<Vec<(Key, String)>> {
        let mut claims = Vec::new();
        for (before, after) in self.changes() {
            let Some(after) = Holder::of(after) else { continue };
            let before = before.and_then(|before| Holder::of(before)).map(|before| before.source);
            let is_new = |key: &&str| before.as_ref().is_none_or(|before| !before.has_key(key));
            let keys = after.source.keys().filter(is_new);
            claims.extend(keys.map(|key| (after.record.clone(), key.to_owned())));
        }
        self.prefetch_lookups(claims.iter().map(|(_, key)| lookup::source_with_key(key))).await?;
        Ok(claims)
    }

    /// A duplicate that comes out of the trash takes back the keys that it brought to the merge.
    pub(crate) async fn separate_restored_duplicates(&mut self) -> Result<()> {
        let restored = self.changes().filter(|(_, after)| after.is_live());
        let restored = restored.filter_map(|(before, after)| {
            let into =
                [Some(after), before].into_iter().flatten().find_map(|it| merged_into(it))?;
            Some((typed::<Source>(after)?, into.to_owned()))
        });
        for (source, into) in restored.collect::<Vec<_>>() {
            self.adjust(&source.id, |source: &mut Source| source.merged_into = None).await?;
            let absorber = self.successor(&into).await?;
            let Some(mut absorber) = absorber.filter(|it| *it.id() != source.id) else { continue };
            absorber.source.other_keys.retain(|key| !source.data.has_key(key));
            self.set_keys(&absorber.record, &absorber.source).await?;
        }
        Ok(())
    }

    async fn keep_cited_keys(&mut self) -> Result<()> {
        let mut dropped = Vec::new();
        for (before, after) in self.changes() {
            let Some(before) = before.and_then(|before| Holder::of(before)) else { continue };
            let after = Holder::of(after).map(|after| after.source).unwrap_or_default();
            let keys: Vec<_> =
                before.source.keys().filter(|key| !after.has_key(key)).map(String::from).collect();
            dropped.extend((!keys.is_empty()).then_some((before, keys)));
        }
        if dropped.is_empty() {
            return Ok(());
        }
        let cited = self.cited_keys().await?;
        for (before, keys) in dropped {
            for key in keys.iter().filter(|key| cited.contains(&key.to_lowercase())) {
                if self.holders(key).await?.is_empty() {
                    self.keep_key(&before, key).await?;
                }
            }
        }
        Ok(())
    }

    async fn keep_key(&mut self, former: &Holder, key: &str) -> Result<()> {
        let Some(mut holder) = self.successor(former.id()).await? else {
            let retired = RetiredKeys { keys: vec![key.into()], item: former.source.item.clone() };
            return self.create(former.id(), &retired).await;
        };
        holder.source.add_alias(key);
        self.set_keys(&holder.record, &holder.source).await
    }

    async fn follow_merges(&mut self) -> Result<()> {
        let (mut merged, mut attached) = (Vec::new(), Vec::new());
        for (before, after) in self.changes() {
            if merged_into(after).is_some() && before.is_none_or(|it| merged_into(it).is_none()) {
                merged.push(after.id.clone());
            }
            if before.is_none_or(|before| before.data["source"] != after.data["source"]) {
                attached.push(key_of(after));
            }
        }
        let belongings = |id: &String| lookup::BELONGINGS.map(|kind| lookup::of_source(kind, id));
        let lookup_keys: Vec<_> = merged.iter().flat_map(belongings).collect();
        self.prefetch_lookups(lookup_keys.clone()).await?;
        for lookup_key in lookup_keys {
            attached.extend(self.find_any(&lookup_key).await?.iter().map(|record| key_of(record)));
        }
        let mut owners = Vec::new();
        for key in attached {
            let Some(record) = self.record(&key).await? else { continue };
            owners.extend(record.data["source"].as_str().map(|id| (key, id.to_owned())));
        }
        self.prefetch(owners.iter().map(|(_, id)| super::key::<Source>(id))).await?;
        for (key, owner) in owners {
            let successor = self.successor(&owner).await?.filter(|it| *it.id() != owner);
            let Some((successor, record)) = successor.zip(self.record(&key).await?) else {
                continue;
            };
            let mut record = Record { rev: record.rev.saturating_add(1), ..Record::clone(&record) };
            record.data["source"] = json!(successor.id());
            self.put(record);
        }
        Ok(())
    }
}

fn merged_into(record: &Record) -> Option<&str> {
    record.data.get("merged_into").filter(|_| record.kind == Source::KIND).and_then(Value::as_str)
}
