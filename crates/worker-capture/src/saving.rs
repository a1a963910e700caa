//! The source is committed first. Its text and its DOI's record follow once the user has been told.

use sidenote_browser::{Error, Result, call, clock, http, log_error, store};
use sidenote_messages::capture::{Capture, SaveListed};
use sidenote_messages::store::{AddSources, Added, IfKnown};
use sidenote_model::source::Article;
use sidenote_model::{Id, Record, Source};
use wasm_bindgen_futures::spawn_local;

use crate::pdf;
use crate::snapshot::Snapshot;

pub async fn source(source: Source, known: IfKnown) -> Result<Added> {
    let added = call(AddSources { sources: vec![source], known }).await?.pop();
    added.ok_or_else(|| Error::new("The source could not be stored."))
}

pub async fn page(snapshot: Snapshot, known: IfKnown) -> Result<Added> {
    if !snapshot.is_pdf() {
        return read_page(snapshot.content().into_source()?, snapshot, known).await;
    }
    match pdf::identify(&snapshot.url).await {
        pdf::Identity::Found(found) => source(found, known).await,
        // A guess must not overwrite a record that came from a better place.
        pdf::Identity::Guessed(guess) => source(guess, IfKnown::Keep).await,
    }
}

pub async fn read_page(read: Source, snapshot: Snapshot, known: IfKnown) -> Result<Added> {
    let added = source(read, known).await?;
    let record = added.record.clone();
    spawn_local(async move {
        clock::sleep(200).await;
        log_error(keep_text(&record.id, &snapshot).await);
        log_error(complete(&record).await);
    });
    Ok(added)
}

pub async fn listed(SaveListed { sources }: SaveListed) -> Result<Vec<Added>> {
    let added = call(AddSources { sources, known: IfKnown::Keep }).await?;
    let new: Vec<_> =
        added.iter().filter(|added| added.is_new).map(|added| added.record.clone()).collect();
    spawn_local(async move {
        for record in new {
            log_error(complete(&record).await);
        }
    });
    Ok(added)
}

async fn keep_text(id: &Id, snapshot: &Snapshot) -> Result<()> {
    let markdown = snapshot.page().into_markdown();
    store::update::<Article>(id, |article| {
        // A paywall or an abstract page must not replace the full text.
        if markdown.len() * 2 > article.markdown.len() {
            article.markdown = markdown;
        }
    })
    .await
}

/// Fills the fields that the page lacked, if the user has switched that on.
async fn complete(record: &Record<Source>) -> Result<()> {
    let is_wanted = store::settings::<Capture>().await?.completes_from_doi;
    let Some(doi) = record.data.item.text("DOI").filter(|_| is_wanted) else { return Ok(()) };
    let mut found = sidenote_services::doi::look_up(&http::client(), &doi).await?;
    let Some(current) = store::get::<Source>(&record.id).await? else { return Ok(()) };
    found.0.retain(|field, _| !current.data.edited.contains(field));
    let edit = sidenote_library::revise::Edit::changing(&current, |source| {
        // Lists of results cut the authors short.
        if found.names("author").len() > source.item.names("author").len() {
            source.item.set("author", None);
        }
        source.item.fill_from(found);
    });
    store::write(vec![edit]).await
}
