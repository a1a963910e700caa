//! The library: shelves, a list and one source's detail, side by side where they fit.

mod backup_reminder;
mod bulk;
mod collections;
mod detail;
mod duplicates;
mod export;
mod identifiers;
mod list;
mod reading_time;
mod recent;
mod resume;
mod shelves;
mod tags;
mod toolbar;
mod trash;
mod zotero_import;

use std::collections::BTreeSet;

use sidenote_library::view::{Scope, View};
use sidenote_messages::search::{CountFacets, Facets, ListIds};

use self::backup_reminder::BackupReminder;
use self::reading_time::Week;
use crate::prelude::*;

const PATH: &str = links::LIBRARY;

/// What the library's parts share.
#[derive(Clone, Copy)]
pub struct Library {
    pub view: RwSignal<View>,
    pub selected: RwSignal<BTreeSet<Id>>,
    facets: Signal<Facets>,
    /// `duplicates`, `recent` or `trash`, which take the list's place.
    special: Memo<Option<String>>,
}

#[component]
pub fn LibraryScreen() -> impl IntoView {
    let behind = Trigger::new();
    let facets = load(move || {
        track::<Source>();
        track::<Note>();
        behind.track();
        async move {
            let facets = call(CountFacets {}).await?;
            if facets.backlog > 0 {
                behind.notify();
            }
            Ok(facets)
        }
    });
    let library = Library {
        view: remembered("library", View::default()),
        selected: RwSignal::default(),
        facets: Signal::derive(move || facets.get().unwrap_or_default()),
        special: query("shelf"),
    };
    Effect::new(move |_| library.view.with(|_| library.selected.set(BTreeSet::new())));
    let open = query("id");
    let records =
        Signal::derive(move || library.facets.with(|facets| facets.sources + facets.notes));
    let middle = move || match library.special.get().as_deref() {
        Some("trash") => view! { <trash::Trash /> }.into_any(),
        Some("recent") => view! { <recent::RecentChanges /> }.into_any(),
        Some("duplicates") => view! { <duplicates::Duplicates /> }.into_any(),
        _ => view! { <list::SourceList library open /> }.into_any(),
    };
    let detail = move || match open.get() {
        Some(id) => view! { <detail::Detail id /> }.into_any(),
        None => view! {
            <Empty icon=Glyph::Bookmark title="No source is open">
                "Choose one to cite it, edit it and see its notes."
            </Empty>
            <Week />
        }
        .into_any(),
    };
    view! {
        <div class="panes library" class:has-detail=move || open.read().is_some()>
            <h1 class="visually-hidden">"Library"</h1>
            <div class="pane side only-wide">
                <shelves::Shelves library on_choose=|| () />
            </div>
            <section class="pane list" aria-label="List">
                <toolbar::ShelfButton library />
                {middle}
                <BackupReminder records />
            </section>
            <section class="pane detail" aria-label="Source">
                {detail}
            </section>
        </div>
    }
}

impl Library {
    /// The selected sources, or else all in the view, in the view's order.
    pub fn chosen_ids(self) -> impl Future<Output = Result<Vec<Id>>> {
        let (view, selected) = (
            View { scope: Scope::Sources, ..self.view.get_untracked() },
            self.selected.get_untracked(),
        );
        async move {
            let ids = call(ListIds { view }).await?;
            Ok(ids.into_iter().filter(|id| selected.is_empty() || selected.contains(id)).collect())
        }
    }
}
