//! Restoring a backup: first what it holds, then merge or replace.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use sidenote_messages::settings;
use sidenote_messages::store::{RestoreRecords, Restored};
use sidenote_model::backup::{Backup, BackupError};
use sidenote_model::source::{Article, TagColor};
use sidenote_model::writing::WordsDay;

use crate::prelude::*;

const SLICE: usize = 250;
/// Kinds that serve other records, and would only be clutter in a list or in the trash.
const BACKSTAGE: [&str; 4] = [Article::KIND, TagColor::KIND, WordsDay::KIND, settings::KIND];

#[component]
pub fn Restore() -> impl IntoView {
    let picked = RwSignal::new(None::<Arc<Backup>>);
    let read = move |files: Vec<web_sys::File>| {
        attempt(async move {
            let Some(file) = files.first() else { return Ok(()) };
            let refused = |error: BackupError| Error(format!("{error} Nothing was changed."));
            let text = String::from_utf8(file::read(file).await?)
                .map_err(|_| refused(BackupError::NotABackup))?;
            picked.set(Some(Arc::new(Backup::parse(&text).map_err(refused)?)));
            Ok(())
        });
    };
    view! {
        <file::FileButton accept=".json" on_files=read>"Restore"</file::FileButton>
        {move || picked.get().map(|backup| view! { <Choice backup on_close=move || picked.set(None) /> })}
    }
}

#[component]
fn Choice(backup: Arc<Backup>, #[prop(into)] on_close: UnsyncCallback<()>) -> impl IntoView {
    let mut counts = BTreeMap::<_, i64>::new();
    for record in backup
        .records
        .iter()
        .filter(|record| record.is_live() && !BACKSTAGE.contains(&&*record.kind))
    {
        *counts.entry(record.kind.replace('-', " ")).or_default() += 1;
    }
    let holds = counts
        .iter()
        .rev()
        .map(|(kind, count)| text::count(*count as usize, kind))
        .collect::<Vec<_>>()
        .join(", ");
    let summary = format!(
        "Made {}. It holds {}.",
        text::date_and_time(backup.exported),
        if holds.is_empty() { "no sources or notes" } else { &holds }
    );
    let (backup, percent) = (StoredValue::new(backup), RwSignal::new(None));
    let start = move |replace: bool| {
        let backup = backup.get_value();
        percent.set(Some(0));
        attempt(async move {
            let outcome = restore(&backup, replace, percent).await;
            on_close.try_run(());
            outcome
        });
    };
    let is_busy = Signal::derive(move || percent.read().is_some());
    view! {
        <Dialog title="Restore this backup?" on_close>
            <p>{summary}</p>
            <p class="muted"><strong>"Merge"</strong>" adds what is missing here and keeps what is newer. "<strong>"Replace"</strong>" makes the library as it was then, and moves anything else to the trash."</p>
            <div class="row end">
                {move || percent.get().map(|percent| view! { <ProgressBar label="Restored" percent /> })}
                <Button look=Look::Danger disabled=is_busy on_click=move || start(true)>"Replace"</Button>
                <Button look=Look::Primary disabled=is_busy on_click=move || start(false)>"Merge"</Button>
            </div>
        </Dialog>
    }
}

/// Nothing is removed until all is restored, and a restore that was cut short can be run again.
async fn restore(backup: &Backup, replace: bool, percent: RwSignal<Option<u8>>) -> Result<()> {
    let mut total = Restored::default();
    for (done, slice) in backup.records.chunks(SLICE).enumerate() {
        percent.set(Some((done * SLICE * 100 / backup.records.len()) as u8));
        let Restored { added, updated, unchanged } =
            call(RestoreRecords { records: slice.to_vec(), replace }).await?;
        total = Restored {
            added: total.added + added,
            updated: total.updated + updated,
            unchanged: total.unchanged + unchanged,
        };
    }
    if replace {
        let live: BTreeSet<_> = backup
            .records
            .iter()
            .filter(|record| record.is_live())
            .map(|record| format!("{}/{}", record.kind, record.id))
            .collect();
        let keys = store::keys("").await?;
        let others = keys
            .iter()
            .filter(|key| !live.contains(*key))
            .filter_map(|key| key.split_once('/'))
            .filter(|(kind, _)| !BACKSTAGE.contains(kind));
        write_in_slices(
            others
                .map(|(kind, id)| Edit { kind: kind.into(), id: id.into(), change: Change::Trash })
                .collect(),
        )
        .await?;
    }
    let [added, updated, unchanged] =
        [total.added, total.updated, total.unchanged].map(text::number);
    toast::show(format!("Restored: {added} added, {updated} updated, {unchanged} unchanged"));
    Ok(())
}
