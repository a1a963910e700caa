//! Writing records of any kind.

use sidenote_browser::Result;
use sidenote_browser::store::{Writer, local};
use sidenote_library::revise::Change;
use sidenote_messages::store::{RestoreRecords, Restored, Write, WriteOne};
use sidenote_model::writing::IN_NOTES;
use sidenote_model::{Entity, Note, Record};

use crate::writing::{add_words, words_in};

pub async fn write(Write { edits }: Write) -> Result<()> {
    let mut writer = Writer::begin().await?;
    writer.prefetch(edits.iter().map(|edit| (edit.kind.as_str(), edit.id.as_str()))).await?;
    for edit in edits {
        if edit.change == Change::Trash {
            writer.set_aside_if_damaged(&edit.kind, &edit.id).await?;
        }
        writer.apply(edit).await?;
    }
    writer.commit().await
}

pub async fn write_one(WriteOne { edit }: WriteOne) -> Result<Option<Record>> {
    let (kind, id) = (edit.kind.clone(), edit.id.clone());
    let device = local::device_id().await?;
    let mut writer = Writer::begin().await?;
    let before = writer.get(&kind, &id).await?;
    writer.apply(edit).await?;
    let record = writer.get(&kind, &id).await?;
    // Editors save this way, so imported and synced words are not counted as written.
    if kind == Note::KIND {
        add_words(
            &mut writer,
            &device,
            IN_NOTES,
            words_in(record.as_ref()) - words_in(before.as_ref()),
        )
        .await?;
    }
    writer.commit().await.map(|()| record)
}

pub async fn restore(RestoreRecords { records, replace }: RestoreRecords) -> Result<Restored> {
    let mut writer = Writer::begin().await?;
    writer
        .prefetch(records.iter().map(|record| (record.kind.as_str(), record.id.as_str())))
        .await?;
    let mut restored = Restored::default();
    for record in records {
        writer.set_aside_if_damaged(&record.kind, &record.id).await?;
        match writer.get(&record.kind, &record.id).await? {
            None => {
                restored.added += usize::from(record.is_live());
                writer.put(record);
            }
            Some(here) if replaces(&record, &here, replace) => {
                *if here.is_live() { &mut restored.updated } else { &mut restored.added } += 1;
                writer.put(Record { rev: record.rev.max(here.rev) + 1, ..record });
            }
            Some(_) => restored.unchanged += usize::from(record.is_live()),
        }
    }
    writer.commit().await.map(|()| restored)
}

/// A restore brings back what was deleted since, and never deletes.
fn replaces(backed_up: &Record, here: &Record, replace: bool) -> bool {
    let is_newer = (replace || backed_up.changed > here.changed) && backed_up.data != here.data;
    backed_up.is_live() && (is_newer || !here.is_live())
}
