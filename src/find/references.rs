//! The references of the page in the tab.

use sidenote_messages::capture::ReadReferences;
use sidenote_messages::find::{SaveReference, Subject};
use sidenote_model::Reference;

use super::remark;
use super::results::in_library;
use crate::prelude::*;

#[derive(Clone, PartialEq)]
enum Standing {
    Unsaved,
    Asking,
    Saved(Id),
    Failed(Error),
}

pub fn page_references() -> AnyView {
    let tab = use_tab();
    let references = load(move || {
        let tab = tab.get();
        async move {
            let Some(tab) = tab else { return Ok(Vec::new()) };
            Ok(call(ReadReferences { tab_id: tab.id }).await.unwrap_or_default())
        }
    });
    let shown = move || {
        Some(match references.get()? {
            none if none.is_empty() => view! { <Empty icon=Glyph::Page title="No references on this page">"Open an article with a reference list, and it appears here."</Empty> }.into_any(),
            references => list(references),
        })
    };
    shown.into_any()
}

fn list(references: Vec<Reference>) -> AnyView {
    let standings = RwSignal::new(vec![Standing::Unsaved; references.len()]);
    let all = StoredValue::new(references.clone());
    let save = move |places: std::ops::Range<usize>| {
        attempt(async move {
            for place in places {
                // Leaving the screen stops it.
                let Some(standing) = standings.try_with_untracked(|all| all[place].clone()) else {
                    break;
                };
                if matches!(standing, Standing::Unsaved | Standing::Failed(_)) {
                    standings.write()[place] = Standing::Asking;
                    let reference = all.read_value()[place].clone();
                    let saved = call(SaveReference { reference }).await;
                    standings.try_update(|all| {
                        all[place] = saved
                            .map_or_else(Standing::Failed, |added| Standing::Saved(added.record.id))
                    });
                }
            }
            Ok(())
        });
    };
    let total = references.len();
    let row = move |(place, reference): (usize, Reference)| {
        let standing = memo(move || standings.read()[place].clone());
        let action = move || {
            match standing.get() {
            Standing::Saved(id) => in_library(&id),
            Standing::Asking => remark("Looking it up…", false),
            Standing::Unsaved | Standing::Failed(_) => view! { <Button icon=Glyph::Bookmark on_click=move || save(place..place + 1)>"Save"</Button> }.into_any(),
        }
        };
        let failure = move || {
            if let Standing::Failed(error) = standing.get() {
                Some(remark(error.0, true))
            } else {
                None
            }
        };
        view! { <li><span>{reference.text}</span>{failure}<div class="row">{action}</div></li> }
    };
    let summary = move || {
        let saved = standings
            .read()
            .iter()
            .filter(|standing| matches!(standing, Standing::Saved(_)))
            .count();
        text::count(total, "reference")
            + &if saved > 0 { format!(", {saved} saved") } else { String::new() }
    };
    view! {
        <div class="row">
            <span class="grow muted" role="status">{summary}</span>
            <Button on_click=move || super::check::start(all.get_value().into_iter().map(Subject::Written).collect())>"Check all"</Button>
            <Button look=Look::Primary disabled=Signal::derive(move || standings.read().contains(&Standing::Asking)) on_click=move || save(0..total)>"Save all"</Button>
        </div>
        <ul class="works" aria-label="References">{references.into_iter().enumerate().map(row).collect_view()}</ul>
    }
    .into_any()
}
