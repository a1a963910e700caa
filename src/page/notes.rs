//! The notes on the page, and a box for the next one.

use sidenote_messages::event::Tab;

use crate::notes::{self, Composer, NoteCards};
use crate::prelude::*;

#[component]
pub fn PageNotes(tab: Memo<Tab>, source: Memo<Option<Id>>) -> impl IntoView {
    let all = load(move || {
        watch::<Note>();
        let (url, source) = (tab.get().url, source.get());
        async move { store::notes_on(Some(&url), source.as_deref()).await }
    });
    let writing = RwSignal::new(sidenote_browser::new_id());
    let others = Signal::derive(move || {
        all.get()
            .into_iter()
            .flatten()
            .filter(|note| note.id != *writing.read())
            .collect::<Vec<_>>()
    });
    let blank = move || Note {
        source: source.get_untracked(),
        ..notes::beside(Some(&tab.read_untracked()))
    };
    view! {
        <section class="stack" aria-label="Notes on this page">
            <h2 class="section-title">"Notes"<span class="count">{move || all.read().as_ref().map(Vec::len).filter(|count| *count > 0)}</span></h2>
            <NoteCards notes=others />
            <Composer id=writing blank />
        </section>
    }
}
