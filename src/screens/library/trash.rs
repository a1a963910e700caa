//! What was deleted, until the trash is emptied.

use sidenote_library::fields::title_of;
use sidenote_library::plan::key_of;

use crate::features::undo::{run, run_with_undo};
use crate::prelude::*;

const MOST_SHOWN: usize = 200;

#[component]
pub fn Trash() -> impl IntoView {
    let records = load(|| {
        track_everything();
        async {
            let mut records = store::trash().await?;
            records.sort_by_cached_key(|record| std::cmp::Reverse(record.deleted));
            Ok(records)
        }
    });
    let count = move || records.read().as_ref().map(Vec::len);
    let shown = move || records.read_untracked().iter().flatten().map(key_of).collect::<Vec<_>>();
    let empty = move || {
        let purge = run(Command::Purge(shown()));
        attempt(async { purge.await.map(drop) });
    };
    let restore_all = move || {
        let records = shown();
        let done = format!("Restored {} from the trash", text::count(records.len(), "item"));
        attempt(async { run_with_undo(done, Command::RestoreFromTrash(records)).await.map(drop) });
    };
    let row = move |record: &Record| {
        let restore =
            Edit { kind: record.kind.clone(), id: record.id.clone(), change: Change::Restore };
        let fate =
            if record.data.get("merged_into").is_some() { " · merged " } else { " · deleted " };
        view! {
            <li class="row">
                <span class="grow lines">
                    <strong class="truncate">{title_of(record)}</strong>
                    <span class="muted">
                        <span class="capital">{record.kind.replace('-', " ")}</span>
                        {fate}
                        {record.deleted.map(text::ago)}
                    </span>
                </span>
                <Button
                    icon=Glyph::Undo
                    on_click=move || attempt(store::write(vec![restore.clone()]))
                >
                    "Restore"
                </Button>
            </li>
        }
    };
    let is_confirming = RwSignal::new(false);
    view! {
        <Show when=move || count() == Some(0)>
            <Empty icon=Glyph::Trash title="The trash is empty">
                "What you delete waits here until you empty it."
            </Empty>
        </Show>
        <Show when=move || { count() > Some(0) }>
            <div class="row toolbar">
                <span class="grow muted">
                    {move || count().map(|count| text::count(count, "item"))}
                </span>
                <Button on_click=restore_all>"Restore all"</Button>
                <Button look=Look::Danger on_click=move || is_confirming.set(true)>
                    "Empty trash"
                </Button>
            </div>
            <ul class="plain-rows" aria-label="Trash">
                {move || records.read().iter().flatten().take(MOST_SHOWN).map(row).collect_view()}
            </ul>
        </Show>
        <Confirm
            open=is_confirming
            title="Empty the trash?"
            action="Delete for good"
            on_confirm=empty
        >
            "This cannot be undone. If a note cites one of these sources, its key stays reserved for that work."
        </Confirm>
    }
}
