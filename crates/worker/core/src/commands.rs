//! Shortcuts and context menu items. They work with the panel closed, so they report on the page.

use serde_json::json;
use sidenote_browser::chrome::{action, clipboard, pdf_reader, scripting, tabs};
use sidenote_browser::tab_source::{self, TabSource};
use sidenote_browser::{Error, Result, call, clock};
use sidenote_library::address::{page_key, without_secrets};
use sidenote_messages::capture::SaveTab;
use sidenote_messages::cite::FormatEntry;
use sidenote_messages::event::{Command, Tab};
use sidenote_messages::pdf_reader::ToPdfReader;
use sidenote_messages::reader::ChangeZoom;
use sidenote_messages::zoom::ZoomChange;
use sidenote_model::Note;
use sidenote_model::note::Highlight;

use crate::{badge, records, zoom};

pub async fn run(Command { name, tab, selection }: Command) -> Result<()> {
    if name == "open-dashboard" {
        return tabs::open_dashboard(None).await;
    }
    let Some(tab) = tab else { return Ok(()) };
    let outcome = match name.as_str() {
        "save-page" => save_page(&tab).await,
        "copy-citation" => copy_citation(&tab).await,
        "add-selection" => add_selection(&tab, selection.unwrap_or_default()).await,
        "cite-here" => match scripting::run::<()>(tab.id, "cite").await {
            Ok(()) => return Ok(()),
            Err(_) => {
                Err(Error::new("Chrome keeps extensions out of this page. Use the Cite screen."))
            }
        },
        "zoom-in" | "zoom-out" | "zoom-reset" => {
            let change = match name.as_str() {
                "zoom-in" => ZoomChange::In,
                "zoom-out" => ZoomChange::Out,
                _ => ZoomChange::Reset,
            };
            match zoom::change(ChangeZoom { tab_id: tab.id, change }).await {
                Ok(()) => return Ok(()),
                Err(error) => Err(error),
            }
        }
        _ => return Ok(()),
    };
    report(&tab, outcome).await
}

async fn save_page(tab: &Tab) -> Result<&'static str> {
    let added = call(SaveTab { tab_id: tab.id }).await?;
    Ok(if added.is_new { "Saved to Sidenote" } else { "Already in Sidenote" })
}

async fn copy_citation(tab: &Tab) -> Result<&'static str> {
    let source = match tab_source::identify(tab).await? {
        TabSource::Saved(saved) => saved.data,
        TabSource::Unsaved(content) => content.into_source()?,
    };
    let done = if source.is_retracted {
        "Citation copied. This work is retracted."
    } else {
        "Citation copied"
    };
    let entry = call(FormatEntry { source, style: None }).await?;
    clipboard::copy(&entry.text, Some(&entry.html)).await?;
    sidenote_browser::copied::keep("Citation", entry).await.map(|()| done)
}

async fn add_selection(tab: &Tab, selected_text: String) -> Result<&'static str> {
    // Chrome's own copy of the selection serves where no script runs: in its PDF viewer, or in a frame.
    let selected = tab_source::selection(tab.id).await;
    let mut highlight =
        selected.unwrap_or(Highlight { exact: selected_text, ..Highlight::default() });
    let source =
        tab_source::save_for_quoting(tab, &mut highlight).await.ok().map(|source| source.id);
    let url = page_key(&tab.url).map(|_| without_secrets(&tab.url));
    let note = Note { highlight: Some(highlight), source, url, ..Note::default() };
    records::create(&note).await.map(|_| "Added to notes")
}

async fn report(tab: &Tab, outcome: Result<&str>) -> Result<()> {
    let (text, failed) = outcome.map_or_else(|error| (error.0, true), |done| (done.into(), false));
    let for_reader = ToPdfReader::Toast { text: text.clone(), failed };
    if pdf_reader::ask(tab.id, &for_reader).await == Some(true) {
        return Ok(());
    }
    let toast = json!({ "Toast": { "text": text, "failed": failed } });
    if scripting::run::<()>(tab.id, "toast").await.is_ok()
        && scripting::tell::<()>(tab.id, &toast).await.is_ok()
    {
        return Ok(());
    }
    action::set_badge(tab.id, if failed { "!" } else { "✓" }).await?;
    action::set_title(tab.id, &text).await?;
    clock::sleep(if failed { 8000 } else { 2000 }).await;
    action::set_title(tab.id, "").await?;
    badge::update(tab).await
}
