//! The source is committed first. Its text, its DOI's record and its PDF follow once the user has been told.

use sidenote_browser::{Error, Result, call, clock, http, log_error, store};
use sidenote_messages::capture::{Capture, SaveListed};
use sidenote_messages::files::Pdfs;
use sidenote_messages::store::{AddPage, AddSources, Added, IfKnown};
use sidenote_model::source::Article;
use sidenote_model::{Id, Source};
use wasm_bindgen_futures::spawn_local;

use crate::pdf;
use crate::snapshot::Snapshot;

pub async fn source(source: Source, known: IfKnown) -> Result<Added> {
    let added = call(AddSources { sources: vec![source], known }).await?.pop();
    added.ok_or_else(|| Error::new("The source could not be stored."))
}

pub async fn page(snapshot: Snapshot, known: IfKnown) -> Result<Added> {
    if let Some(pdf) = &snapshot.pdf {
        return pdf.save(known).await;
    }
    let fetches_pdf = store::settings::<Pdfs>().await?.downloads_on_saving;
    read_page(snapshot.content().into_source()?, snapshot, known, fetches_pdf).await
}

pub async fn read_page(
    source: Source,
    snapshot: Snapshot,
    known: IfKnown,
    fetches_pdf: bool,
) -> Result<Added> {
    let pdf_url = source.pdf_url.clone().filter(|_| fetches_pdf);
    let added = call(AddPage { source, url: snapshot.url.clone(), known }).await?;
    let saved = added.clone();
    spawn_local(async move {
        clock::sleep(200).await;
        log_error(keep_text(&saved.record.id, &snapshot).await);
        let id = saved.record.id.clone();
        log_error(complete(saved).await);
        if let Some(url) = pdf_url {
            log_error(pdf::download::after_saving(&id, url, &snapshot.url).await);
        }
    });
    Ok(added)
}

pub async fn listed(SaveListed { sources }: SaveListed) -> Result<Vec<Added>> {
    let added = call(AddSources { sources, known: IfKnown::Keep }).await?;
    let new: Vec<_> = added.iter().filter(|added| added.is_new).cloned().collect();
    spawn_local(async move {
        for added in new {
            log_error(complete(added).await);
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
async fn complete(Added { record, is_new }: Added) -> Result<()> {
    let is_wanted = store::settings::<Capture>().await?.completes_from_doi;
    let Some(doi) = record.data.item.text("DOI").filter(|_| is_wanted) else { return Ok(()) };
    let mut found = sidenote_services::doi::look_up(&http::client(), &doi).await?;
    let Some(current) = store::get::<Source>(&record.id).await? else { return Ok(()) };
    found.0.retain(|field, _| !current.data.edited.contains(field));
    let edit = sidenote_library::revise::Edit::changing(&current, |source| {
        // Lists of results cut the authors short. Any later list may be the user's own.
        if current.rev == 1
            && is_new
            && found.names("author").len() > source.item.names("author").len()
        {
            source.item.set("author", None);
        }
        source.item.fill_from(found);
    });
    store::write(vec![edit]).await
}
