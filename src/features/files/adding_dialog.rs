//! The dialog for adding PDFs: a preview, progress, and those that need a look.

use sidenote_library::commands::Filed;

use super::adding::{Outcome, PdfAdder, Stage};
use crate::features::undo::undo;
use crate::prelude::*;

#[component]
pub fn AddPdfs(adder: PdfAdder) -> impl IntoView {
    let stage = adder.stage;
    let step = move || match stage.get() {
        Stage::Closed => ().into_any(),
        Stage::Previewing => view! { <Preview adder /> }.into_any(),
        Stage::Adding => view! { <Progress adder /> }.into_any(),
        Stage::Done => view! { <Report adder /> }.into_any(),
    };
    view! {
        <Show when=move || stage.get() != Stage::Closed>
            <Dialog title="Add PDFs" on_close=move || stage.set(Stage::Closed)>
                {step}
            </Dialog>
        </Show>
    }
}

#[component]
fn Preview(adder: PdfAdder) -> impl IntoView {
    let files = adder.files.read_value();
    let (count, bytes) = (files.len(), files.iter().map(|file| file.size() as u64).sum());
    let skipped = Some(adder.skipped.get_value()).filter(|count| *count > 0);
    let looks_up = remembered("look-up-pdfs", true);
    view! {
        <p>
            <strong>{format!("{}, {}.", text::count(count, "PDF"), text::size(bytes))}</strong>
            " Each becomes a source, or joins the source that it is. Your own files stay where they are."
        </p>
        {skipped
            .map(|count| {
                view! { <p class="muted">"Left out: " {text::count(count, "other file")} "."</p> }
            })}
        <Toggle checked=looks_up on_change=move |is_on| looks_up.set(is_on)>
            "Look up their details online"
        </Toggle>
        <p class="muted small">
            "This sends each one’s identifier or title to doi.org, arXiv or Crossref."
        </p>
        <div class="row end">
            <Button on_click=move || adder.stage.set(Stage::Closed)>"Cancel"</Button>
            <Button look=Look::Primary on_click=move || adder.start(looks_up.get_untracked())>
                "Add "
                {text::count(count, "PDF")}
            </Button>
        </div>
    }
}

#[component]
fn Progress(adder: PdfAdder) -> impl IntoView {
    let (total, done) = (adder.files.read_value().len(), move || adder.outcomes.read().len());
    view! {
        <div class="row">
            <span class="grow" role="status">
                {move || format!("{} of {}", text::number(done()), text::count(total, "PDF"))}
            </span>
            <ProgressBar
                label="Added"
                percent=Signal::derive(move || (done() * 100 / total.max(1)) as u8)
            />
        </div>
        <p class="muted small">
            "Keep Sidenote open until this is done. If you stop, add the same files again later: those that are in are skipped."
        </p>
        <div class="row end">
            <Button on_click=move || adder.stage.set(Stage::Done)>"Stop"</Button>
        </div>
    }
}

#[component]
fn Report(adder: PdfAdder) -> impl IntoView {
    let summary = move || {
        let outcomes = adder.outcomes.read();
        let count = |is_counted: fn(&Filed) -> bool| {
            outcomes
                .iter()
                .filter(|it| it.result.as_ref().is_ok_and(|it| is_counted(&it.filed)))
                .count()
        };
        let counts = [
            (count(|it| it.is_new_source), "added as new sources"),
            (count(|it| !it.is_new_source && it.is_new_file), "joined to sources that you have"),
            (count(|it| !it.is_new_source && !it.is_new_file), "in the library already"),
            (outcomes.len() - count(|_| true), "not added"),
        ];
        let line = |(count, fate): (usize, &str)| {
            (count > 0)
                .then(|| view! { <li>{format!("{} {fate}", text::count(count, "PDF"))}</li> })
        };
        counts.into_iter().map(line).collect_view()
    };
    let doubtful = move || {
        let rows: Vec<_> = adder.outcomes.get().into_iter().filter_map(doubt).collect();
        (!rows.is_empty()).then(|| {
            view! {
                <h3 class="section-title">"These need a look"</h3>
                <ul class="stack" aria-label="These need a look">
                    {rows}
                </ul>
            }
        })
    };
    let undo_all = move || {
        attempt(undo(adder.action.get_value()));
        adder.stage.set(Stage::Closed);
    };
    view! {
        <ul aria-label="Outcome">{summary}</ul>
        <div class="row end">
            <Button icon=Glyph::Undo on_click=undo_all>
                "Undo"
            </Button>
            <Button look=Look::Primary on_click=move || adder.stage.set(Stage::Closed)>
                "Done"
            </Button>
        </div>
        {doubtful}
    }
}

fn doubt(Outcome { name, result }: Outcome) -> Option<AnyView> {
    let (title, reason) = match result {
        // In a tab of its own, so that the list stays.
        Ok(added) => (
            view! {
                <a class="truncate" href=links::source(&added.filed.source) target="_blank">
                    {name}
                </a>
            }
            .into_any(),
            view! { <span class="muted">{added.doubt?}</span> }.into_any(),
        ),
        Err(error) => (
            view! { <span class="truncate">{name}</span> }.into_any(),
            view! { <span class="error">{error.0}</span> }.into_any(),
        ),
    };
    Some(view! { <li class="lines">{title} {reason}</li> }.into_any())
}
