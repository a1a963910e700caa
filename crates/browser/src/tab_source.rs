//! Which source a tab shows, and what is selected in it, for web pages and PDFs alike.

use sidenote_library::commands::{source_of_pdf, source_with_file};
use sidenote_library::page_number::locator;
use sidenote_messages::Result;
use sidenote_messages::capture::{PageContent, ReadTab, SaveTab};
use sidenote_messages::event::Tab;
use sidenote_messages::pdf_reader::{OpenPdf, ToPdfReader};
use sidenote_model::note::Highlight;
use sidenote_model::{Record, Source};

use crate::chrome::{pdf_reader, scripting};
use crate::{call, store};

pub enum TabSource {
    Saved(Box<Record<Source>>),
    Unsaved(PageContent),
}

/// Without reading the page.
pub async fn known(tab: &Tab) -> Result<Option<Record<Source>>> {
    known_by(tab, pdf_reader::open_file(tab.id).await.as_ref()).await
}

/// One address can serve many PDFs, so a PDF is known by its content.
async fn known_by(tab: &Tab, pdf: Option<&OpenPdf>) -> Result<Option<Record<Source>>> {
    let Some(pdf) = pdf else { return store::source_at(&tab.url).await };
    Ok(source_with_file(&mut store::look_up().await?, &pdf.hash, pdf.source.as_deref()).await?)
}

pub async fn identify(tab: &Tab) -> Result<TabSource> {
    let pdf = pdf_reader::open_file(tab.id).await;
    if let Some(known) = known_by(tab, pdf.as_ref()).await? {
        return Ok(TabSource::Saved(known.into()));
    }
    let content = call(ReadTab { tab_id: tab.id }).await;
    let content = content.unwrap_or_else(|error| PageContent::Unreadable(error.0));
    let same = match (&content, pdf) {
        (PageContent::Source(source), Some(pdf)) => {
            let url = pdf.url.unwrap_or_default();
            source_of_pdf(&mut store::look_up().await?, source, &url).await?.filter(Record::is_live)
        }
        (PageContent::Source(source) | PageContent::Listing { page: Some(source), .. }, None) => {
            store::source_of_page(source, &tab.url).await?
        }
        _ => None,
    };
    Ok(same.map_or(TabSource::Unsaved(content), |same| TabSource::Saved(same.into())))
}

pub async fn selection(tab_id: i32) -> Option<Highlight> {
    match pdf_reader::ask(tab_id, &ToPdfReader::Selection).await {
        Some(in_pdf) => Some(in_pdf),
        None => scripting::run(tab_id, "selection").await.ok().flatten(),
    }
}

/// Saves what a passage from this tab is to cite: its source, and a PDF itself.
/// A passage in a PDF gains its printed page.
pub async fn save_for_quoting(tab: &Tab, passage: &mut Highlight) -> Result<Record<Source>> {
    let known = if passage.pdf.is_none() { store::source_at(&tab.url).await? } else { None };
    let source = match known {
        Some(known) => known,
        None => call(SaveTab { tab_id: tab.id }).await?.record,
    };
    if let Some(place) = &mut passage.pdf {
        let mut library = store::look_up().await?;
        let file = library.attachment(&place.file, Some(&source.id)).await?;
        let file = file.filter(|file| file.data.source == source.id);
        let file =
            file.ok_or_else(|| crate::Error::new("The tab has moved on to another file."))?;
        place.printed_page = locator(&library.printed_pages(&file.data).await?, &place.areas);
    }
    Ok(source)
}
