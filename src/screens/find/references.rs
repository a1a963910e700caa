//! The references of the page in the tab.

use sidenote_messages::capture::ReadReferences;
use sidenote_messages::find::{SaveReference, Subject};
use sidenote_model::Reference;

use super::results::in_library;
use super::status_line;
use crate::features::check::start_check;
use crate::prelude::*;

#[derive(Clone, PartialEq)]
enum ReferenceState {
    Unsaved,
    LookingUp,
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
            none if none.is_empty() => view! {
                <Empty icon=Glyph::Page title="No references on this page">
                    "Open an article with a reference list, and it appears here."
                </Empty>
            }
            .into_any(),
            references => list(references),
        })
    };
    shown.into_any()
}

fn list(references: Vec<Reference>) -> AnyView {
    let states = RwSignal::new(vec![ReferenceState::Unsaved; references.len()]);
    let all = StoredValue::new(references.clone());
    let save = move |places: std::ops::Range<usize>| {
        attempt(async move {
            for place in places {
                // Leaving the screen stops it.
                let Some(state) = states.try_with_untracked(|all| all[place].clone()) else {
                    break;
                };
                if matches!(state, ReferenceState::Unsaved | ReferenceState::Failed(_)) {
                    states.write()[place] = ReferenceState::LookingUp;
                    let reference = all.read_value()[place].clone();
                    let saved = call(SaveReference { reference }).await;
                    states.try_update(|all| {
                        all[place] = saved.map_or_else(ReferenceState::Failed, |added| {
                            ReferenceState::Saved(added.record.id)
                        })
                    });
                }
            }
            Ok(())
        });
    };
    let total = references.len();
    let row = move |(place, reference): (usize, Reference)| {
        let state = Memo::new(move |_| states.read()[place].clone());
        let action = move || match state.get() {
            ReferenceState::Saved(id) => in_library(&id),
            ReferenceState::LookingUp => status_line("Looking it up…", false),
            ReferenceState::Unsaved | ReferenceState::Failed(_) => view! {
                <Button icon=Glyph::Bookmark on_click=move || save(place..place + 1)>
                    "Save"
                </Button>
            }
            .into_any(),
        };
        let failure = move || {
            if let ReferenceState::Failed(error) = state.get() {
                Some(status_line(error.0, true))
            } else {
                None
            }
        };
        view! {
            <li>
                <span>{reference.text}</span>
                {failure}
                <div class="row">{action}</div>
            </li>
        }
    };
    let summary = move || {
        let saved =
            states.read().iter().filter(|state| matches!(state, ReferenceState::Saved(_))).count();
        text::count(total, "reference")
            + &if saved > 0 { format!(", {saved} saved") } else { String::new() }
    };
    view! {
        <div class="row">
            <span class="grow muted" role="status">
                {summary}
            </span>
            <Button on_click=move || start_check(
                all.get_value().into_iter().map(Subject::Written).collect(),
            )>"Check all"</Button>
            <Button
                look=Look::Primary
                disabled=Signal::derive(move || states.read().contains(&ReferenceState::LookingUp))
                on_click=move || save(0..total)
            >
                "Save all"
            </Button>
        </div>
        <ul class="works" aria-label="References">
            {references.into_iter().enumerate().map(row).collect_view()}
        </ul>
    }
    .into_any()
}
