//! Fetching the PDF of a source that is in the library.

use sidenote_browser::blob::Blob;
use sidenote_browser::chrome::session;
use sidenote_browser::store::{self, changes};
use sidenote_browser::{Error, Result, call};
use sidenote_library::address::{is_web, site};
use sidenote_messages::files::{DOWNLOADS, Download, DownloadPdf};
use sidenote_messages::find::FindFreePdf;
use sidenote_model::Source;
use sidenote_model::address::parse;

use super::incoming::{Incoming, name_in_address};

pub async fn on_request(DownloadPdf { source }: DownloadPdf) -> Result<()> {
    let record = store::get::<Source>(&source).await?;
    let stored_from = store::files_of(&source).await?.into_iter().find_map(|file| file.data.url);
    run(&source, stored_from.or(record.and_then(|record| record.data.pdf_url))).await
}

/// A source that has had a file gets no other unasked. Nor may a page have Sidenote ask a machine
/// on the user's own network for one.
pub async fn after_saving(source: &str, url: String, page: &str) -> Result<()> {
    let is_public = parse(&url).is_some_and(|url| {
        url.domain().is_some_and(|name| {
            name.contains('.') && !name.ends_with(".localhost") && !name.ends_with(".local")
        })
    });
    let is_allowed = is_public || site(&url) == site(page);
    if is_allowed && store::look_up().await?.attachments_of(source).await?.is_empty() {
        let _shown_beside_the_source = run(source, Some(url)).await;
    }
    Ok(())
}

pub async fn report_failure(source: &str, error: Error) -> Result<()> {
    set_state(source, Some(Download::Failed(error.0))).await
}

async fn run(source: &str, url: Option<String>) -> Result<()> {
    set_state(source, Some(Download::Running)).await?;
    let outcome = async { fetch(source, url).await?.attach(source).await.map(drop) }.await;
    set_state(source, outcome.clone().err().map(|error| Download::Failed(error.0))).await?;
    outcome
}

async fn fetch(source: &str, url: Option<String>) -> Result<Incoming> {
    let refusal = match url.filter(|url| is_web(url)) {
        Some(url) => match fetch_from(&url).await {
            Ok(incoming) => return Ok(incoming),
            Err(error) => format!("{error} "),
        },
        None => String::new(),
    };
    let free = async {
        let mut incoming = fetch_from(&call(FindFreePdf { id: source.into() }).await?).await?;
        incoming.file.is_free_copy = true;
        Result::Ok(incoming)
    };
    free.await.map_err(|error| {
        Error(if refusal.contains(&error.0) { error.0 } else { refusal + &error.0 })
    })
}

async fn fetch_from(url: &str) -> Result<Incoming> {
    Incoming::examine(Blob::fetch_pdf(url).await?, &name_in_address(url), Some(url)).await
}

async fn set_state(source: &str, state: Option<Download>) -> Result<()> {
    session::set(&Download::key(source), &state).await?;
    changes::announce_topic(DOWNLOADS)
}
