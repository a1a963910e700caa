//! Which scripts a page gets beyond `content/page.ts`, and keeping them current.

use sidenote_browser::chrome::{scripting, tabs};
use sidenote_browser::{Result, log_error, store};
use sidenote_library::address::page_key;
use sidenote_messages::event::Tab;
use sidenote_messages::page::ToReader;
use sidenote_messages::reader::{CiteForm, OnPage};
use sidenote_messages::settings::{self, Settings};
use sidenote_messages::store::Changed;
use sidenote_messages::zoom::Zoom;
use sidenote_model::{Entity, Note, Source};
use wasm_bindgen_futures::spawn_local;

use crate::zoom;

/// Of a larger change, tabs in the background learn when they come to the front.
const MOST_FOLLOWED: usize = 10;

pub async fn on_page_ready(tab: &Tab) -> Result<()> {
    if page_key(&tab.url).is_none() {
        return Ok(());
    }
    zoom::on_arrival(tab).await?;
    update_cite_button(tab).await?;
    refresh(tab).await
}

pub async fn selected(tab: &Tab) -> Result<()> {
    if store::settings::<OnPage>().await?.has_toolbar_at(&tab.url) {
        add_reader(tab).await?;
    }
    Ok(())
}

/// After a load, or a change of address without one.
pub fn catch_up(tab: Tab) {
    spawn_local(async move {
        log_error(on_page_ready(&tab).await);
    });
}

/// Not awaited, as a frozen or busy page may take any time to answer.
pub fn refresh_soon(tab: Tab) {
    spawn_local(async move {
        log_error(refresh(&tab).await);
    });
}

/// Chrome adds the manifest's script only to pages that load after an install or an update.
pub async fn reach_open_tabs() -> Result<()> {
    for tab in pages().await? {
        spawn_local(async move {
            let _off_limits = scripting::run::<()>(tab.id, "page").await;
            catch_up(tab);
        });
    }
    Ok(())
}

pub async fn committed(changed: &Changed) -> Result<()> {
    let has = |kind: &str| changed.kinds.iter().any(|other| other == kind);
    let has_settings = |id: &str| {
        has(settings::KIND) && (changed.ids.is_empty() || changed.ids.iter().any(|one| one == id))
    };
    if has_settings(Zoom::ID) {
        zoom::on_new_rules(&pages().await?).await?;
    }
    let is_for_all = has_settings(OnPage::ID);
    if !(is_for_all || has(Note::KIND) || has(Source::KIND)) {
        return Ok(());
    }
    let mut touched = Vec::new();
    for id in changed.ids.iter().take(MOST_FOLLOWED).filter(|_| has(Note::KIND)) {
        let note = store::get_even_trashed::<Note>(id).await.ok().flatten();
        touched.extend(note.and_then(|note| page_key(&note.data.url?)));
    }
    for tab in pages().await? {
        if is_for_all {
            catch_up(tab);
        } else if tab.active || page_key(&tab.url).is_some_and(|key| touched.contains(&key)) {
            refresh_soon(tab);
        }
    }
    Ok(())
}

async fn refresh(tab: &Tab) -> Result<()> {
    if page_key(&tab.url).is_none()
        || scripting::tell::<bool>(tab.id, &ToReader::Refresh).await == Ok(true)
    {
        return Ok(());
    }
    let is_needed = store::source_at(&tab.url).await?.is_some()
        || (store::notes_on(Some(&tab.url), None).await?.iter())
            .any(|note| note.data.highlight.is_some());
    if is_needed {
        let _closed_or_off_limits = add_reader(tab).await;
    }
    Ok(())
}

async fn update_cite_button(tab: &Tab) -> Result<()> {
    if CiteForm::for_editor(&tab.url).is_some() {
        let is_shown = store::settings::<OnPage>().await?.has_cite_button;
        let _closed_meanwhile = scripting::run::<()>(tab.id, "cite-button").await;
        let _likewise = scripting::tell::<()>(tab.id, &ToReader::CiteButton { is_shown }).await;
    }
    Ok(())
}

async fn add_reader(tab: &Tab) -> Result<()> {
    scripting::add_style_sheet(tab.id, "highlights").await?;
    Ok(scripting::run(tab.id, "reader").await?)
}

async fn pages() -> Result<Vec<Tab>> {
    let mut tabs = tabs::all().await?;
    tabs.retain(|tab| tab.status != "unloaded" && page_key(&tab.url).is_some());
    Ok(tabs)
}
