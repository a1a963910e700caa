//! Undoing a commit, however much later. What has been changed since stays changed.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use sidenote_model::file::Attachment;
use sidenote_model::merge_rule::rules_for;
use sidenote_model::{Entity, Millis, Note, Record};

use super::withdraw::{Withdrawn, unchanged_since, withdraw};
use crate::merge::merge_fields;
use crate::plan::meanings::{Meanings, Renames, cited_keys, rename_keys};
use crate::plan::{Error, Key, Plan, Records, Result, key_of, typed};
use crate::revise::json;

/// What one commit did, in as little as it takes to reverse that.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Journal {
    /// Each with the revision that it was given.
    added: Vec<(Key, u32)>,
    changed: Vec<Step>,
    /// Of the keys in the text that notes had before.
    meanings: Meanings,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Step {
    record: Key,
    /// Only the fields that differ.
    before: Value,
    after: Value,
    was_deleted: Option<Millis>,
    is_deleted: bool,
    /// The record's time of change, before and after.
    times: [Millis; 2],
}

impl Journal {
    /// Completes the plan with its invariants, so that their changes can be undone too.
    pub async fn of(plan: &mut Plan<impl Records>) -> Result<Self> {
        plan.keep_invariants().await?;
        let (mut journal, mut keys) = (Self::default(), BTreeSet::new());
        for (before, after) in plan.changes() {
            match before.filter(|before| !before.is_purged()) {
                None if after.is_purged() => {}
                None => journal.added.push((key_of(after), after.rev)),
                Some(before) => {
                    keys.extend(typed(before).iter().flat_map(|note| cited_keys(&note.data)));
                    journal.changed.push(Step::between(before, after));
                }
            }
        }
        journal.meanings = Plan::new(&mut plan.records).meanings_of(keys).await?;
        Ok(journal)
    }

    /// For an action of several commits. What an earlier one added is undone by erasing it.
    pub fn extend(&mut self, later: Self) {
        self.added.extend(later.added);
        let is_added = |step: &Step| self.added.iter().any(|(key, _)| *key == step.record);
        let steps: Vec<_> = later.changed.into_iter().filter(|step| !is_added(step)).collect();
        self.changed.splice(..0, steps);
        self.meanings.extend(later.meanings);
    }

    pub fn is_empty(&self) -> bool {
        self.added.is_empty() && self.changed.is_empty()
    }

    pub async fn undo(&self, plan: &mut Plan<impl Records>) -> Result<Withdrawn> {
        let untouched = unchanged_since(plan, &self.added).await?;
        let steps = self.reversible(plan).await?;
        let (notes, others): (Vec<_>, Vec<_>) =
            steps.into_iter().partition(|step| step.record.0 == Note::KIND);
        let present_meanings = plan.meanings().await?;
        for step in &others {
            step.reverse(plan, [&Renames::new(); 2]).await?;
        }
        plan.separate_restored_duplicates().await?;
        // A source gets its key back only from one that this commit gave it to.
        let prevailing: BTreeSet<_> = others.iter().map(|step| step.record.clone()).collect();
        let added: BTreeSet<_> = self.added.iter().map(|(key, _)| key).collect();
        for step in others.iter().filter(|step| step.touches_keys()) {
            let Some(holder) = plan.holder(&step.record).await? else { continue };
            for key in holder.source.keys() {
                let is_outsider = |it: &Key| !prevailing.contains(it) && !added.contains(it);
                if plan.holders(key).await?.iter().any(|other| is_outsider(&other.record)) {
                    plan.take_key_from(&step.record, key).await?;
                }
            }
        }
        plan.settle_keys(&prevailing).await?;

        let present = plan.renames_for(&present_meanings).await?;
        plan.rename_in_notes(&present).await?;
        let former = plan.renames_for(&self.meanings).await?;
        for step in notes {
            step.reverse(plan, [&former, &present]).await?;
        }
        withdraw(plan, &self.added, untouched).await
    }

    /// The steps whose records are still there.
    async fn reversible(&self, plan: &mut Plan<impl Records>) -> Result<Vec<&Step>> {
        plan.prefetch(self.changed.iter().map(|step| step.record.clone())).await?;
        let mut steps = Vec::new();
        for step in &self.changed {
            let record = plan.record(&step.record).await.ok().flatten();
            if record.is_some_and(|record| !record.is_purged() || step.after.is_null()) {
                steps.push(step);
            } else if step.after.get("merged_into").is_some()
                || step.record.0 == Attachment::KIND && step.is_deleted
            {
                // What a duplicate brought to the merge would go, or the file that replaced this one.
                return Err(Error::Erased);
            }
        }
        if steps.is_empty() && self.added.is_empty() { Err(Error::Erased) } else { Ok(steps) }
    }
}

impl Step {
    fn between(before: &Record, after: &Record) -> Self {
        Self {
            record: key_of(after),
            before: differing(&before.data, &after.data),
            after: differing(&after.data, &before.data),
            was_deleted: before.deleted,
            is_deleted: !after.is_live(),
            times: [before.changed, after.changed],
        }
    }

    fn touches_keys(&self) -> bool {
        let fields = ["key", "other_keys", "keys", "merged_into"];
        fields.iter().any(|field| self.before.get(field).or(self.after.get(field)).is_some())
    }

    /// `renames` bring the keys in a note's text up to date: for the text before, and after.
    async fn reverse(&self, plan: &mut Plan<impl Records>, renames: [&Renames; 2]) -> Result<()> {
        let Some(current) = plan.record(&self.record).await? else { return Ok(()) };
        let [before, after] = [(&self.before, renames[0]), (&self.after, renames[1])]
            .map(|(fields, renames)| with_renames(fields, renames));
        let data = merge_fields(rules_for(&current.kind), &after, &current.data, &before).value;
        let was_merged_since =
            data.get("merged_into").is_some() && self.before.get("merged_into").is_none();
        let is_as_left = self.is_deleted != current.is_live() && !was_merged_since;
        let deleted = if is_as_left { self.was_deleted } else { current.deleted };
        let is_unedited = current.changed == self.times[1];
        let changed = if is_unedited { self.times[0] } else { current.changed };
        if (&data, deleted) != (&current.data, current.deleted) {
            let rev = current.rev.saturating_add(1);
            plan.put(Record { rev, changed, deleted, ..current.with_data(data) });
        }
        Ok(())
    }
}

/// The fields of `value` that `other` has otherwise.
fn differing(value: &Value, other: &Value) -> Value {
    let (Value::Object(fields), Value::Object(others)) = (value, other) else {
        return value.clone();
    };
    let fields = fields.iter().filter(|(name, value)| others.get(*name) != Some(value));
    let field = |(name, value): (&String, &Value)| (name.clone(), differing(value, &other[name]));
    fields.map(field).collect::<Map<_, _>>().into()
}

/// Takes some fields of a note, and adds none.
fn with_renames(fields: &Value, renames: &Renames) -> Value {
    let mut fields = fields.clone();
    let Some(mut note) = Note::deserialize(&fields).ok().filter(|_| !renames.is_empty()) else {
        return fields;
    };
    rename_keys(&mut note, renames);
    let renamed = json(&note);
    for part in ["/body", "/cornell/cues", "/cornell/summary"] {
        if let Some((old, new)) = fields.pointer_mut(part).zip(renamed.pointer(part)) {
            old.clone_from(new);
        }
    }
    fields
}
