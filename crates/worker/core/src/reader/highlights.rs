//! Making a page's highlights, and finding them in its text.

use sidenote_anchor::Text;
use sidenote_browser::{Error, Result, call, store};
use sidenote_library::address::{page_key, without_secrets};
use sidenote_library::revise::Edit;
use sidenote_messages::capture::SaveTab;
use sidenote_messages::page::{Passage, Place};
use sidenote_model::note::{Color, Highlight, LookAlike};
use sidenote_model::{Id, Note, Record};

use crate::records;

async fn on_page(url: &str) -> Result<Vec<Record<Note>>> {
    let source = store::source_at(url).await?.map(|source| source.id);
    on_page_of(url, source.as_deref()).await
}

/// For a caller that has looked the page's source up already.
pub async fn on_page_of(url: &str, source: Option<&str>) -> Result<Vec<Record<Note>>> {
    let mut notes = store::notes_on(Some(url), source).await?;
    notes.retain(|note| note.data.highlight.is_some() && note.data.pdf_place().is_none());
    Ok(notes)
}

pub async fn check_on_page(url: &str, id: &str) -> Result<()> {
    let is_here = on_page(url).await?.iter().any(|note| note.id == id);
    is_here.then_some(()).ok_or_else(deleted_note_error)
}

pub async fn get(id: &str) -> Result<Record<Note>> {
    store::get(id).await?.ok_or_else(deleted_note_error)
}

pub async fn locate(url: &str, text: &str) -> Result<Vec<Place>> {
    let (notes, text) = (on_page(url).await?, Text::new(text));
    let place = |note: Record<Note>| {
        let found = text.find(&note.data.highlight?)?;
        Some(Place { id: note.id, start: found.start, end: found.end })
    };
    Ok(notes.into_iter().filter_map(place).collect())
}

pub fn describe(Passage { text, start, end }: &Passage) -> Result<Highlight> {
    Text::new(text).describe(*start..*end).ok_or_else(|| Error::new("The selection holds no text."))
}

/// Marking the very same words again changes their colour.
pub async fn create(url: &str, passage: &Passage, color: Color) -> Result<Id> {
    let highlight = Highlight { color, ..describe(passage)? };
    match same_as(url, &highlight).await? {
        Some(same) => {
            let edit = Edit::changing(&same, |note| note.highlight = Some(highlight));
            records::commit(vec![edit]).await.map(|()| same.id)
        }
        None => add(url, highlight).await,
    }
}

pub async fn add(url: &str, highlight: Highlight) -> Result<Id> {
    let source = store::source_at(url).await?.map(|source| source.id);
    let (url, highlight) = (Some(without_secrets(url)), Some(highlight));
    records::create(&Note { source, url, highlight, ..Note::default() }).await
}

pub async fn same_as(url: &str, new: &Highlight) -> Result<Option<Record<Note>>> {
    let has_twin = new.look_alikes.iter().any(LookAlike::is_twin);
    let is_same = |old: &Highlight| {
        old.exact == new.exact
            && (old.start == new.start
                || !has_twin && old.prefix == new.prefix && old.suffix == new.suffix)
    };
    let mut notes = on_page(url).await?.into_iter();
    Ok(notes.find(|note| note.data.highlight.as_ref().is_some_and(is_same)))
}

/// Saves the tab's source for a note that has none. The note is on disk by then, so a page that
/// cannot be a source, such as a list of results, keeps its highlights all the same.
pub async fn give_source(tab_id: i32, id: &str) -> Result<()> {
    let note = get(id).await?;
    let here = sidenote_browser::chrome::tabs::get(tab_id).await.ok().map(|tab| tab.url);
    let key = |url: &Option<String>| url.as_deref().and_then(page_key);
    if note.data.source.is_some() || key(&here) != key(&note.data.url) {
        return Ok(());
    }
    let Ok(added) = call(SaveTab { tab_id }).await else { return Ok(()) };
    records::commit(vec![Edit::changing(&note, |note| note.source = Some(added.record.id))]).await
}

fn deleted_note_error() -> Error {
    Error::new("This highlight has been deleted. Look for it in the library's trash.")
}
