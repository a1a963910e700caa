//! What the import dialog shows at each step.

use sidenote_messages::formats::{LAST_IMPORT, LastImport, Preview, Sample};
use sidenote_model::exchange::Warning;

use super::job::{self, Importer};
use crate::prelude::*;

#[component]
pub fn Choose(importer: Importer, error: Option<Error>) -> impl IntoView {
    let last = load(|| {
        track_topic(LAST_IMPORT);
        store::local::get::<LastImport>(LAST_IMPORT)
    });
    let last_import = move || {
        let LastImport { job, name, progress } = last.get()??;
        let unfinished = if progress.left > 0 { ", unfinished" } else { "" };
        Some(view! {
            <div class="row">
                <span class="grow muted small">
                    {format!(
                        "Last import: {} from {name}{unfinished}",
                        text::count(progress.added, "source"),
                    )}
                </span>
                <Button
                    icon=Glyph::Undo
                    on_click=move || attempt(job::undo_import(job.clone(), "Import undone"))
                >
                    "Undo import"
                </Button>
            </div>
        })
    };
    view! {
        {error.map(|error| view! { <Banner danger=true>{error.0}</Banner> })}
        <div class="drop-zone stack">
            <file::FileButton
                accept=""
                multiple=true
                on_files=move |files| importer.preview_files(files)
            >
                "Choose files"
            </file::FileButton>
            <p>"or drop them here, or paste references"</p>
            <p class="muted small">
                "BibTeX, BibLaTeX, RIS, CSL-JSON, PubMed NBIB, EndNote or CSV"
            </p>
        </div>
        {last_import}
    }
}

#[component]
pub fn Review(importer: Importer, preview: Preview) -> impl IntoView {
    let Preview { formats, new, duplicates, look_alikes, rekeyed, unreadable, warnings } = preview;
    let total = new.count;
    let located = |sample: Sample<(String, Warning)>| {
        let line = |(file, warning): (String, Warning)| {
            format!("{file}, line {}: {}", warning.line, warning.message)
        };
        Sample { count: sample.count, first: sample.first.into_iter().map(line).collect() }
    };
    view! {
        <p class="muted">
            {if total == 0 {
                "There is nothing new to import.".into()
            } else {
                format!("Read as {}.", formats.join(" and "))
            }}
        </p>
        <Group label="New" is_open=unreadable.count == 0 sample=new />
        <Group label="Duplicates, skipped" is_open=false sample=duplicates />
        <Group label="Possible duplicates, imported" is_open=false sample=look_alikes />
        <Group label="Keys that must change" is_open=true sample=rekeyed />
        <Group label="Unreadable" is_open=true sample=located(unreadable) />
        <Group label="Warnings" is_open=false sample=located(warnings) />
        <div class="row end">
            <Button on_click=move || importer.close()>"Cancel"</Button>
            <Button look=Look::Primary disabled=total == 0 on_click=move || importer.write(total)>
                {format!("Import {}", text::count(total, "source"))}
            </Button>
        </div>
    }
}

#[component]
fn Group(label: &'static str, sample: Sample<String>, is_open: bool) -> impl IntoView {
    let hidden = sample.count - sample.first.len();
    (sample.count > 0).then(|| view! {
        <details class="import-group" open=is_open>
            <summary>{label}" "<span class="muted">{text::number(sample.count)}</span></summary>
            <ul class="outcomes small" tabindex="0" aria-label=label>
                {sample.first.into_iter().map(|line| view! { <li>{line}</li> }).collect_view()}
                {(hidden > 0)
                    .then(|| {
                        view! {
                            <li class="muted">{format!("and {} more", text::number(hidden))}</li>
                        }
                    })}
            </ul>
        </details>
    })
}

#[component]
pub fn Progress(importer: Importer) -> impl IntoView {
    let counts =
        move || importer.progress.with(|progress| (progress.added, progress.added + progress.left));
    view! {
        <p role="status">
            {move || {
                format!("Imported {} of {}", text::number(counts().0), text::number(counts().1))
            }}
        </p>
        <ProgressBar
            label="Import"
            percent=Signal::derive(move || {
                (counts().0 as u64 * 100 / counts().1.max(1) as u64) as u8
            })
        />
        <div class="row end">
            <Button on_click=move || importer.close()>"Cancel"</Button>
        </div>
    }
}
