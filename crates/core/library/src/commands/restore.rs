//! Restoring a backup. Its notes, and the notes here, each go on citing the works that they did.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use sidenote_model::backup::Backup;
use sidenote_model::source::{Article, RetiredKeys, TagColor};
use sidenote_model::writing::WordsDay;
use sidenote_model::{Entity, Note, Record};

use super::newer::newer_of;
use crate::plan::keys::Holder;
use crate::plan::meanings::{Meanings, Renames, cited_keys, rename_keys};
use crate::plan::{Error, Key, Plan, Records, Result, key_of, typed};
use crate::revise::{Change, Edit};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum RestoreMode {
    /// Adds what is missing here, and takes what is newer there.
    Merge,
    /// Makes the library as it was, and moves anything else to the trash.
    Replace,
}

/// Of the records that the user sees.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct RestoreCounts {
    pub added: usize,
    pub changed: usize,
    pub removed: usize,
    pub unchanged: usize,
}

/// The other kinds serve these, and would only be clutter in a count or in the trash.
pub fn is_shown_kind(kind: &str) -> bool {
    ![Article::KIND, TagColor::KIND, WordsDay::KIND, RetiredKeys::KIND, "settings"].contains(&kind)
}

pub async fn restore(
    plan: &mut Plan<impl Records>,
    backup: &Backup,
    mode: RestoreMode,
) -> Result<RestoreCounts> {
    if mode == RestoreMode::Replace && !backup.whole {
        return Err(Error::PartialBackup);
    }
    plan.prefetch(backup.records.iter().map(key_of)).await?;
    let meanings_here = plan.meanings().await?;
    let (notes, others): (Vec<_>, Vec<_>) =
        backup.records.iter().partition(|record| record.kind == Note::KIND);
    for record in &others {
        take(plan, Record::clone(record), mode).await?;
    }
    let mut prevailing = BTreeSet::new();
    if mode == RestoreMode::Replace {
        prevailing = backup.records.iter().filter(|it| it.is_live()).map(key_of).collect();
        trash_all_but(plan, &prevailing).await?;
    }
    plan.settle_keys(&prevailing).await?;

    let renames = plan.renames_for(&meanings_here).await?;
    plan.rename_in_notes(&renames).await?;
    let renames = plan.renames_for(&meanings_in(backup)).await?;
    for note in notes {
        take(plan, with_renames(note, &renames), mode).await?;
    }
    plan.keep_invariants().await?;
    Ok(count(plan, backup))
}

async fn take(plan: &mut Plan<impl Records>, theirs: Record, mode: RestoreMode) -> Result<()> {
    plan.set_aside_if_damaged(&key_of(&theirs)).await?;
    let Some(ours) = plan.record(&key_of(&theirs)).await? else {
        plan.put(theirs);
        return Ok(());
    };
    let deleted = theirs.deleted;
    let is_merged = !ours.is_live() && ours.data.get("merged_into").is_some();
    let restored = match mode {
        _ if theirs.is_purged() => return Ok(()),
        _ if ours.is_purged() => theirs,
        _ if !theirs.is_live() => return Ok(()),
        RestoreMode::Merge if is_merged => return Ok(()),
        RestoreMode::Merge => newer_of(&mut plan.records, &ours, theirs).await?,
        RestoreMode::Replace => theirs,
    };
    if restored.data != ours.data || !ours.is_live() {
        let rev = restored.rev.max(ours.rev).saturating_add(1);
        plan.put(Record { rev, deleted, ..restored });
    }
    Ok(())
}

async fn trash_all_but(plan: &mut Plan<impl Records>, kept: &BTreeSet<Key>) -> Result<()> {
    for record in plan.all_of(None).await? {
        if is_shown_kind(&record.kind) && !kept.contains(&key_of(&record)) {
            plan.change(&key_of(&record), Change::Trash).await?;
        }
    }
    Ok(())
}

fn meanings_in(backup: &Backup) -> Meanings {
    let notes = backup.records.iter().filter_map(typed::<Note>);
    let cited: BTreeSet<_> =
        notes.flat_map(|note| Vec::from_iter(cited_keys(&note.data))).collect();
    let mut claims = Vec::new();
    for holder in backup.records.iter().filter_map(Holder::of) {
        for key in holder.source.keys().map(str::to_lowercase).filter(|key| cited.contains(key)) {
            claims.push((holder.rank(&key), key, holder.id().clone()));
        }
    }
    // The first in rank is written last, over the others.
    claims.sort_unstable();
    claims.into_iter().rev().map(|(_, key, id)| (key, id)).collect()
}

fn with_renames(record: &Record, renames: &Renames) -> Record {
    let edit = typed(record).filter(|_| !renames.is_empty());
    let edit = edit.map(|note| Edit::changing(&note, |note| rename_keys(note, renames)));
    let renamed = edit.and_then(|edit| edit.apply(Some(record), None, record.changed));
    renamed.map_or_else(|| record.clone(), |(record, _)| record)
}

fn count(plan: &Plan<impl Records>, backup: &Backup) -> RestoreCounts {
    let shown = backup.records.iter().filter(|it| it.is_live() && is_shown_kind(&it.kind));
    let mut unchanged: BTreeSet<_> = shown.map(key_of).collect();
    let mut counts = RestoreCounts::default();
    for (before, after) in plan.changes().filter(|(_, after)| is_shown_kind(&after.kind)) {
        unchanged.remove(&key_of(after));
        match (before.is_some_and(|before| before.is_live()), after.is_live()) {
            (false, true) => counts.added += 1,
            (true, true) => counts.changed += 1,
            (true, false) => counts.removed += 1,
            (false, false) => {}
        }
    }
    RestoreCounts { unchanged: unchanged.len(), ..counts }
}
