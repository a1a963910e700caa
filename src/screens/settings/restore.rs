//! Restoring a backup: first what that would do, then merge or replace.

use sidenote_browser::{js_error, new_id};
use sidenote_library::commands::{RestoreCounts, RestoreMode};
use sidenote_messages::library::{PreviewRestore, RestoreBackup, RestorePreview};
use web_sys::Url;

use crate::features::undo::offer_undo;
use crate::prelude::*;

#[component]
pub fn Restore() -> impl IntoView {
    let (picked, is_reading) = (RwSignal::new(None), RwSignal::new(false));
    let read = move |files: Vec<web_sys::File>| {
        attempt(async move {
            let Some(file) = files.first() else { return Ok(()) };
            let url = Url::create_object_url_with_blob(file).map_err(js_error)?;
            is_reading.set(true);
            let preview = call(PreviewRestore { url: url.clone() }).await;
            is_reading.set(false);
            preview.map(|preview| picked.set(Some((url, preview))))
        });
    };
    view! {
        <file::FileButton accept=".json" on_files=read>
            "Restore"
        </file::FileButton>
        <Show when=move || is_reading.get()>
            <span class="muted" role="status">
                "Comparing the backup with your library…"
            </span>
        </Show>
        {move || {
            picked
                .get()
                .map(|(url, preview)| {
                    view! { <Choice url preview on_close=move || picked.set(None) /> }
                })
        }}
    }
}

#[component]
fn Choice(
    url: String,
    preview: RestorePreview,
    #[prop(into)] on_close: UnsyncCallback<()>,
) -> impl IntoView {
    let RestorePreview { exported, holds, merge, replace } = preview;
    let count = |(kind, count): &(String, usize)| text::count(*count, &kind.replace('-', " "));
    let holds = holds.iter().map(count).collect::<Vec<_>>().join(", ");
    let holds = if holds.is_empty() { "no sources or notes" } else { &holds };
    let summary = format!("Made {}. It holds {holds}.", text::date_and_time(exported));
    let (url, is_busy) = (StoredValue::new(url), RwSignal::new(false));
    let start = move |mode| {
        let (id, url) = (new_id(), url.get_value());
        is_busy.set(true);
        attempt(async move {
            let outcome = call(RestoreBackup { id: id.clone(), url, mode }).await;
            on_close.try_run(());
            outcome.map(|counts| offer_undo(format!("Restored: {}", describe(counts)), id))
        });
    };
    let option = move |mode, name: &'static str, look, meaning: &'static str, counts| {
        view! {
            <div class="row restore-option" role="group" aria-label=name>
                <span class="grow lines">
                    <strong>{describe(counts)}</strong>
                    <span class="muted">{meaning}</span>
                </span>
                <Button look disabled=is_busy on_click=move || start(mode)>
                    {name}
                </Button>
            </div>
        }
    };
    let replace = match replace {
        Some(counts) => option(
            RestoreMode::Replace,
            "Replace",
            Look::Danger,
            "Makes the library as it was then.",
            counts,
        )
        .into_any(),
        None => view! {
            <p class="muted">
                "This file is an export of some records, so it cannot replace the library."
            </p>
        }
        .into_any(),
    };
    view! {
        <Dialog title="Restore this backup?" on_close>
            <p>{summary}</p>
            {option(
                RestoreMode::Merge,
                "Merge",
                Look::Primary,
                "Adds what is missing here, and keeps whichever is newer.",
                merge,
            )}
            {replace}
            <p class="muted" role="status">
                {move || {
                    if is_busy.get() {
                        "Restoring…"
                    } else {
                        "You can undo it later, under Recent changes in the library."
                    }
                }}
            </p>
        </Dialog>
    }
}

/// `3 added, 1 changed, 2 moved to the trash, 40 unchanged`.
fn describe(RestoreCounts { added, changed, removed, unchanged }: RestoreCounts) -> String {
    let [added, changed, unchanged] = [added, changed, unchanged].map(text::number);
    let removed = (removed > 0).then(|| format!("{} moved to the trash, ", text::number(removed)));
    format!(
        "{added} added, {changed} changed, {}{unchanged} unchanged",
        removed.unwrap_or_default()
    )
}
