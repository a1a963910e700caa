//! Checking sources or a pasted list.

use sidenote_library::view::{Scope, View};
use sidenote_messages::find::{Report, SplitReferences, Subject, Verdict};
use sidenote_messages::search::ListIds;

use super::status_line;
use crate::features::check::{check_sources, start_check, use_check_run};
use crate::features::collections::use_collections;
use crate::prelude::*;

const PASTED: &str = "pasted";

pub fn check() -> AnyView {
    let run = use_check_run();
    let (scope, pasted, collections) =
        (RwSignal::new(String::new()), RwSignal::new(String::new()), use_collections());
    let scopes = Signal::derive(move || {
        let fixed = [("", "The whole library"), (PASTED, "A pasted reference list")]
            .map(|(id, name)| (id.to_owned(), name.to_owned()));
        fixed
            .into_iter()
            .chain(collections.get().into_iter().map(|one| (one.id, one.data.name)))
            .collect::<Vec<_>>()
    });
    let begin = move || {
        let (scope, text) = (scope.get_untracked(), pasted.get_untracked());
        attempt(async move {
            if scope == PASTED {
                start_check(
                    call(SplitReferences { text })
                        .await?
                        .into_iter()
                        .map(Subject::Written)
                        .collect(),
                );
            } else {
                let collection = Some(scope).filter(|id| !id.is_empty());
                check_sources(
                    call(ListIds { view: View { collection, ..View::of(Scope::Sources) } }).await?,
                );
            }
            Ok(())
        });
    };
    let stop = move || run.write().stop();
    let is_running = Memo::new(move |_| run.with(|run| run.reports.len() < run.total));
    let verdict =
        |report: &Report| report.findings.first().map_or(Verdict::Sound, |finding| finding.verdict);
    let summary = move || {
        let run = run.read();
        if run.total == 0 {
            return "Finds works that are retracted, corrected, since published, recorded otherwise, or not found at all. Their identifiers or titles go to Crossref, doi.org, arXiv or PubMed.".into();
        }
        let sound = run.reports.iter().filter(|report| verdict(report) == Verdict::Sound).count();
        format!(
            "Checked {} of {}. {} in order.",
            text::number(run.reports.len()),
            text::number(run.total),
            text::number(sound)
        )
    };
    let rows = move || {
        let run = run.read();
        let mut rows: Vec<_> = run
            .reports
            .iter()
            .enumerate()
            .map(|(place, report)| (verdict(report), place, report.title.clone()))
            .collect();
        rows.retain(|(verdict, ..)| *verdict != Verdict::Sound || run.total <= 50);
        rows.sort_by_cached_key(|(verdict, ..)| *verdict);
        rows
    };
    let row = move |(_, place, _): (Verdict, usize, String)| {
        run.read_untracked().reports.get(place).cloned().map(super::report::report)
    };
    let button = move || match is_running.get() {
        true => view! { <Button on_click=stop>"Stop"</Button> }.into_any(),
        false => view! {
            <Button look=Look::Primary on_click=begin>
                "Check now"
            </Button>
        }
        .into_any(),
    };
    view! {
        <div class="row check-scope">
            <Select
                label="What to check"
                options=scopes
                value=scope
                on_change=move |chosen| scope.set(chosen)
            />
            {button}
        </div>
        <textarea
            aria-label="Reference list"
            placeholder="Paste references, one to a line"
            rows="6"
            hidden=move || *scope.read() != PASTED
            bind:value=pasted
        ></textarea>
        {move || status_line(summary(), false)}
        <ul class="works" aria-label="Reports">
            <For each=rows key=Clone::clone children=row />
        </ul>
    }
    .into_any()
}
