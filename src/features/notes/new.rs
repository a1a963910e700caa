//! Starting a note. It is stored only once it has something in it.

use std::cell::RefCell;

use sidenote_browser::chrome::scripting;
use sidenote_browser::new_id;
use sidenote_library::address::{page_key, without_secrets};
use sidenote_messages::capture::SaveTab;
use sidenote_messages::event::{QuickNote, Tab};
use sidenote_model::note::Highlight;

use crate::prelude::*;

struct Pending {
    id: Id,
    note: Note,
    quoting: Option<Tab>,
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
pub fn quick_note(QuickNote { tab, quote_selection }: QuickNote) -> String {
    prepare(note_beside(Some(&tab)), quote_selection.then_some(tab))
}

/// The draft of the new note with this id, holding whatever was typed while the panel loaded.
pub fn take_new_note(id: &str) -> Option<Draft<Note>> {
    let Pending { id, note, quoting } =
        PENDING.with_borrow_mut(|pending| pending.take_if(|pending| pending.id == id))?;
    let url = note.url.clone();
    let draft = Draft::blank(id, note);
    let typed = take_early_keys();
    if !typed.is_empty() {
        draft.edit(|note| note.body.push_str(&typed));
    }
    attempt(async move {
        let mut source = match &url {
            Some(url) => store::source_at(url).await?.map(|source| source.id),
            None => None,
        };
        if let Some(tab) = quoting
            && let Ok(Some(highlight)) =
                scripting::run::<Option<Highlight>>(tab.id, "selection").await
        {
            draft.edit(|note| note.highlight = Some(highlight));
            if source.is_none() {
                source = Some(call(SaveTab { tab_id: tab.id }).await?.record.id);
            }
        }
        if source.is_some() {
            draft.preset(|note| note.source = source);
        }
        Ok(())
    });
    Some(draft)
}

fn prepare(note: Note, quoting: Option<Tab>) -> String {
    let id = new_id();
    let address = links::note(&id);
    PENDING.set(Some(Pending { id, note, quoting }));
    address
}
