//! Saving search results and references, and trading a preprint for its published version.

use sidenote_browser::{Error, Result, call, http, store};
use sidenote_library::revise::Edit;
use sidenote_library::works::{self, Agreement};
use sidenote_messages::find::{CompleteWork, SaveReference, SaveWork, UsePublished};
use sidenote_messages::store::{AddSources, Added, IfKnown};
use sidenote_model::{Record, Source};
use sidenote_services::crossref::Registered;
use sidenote_services::{arxiv, doi};

use super::registry::{self, Match};

pub async fn complete(CompleteWork { mut source }: CompleteWork) -> Result<Source> {
    if let Some(known) = store::source_like(&source).await? {
        return Ok(known.data);
    }
    // arXiv's own record is fuller than its DOI's, and the user's own in Zotero comes first.
    let is_complete = arxiv::id_of(&source.item).is_some() || source.zotero_key.is_some();
    let Some(doi) = source.item.text("DOI").filter(|_| !is_complete) else { return Ok(source) };
    // The search's record will do when the registry cannot be reached.
    if let Ok(mut item) = doi::look_up(&http::client(), &doi).await {
        item.fill_from(source.item);
        source.item = item;
    }
    Ok(source)
}

pub async fn save(SaveWork { source }: SaveWork) -> Result<Added> {
    add(complete(CompleteWork { source }).await?).await
}

pub async fn save_reference(SaveReference { reference }: SaveReference) -> Result<Added> {
    let stated = registry::by_identifier(&registry::stated_in(&reference)).await?;
    let is_meant = |work: &Registered| {
        works::is_bare(&reference.text)
            || Agreement::between(&reference.text, &work.item).matches_reference()
    };
    let work = match stated.filter(is_meant) {
        Some(work) => work,
        None => match registry::by_text(&reference.text).await? {
            Match::Found(work) => work,
            Match::None { .. } => {
                return Err(Error::new(
                    "Not saved: Crossref has no work with this title, author and year.",
                ));
            }
        },
    };
    add(Source { is_retracted: work.is_retracted(), item: work.item, ..Source::default() }).await
}

pub async fn use_published(UsePublished { id, doi }: UsePublished) -> Result<()> {
    let work = registry::by_doi(&doi).await?;
    let edit = Edit::changing(&saved(&id).await?, |source| {
        source.is_retracted = work.is_retracted();
        works::publish(source, work.item);
    });
    store::write(vec![edit]).await
}

pub async fn saved(id: &str) -> Result<Record<Source>> {
    store::get(id).await?.ok_or_else(|| Error::new("This source is no longer in the library."))
}

async fn add(source: Source) -> Result<Added> {
    let added = call(AddSources { sources: vec![source], known: IfKnown::Keep }).await?.pop();
    added.ok_or_else(|| Error::new("The source could not be stored."))
}
