//! The source that the user is looking at, and an invented one for when there is none.

use serde_json::json;
use sidenote_browser::tab_source::{self, TabSource};
use sidenote_messages::event::Tab;
use sidenote_model::Item;

use crate::prelude::*;

#[derive(Clone, PartialEq)]
pub struct PageSource {
    /// `None` until it is saved.
    pub id: Option<Id>,
    pub source: Source,
}

/// The followed tab's source: `None` while it is being read, then `Some(None)` if there is none.
pub fn use_page_source() -> ReadSignal<Option<Option<PageSource>>> {
    let tab = use_tab();
    load(move || {
        track::<Source>();
        let tab = tab.get();
        async move {
            match tab {
                Some(tab) => source_in_tab(&tab).await,
                None => Ok(None),
            }
        }
    })
}

/// For previews: the page's source, or else the newest in the library, or else an example.
pub fn use_preview_source() -> Signal<Option<Source>> {
    let page = use_page_source();
    let newest = load(|| store::latest::<Source>(10));
    Signal::derive(move || match page.get()? {
        Some(found) => Some(found.source),
        None => Some(newest.get()?.into_iter().next().map_or_else(example, |record| record.data)),
    })
}

pub async fn source_in_tab(tab: &Tab) -> Result<Option<PageSource>> {
    Ok(match tab_source::identify(tab).await? {
        TabSource::Saved(saved) => Some(PageSource { id: Some(saved.id), source: saved.data }),
        TabSource::Unsaved(content) => {
            content.into_source().ok().map(|source| PageSource { id: None, source })
        }
    })
}

fn example() -> Source {
    let item = json!({
        "type": "article-journal",
        "title": "An example: Eel passage at tidal gates",
        "author": [{ "family": "Ruiz Soler", "given": "Ana" }, { "family": "Okoro", "given": "Bisi" }],
        "issued": { "date-parts": [[2021, 3, 4]] },
        "accessed": { "date-parts": [[2024, 6, 2]] },
        "container-title": "Fen Letters",
        "publisher": "Estuary Press",
        "volume": "8",
        "issue": "2",
        "page": "101-118",
        "DOI": "10.5555/fen.2021.8",
        "URL": "https://fen-letters.example/eels",
    });
    Source { item: Item(item.as_object().cloned().unwrap_or_default()), ..Source::default() }
}
