//! Starting a note. It is stored only once it has something in it.

use std::cell::RefCell;

use sidenote_browser::{new_id, tab_source};
use sidenote_library::address::{page_key, without_secrets};
use sidenote_messages::event::{QuickNote, Tab};

use crate::prelude::*;

struct Pending {
    id: Id,
    note: Note,
    /// The tab that it is written beside, and whether to quote its selection.
    beside: Option<QuickNote>,
}

thread_local! {
    static PENDING: RefCell<Option<Pending>> = const { RefCell::new(None) };
}

/// An empty note, linked to the tab's page.
pub fn note_beside(tab: Option<&Tab>) -> Note {
    Note {
        url: tab.map(|tab| without_secrets(&tab.url)).filter(|url| page_key(url).is_some()),
        ..Note::default()
    }
}

/// Opens the editor on a new note.
pub fn start_note(note: Note) {
    go(&prepare(note, None));
}

/// The address at which the panel opens for a quick note.
pub fn quick_note(request: QuickNote) -> String {
    prepare(note_beside(Some(&request.tab)), Some(request))
}

/// The draft of the new note with this id, holding whatever was typed while the panel loaded.
pub fn take_new_note(id: &str) -> Option<Draft<Note>> {
    let Pending { id, note, beside } =
        PENDING.with_borrow_mut(|pending| pending.take_if(|pending| pending.id == id))?;
    let url = note.url.clone();
    let draft = Draft::blank(id, note);
    let typed = take_early_keys();
    if !typed.is_empty() {
        draft.edit(|note| note.body.push_str(&typed));
    }
    attempt(async move {
        let known = match &beside {
            Some(beside) => tab_source::known(&beside.tab).await?,
            None => store::source_at(&url.unwrap_or_default()).await?,
        };
        let mut source = known.map(|source| source.id);
        if let Some(QuickNote { tab, quote_selection: true }) = beside
            && let Some(mut highlight) = tab_source::selection(tab.id).await
        {
            draft.edit(|note| note.highlight = Some(highlight.clone()));
            source = Some(tab_source::save_for_quoting(&tab, &mut highlight).await?.id);
        }
        if source.is_some() {
            draft.preset(|note| note.source = source);
        }
        Ok(())
    });
    Some(draft)
}

fn prepare(note: Note, beside: Option<QuickNote>) -> String {
    let id = new_id();
    let address = links::note(&id);
    PENDING.set(Some(Pending { id, note, beside }));
    address
}
