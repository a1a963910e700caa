//! What was copied lately.

use sidenote_browser::copied;
use sidenote_library::fold::fold;
use sidenote_model::citation::CopiedCitation;

use crate::features::undo::run_with_undo;
use crate::prelude::*;

#[component]
pub fn History() -> impl IntoView {
    let text = RwSignal::new(String::new());
    let records = load(|| {
        track::<CopiedCitation>();
        copied::newest_first()
    });
    let matching = move || {
        let words = fold(&text.read());
        let mut records = records.get().unwrap_or_default();
        records.retain(|record| {
            let known = fold(&format!("{} {}", record.data.form, record.data.text));
            words.split_whitespace().all(|word| known.contains(word))
        });
        records
    };
    let clear = move || {
        let records = records.get_untracked().unwrap_or_default();
        let edits = records.iter().flat_map(|record| store::erase::<CopiedCitation>(&record.id));
        let clear = Command::Edit(edits.collect());
        attempt(async { run_with_undo("History cleared".into(), clear).await.map(drop) });
    };
    // A backup can bring these records in, so their HTML is copied but never shown.
    let row = |record: Record<CopiedCitation>| {
        let CopiedCitation { text, html, form } = record.data;
        let label = format!("{form} · {}", text::ago(record.changed));
        let shown = text.clone();
        let again = move || {
            let (form, text, html) = (form.clone(), text.clone(), html.clone());
            attempt(async move { toast::copy(&form, &text, Some(&html)).await });
        };
        view! {
            <li class="row">
                <div class="grow lines">
                    <span class="muted small">{label}</span>
                    <span class="citation">{shown}</span>
                </div>
                <IconButton icon=Glyph::Copy label="Copy again" on_click=again />
            </li>
        }
    };
    let is_empty = Memo::new(move |_| records.read().as_ref().map(Vec::is_empty));
    move || {
        Some(match is_empty.get()? {
            true => view! {
                <Empty icon=Glyph::Copy title="Nothing copied yet">
                    "Each citation that you copy is kept here, to find and copy again."
                </Empty>
            }
            .into_any(),
            false => view! {
                <div class="row">
                    <SearchBox label="Search recent citations" text />
                    <Button look=Look::Quiet on_click=clear>
                        "Clear"
                    </Button>
                </div>
                <ul class="citation-history" aria-label="Recent citations">
                    {move || matching().into_iter().map(row).collect_view()}
                </ul>
                <Show when=move || matching().is_empty()>
                    <p class="muted" role="status">
                        "No recent citation matches."
                    </p>
                </Show>
            }
            .into_any(),
        })
    }
}
