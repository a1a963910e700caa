//! Reading and saving a tab.

use sidenote_browser::{Result, chrome, store};
use sidenote_library::commands::is_known_page;
use sidenote_messages::capture::{AutoCapture, PageContent, ReadReferences, ReadTab, SaveTab};
use sidenote_messages::files::Pdfs;
use sidenote_messages::store::{Added, IfKnown};
use sidenote_model::Reference;

use crate::saving;
use crate::snapshot::Snapshot;

pub async fn read(ReadTab { tab_id }: ReadTab) -> Result<PageContent> {
    Ok(match Snapshot::of(tab_id).await {
        Ok(Snapshot { pdf: Some(pdf), .. }) => PageContent::Source(pdf.read().await.into()),
        Ok(snapshot) => snapshot.content(),
        Err(error) => PageContent::Unreadable(error.0),
    })
}

pub async fn save(SaveTab { tab_id }: SaveTab) -> Result<Added> {
    saving::page(Snapshot::of(tab_id).await?, IfKnown::Refresh).await
}

pub async fn save_unasked(AutoCapture { tab_id }: AutoCapture) -> Result<()> {
    let is_private = chrome::tabs::get(tab_id).await?.incognito;
    let Some(snapshot) =
        Snapshot::of_page(tab_id).await.ok().filter(|snapshot| !is_private && snapshot.is_html())
    else {
        return Ok(());
    };
    let PageContent::Source(source) = snapshot.content() else { return Ok(()) };
    let kinds = [
        "article",
        "article-journal",
        "paper-conference",
        "chapter",
        "book",
        "thesis",
        "report",
        "dataset",
    ];
    // A journal's home page has its tags too, but nobody wrote it.
    if !kinds.contains(&source.item.csl_type()) || source.item.creators().is_empty() {
        return Ok(());
    }
    // What the user threw away must not come back by itself.
    if is_known_page(&mut store::look_up().await?, &source, &snapshot.url).await? {
        return Ok(());
    }
    let fetches_pdf = store::settings::<Pdfs>().await?.downloads_on_automatic_capture;
    saving::read_page(*source, snapshot, IfKnown::Keep, fetches_pdf).await.map(drop)
}

pub async fn references(ReadReferences { tab_id }: ReadReferences) -> Result<Vec<Reference>> {
    Ok(Snapshot::of(tab_id).await?.page().references())
}
