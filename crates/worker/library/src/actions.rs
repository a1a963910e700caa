//! Committing a command together with what it takes to undo it.

use serde::Serialize;
use serde::de::DeserializeOwned;
use sidenote_browser::Result;
use sidenote_browser::store::{Rows, Writer, changes};
use sidenote_library::commands::{self, Journal, Withdrawn};
use sidenote_library::plan::{self, Plan};
use sidenote_messages::library::{ACTIONS, Action, JOURNALS, NEEDS_REPAIR, Repair, Run, Undo};
use sidenote_model::Id;

pub async fn run(Run { id, label, command }: Run) -> Result<usize> {
    let Some(label) = label else {
        let mut writer = Writer::begin().await?;
        let count = command.plan(&mut writer.plan).await?;
        return writer.commit().await.map(|()| count);
    };
    commit_undoable(id, label, async |plan| command.plan(plan).await).await
}

pub async fn commit_undoable<T: Serialize + DeserializeOwned>(
    id: Id,
    label: String,
    planner: impl AsyncFnOnce(&mut Plan<Rows>) -> plan::Result<T>,
) -> Result<T> {
    let mut writer = Writer::begin().await?;
    let key = format!("{ACTIONS}{id}");
    if let Some(done) = writer.local::<Action>(&key).await? {
        return Ok(serde_json::from_value(done.reply)?);
    }
    let reply = planner(&mut writer.plan).await?;
    writer.commit_as_action(&id, label, serde_json::to_value(&reply)?).await.map(|()| reply)
}

/// An action that is no longer kept has been undone already, or changed nothing.
pub async fn undo(Undo { id }: Undo) -> Result<Withdrawn> {
    let mut writer = Writer::begin().await?;
    let Some(journal) = writer.local::<Journal>(&format!("{JOURNALS}{id}")).await? else {
        return Ok(Withdrawn::default());
    };
    let withdrawn = journal.undo(&mut writer.plan).await?;
    writer.forget_action(&id)?;
    writer.commit().await?;
    changes::announce_topic(ACTIONS).map(|()| withdrawn)
}

pub async fn repair(_: Repair) -> Result<()> {
    let mut writer = Writer::begin().await?;
    commands::repair(&mut writer.plan).await?;
    writer.set_local(NEEDS_REPAIR, None::<&()>)?;
    writer.commit().await
}
