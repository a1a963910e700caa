//! The latest actions, each with its Undo.

use sidenote_messages::library::{ACTIONS, Action};

use crate::features::undo::undo;
use crate::prelude::*;

#[component]
pub fn RecentChanges() -> impl IntoView {
    let actions = load(|| {
        track_topic(ACTIONS);
        store::local::list::<Action>(ACTIONS)
    });
    let row = |(_, Action { id, label, at, .. }): (String, Action)| {
        view! {
            <li class="row">
                <span class="grow lines">
                    <strong class="wraps">{label}</strong>
                    <span class="muted">{text::ago(at)}</span>
                </span>
                <Button icon=Glyph::Undo on_click=move || attempt(undo(id.clone()))>
                    "Undo"
                </Button>
            </li>
        }
    };
    move || {
        Some(match actions.get()? {
            none if none.is_empty() => view! {
                <Empty icon=Glyph::Clock title="Nothing to undo">
                    "Merges, restores and changes to many records are listed here, and can be undone later."
                </Empty>
            }.into_any(),
            actions => view! {
                <p class="toolbar muted">"Undoing one leaves your later changes as they are."</p>
                <ul class="plain-rows" aria-label="Recent changes">
                    {actions.into_iter().rev().map(row).collect_view()}
                </ul>
            }.into_any(),
        })
    }
}
