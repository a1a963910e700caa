//! Writing records of any kind.

use sidenote_browser::store::{Writer, local};
use sidenote_browser::{Result, new_id};
use sidenote_library::revise::{Change, Edit};
use sidenote_messages::store::{Write, WriteOne};
use sidenote_model::writing::IN_NOTES;
use sidenote_model::{Entity, Id, Note, Record};

use crate::writing::{add_words, words_in};

pub async fn write(Write { edits }: Write) -> Result<()> {
    commit(edits).await
}

pub async fn create<T: Entity>(value: &T) -> Result<Id> {
    let id = new_id();
    commit(vec![Edit::create(&id, value)]).await.map(|()| id)
}

pub async fn commit(edits: Vec<Edit>) -> Result<()> {
    let mut writer = Writer::begin().await?;
    let key = |edit: &Edit| (edit.kind.clone(), edit.id.clone());
    writer.plan.prefetch(edits.iter().map(key)).await?;
    for edit in edits {
        if edit.change == Change::Trash {
            writer.plan.set_aside_if_damaged(&key(&edit)).await?;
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
    writer.plan.keep_invariants().await?;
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
