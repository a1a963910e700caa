//! Two works with one key, as two devices can make them.

use std::collections::BTreeSet;
use std::ops::Range;

use sidenote_model::source::is_same_key;
use sidenote_model::{Entity, Note, Record, Source};
use similar::{Algorithm, DiffTag, capture_diff_slices};

use crate::plan::keys::Holder;
use crate::plan::meanings::{cited_keys, rename_keys};
use crate::plan::{Key, Plan, Records, Result, key_of, typed};
use crate::same_work::{self, Sameness};
use crate::{lookup, mentions};

/// What the other devices know.
pub trait SyncLog {
    /// The log's latest version of a record that has been read.
    fn logged(&self, record: &Key) -> Option<Record>;
}

/// At the end of the log, the claim that the log has seen wins. Citations that it has not seen were
/// written on this device, and so follow this device's source to its new key.
pub async fn settle_shared_keys(
    plan: &mut Plan<impl Records + SyncLog>,
    keys: &BTreeSet<String>,
) -> Result<()> {
    for key in keys {
        let is_logged = |holder: &Holder, log: &dyn SyncLog| {
            let logged = log.logged(&holder.record).and_then(|record| Holder::of(&record));
            logged.is_some_and(|logged| logged.source.has_key(key))
        };
        let holders = plan.holders_but_released(key).await?;
        let (logged, unsent): (Vec<_>, Vec<_>) =
            holders.iter().partition(|holder| is_logged(holder, &plan.records));
        for ours in unsent.iter().filter(|_| !logged.is_empty()) {
            let new_key = plan.take_key_from(&ours.record, key).await?;
            rename_unsent(plan, key, &new_key).await?;
        }
        settle_by_rank(plan, key).await?;
    }
    Ok(())
}

/// With no record of who wrote what, the key stays with the source that it has been citing. A note
/// on one of the others is taken to mean its own source, unless that is a deleted copy of the first.
pub(super) async fn settle_by_rank(plan: &mut Plan<impl Records>, key: &str) -> Result<()> {
    let holders = plan.holders_but_released(key).await?;
    let Some((first, others)) = holders.split_first() else { return Ok(()) };
    for other in others {
        let is_merged = !other.is_live
            && !other.is_retired()
            && !is_same_key(&first.source.key, key)
            && other.source.keys().all(|key| first.source.has_key(key));
        if is_merged {
            let mark = |source: &mut Source| source.merged_into = Some(first.id().clone());
            plan.adjust(other.id(), mark).await?;
            continue;
        }
        let renames = [(key.to_lowercase(), plan.take_key_from(&other.record, key).await?)].into();
        if first.is_live
            && !other.is_live
            && same_work::compare(&first.source, &other.source) == Sameness::Same
        {
            continue;
        }
        let own_notes = lookup::of_source(Note::KIND, other.id());
        for note in plan.find::<Note>(&own_notes).await? {
            plan.adjust(&note.id, |note| rename_keys(note, &renames)).await?;
        }
    }
    Ok(())
}

async fn rename_unsent(
    plan: &mut Plan<impl Records + SyncLog>,
    old: &str,
    new: &str,
) -> Result<()> {
    let citing = |note: &Record<Note>| cited_keys(&note.data).any(|key| is_same_key(&key, old));
    for note in plan.all::<Note>().await?.into_iter().filter(citing) {
        let logged = plan.records.logged(&key_of(&note)).and_then(|record| typed::<Note>(&record));
        let logged = logged.map(|record| record.data).unwrap_or_default();
        let rename = |note: &mut Note| {
            let mut logged_texts = logged.texts();
            for text in note.texts_mut() {
                let unsent = added_ranges(logged_texts.next().map_or("", |text| text), text);
                *text = mentions::rename_keys(text, |key, at| {
                    let is_unsent = unsent.iter().any(|range| range.contains(&at));
                    (is_same_key(key, old) && is_unsent).then(|| new.into())
                });
            }
        };
        plan.adjust(&note.id, rename).await?;
    }
    Ok(())
}

/// The bytes of `new` that are not from `old`.
fn added_ranges(old: &str, new: &str) -> Vec<Range<usize>> {
    let [old, new] = [old, new].map(|text| {
        text.split_inclusive(|c: char| c.is_whitespace() || "];,".contains(c)).collect::<Vec<_>>()
    });
    let (mut ranges, mut words, mut at) = (Vec::new(), new.iter(), 0);
    for op in capture_diff_slices(Algorithm::Myers, &old, &new) {
        let end = at + words.by_ref().take(op.new_range().len()).map(|it| it.len()).sum::<usize>();
        ranges.extend((op.tag() != DiffTag::Equal).then_some(at..end));
        at = end;
    }
    ranges
}
