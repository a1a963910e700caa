//! Adding by DOI, arXiv id, PMID, ISBN or address.

use sidenote_browser::{Error, Result, http, store};
use sidenote_messages::capture::AddByIdentifier;
use sidenote_messages::store::{Added, IfKnown};
use sidenote_model::identifier::Identifier;
use sidenote_model::{Item, Record, Source};
use sidenote_services::{arxiv, doi, open_library, pubmed};

use crate::saving;
use crate::snapshot::Snapshot;

pub async fn add(AddByIdentifier { identifiers }: AddByIdentifier) -> Result<Vec<Result<Added>>> {
    let mut wanted = Vec::new();
    for text in &identifiers {
        let identifier = Identifier::parse(text)
            .ok_or_else(|| Error(format!("“{text}” is not an identifier.")))?;
        wanted.push((saved(&identifier).await?, identifier));
    }
    // These two services take a list, and make a caller wait between requests.
    let (mut preprints, mut pmids) = (Vec::new(), Vec::new());
    for (_, identifier) in wanted.iter().filter(|(saved, _)| saved.is_none()) {
        match identifier {
            Identifier::Arxiv(id) => preprints.push(id.as_str()),
            Identifier::Pmid(id) => pmids.push(id.as_str()),
            _ => {}
        }
    }
    let client = http::client();
    let mut preprints =
        if preprints.is_empty() { Vec::new() } else { arxiv::look_up(&client, &preprints).await }
            .into_iter();
    let mut articles =
        if pmids.is_empty() { Vec::new() } else { pubmed::look_up(&client, &pmids).await }
            .into_iter();

    let mut outcomes = Vec::new();
    for (saved, identifier) in wanted {
        outcomes.push(match (saved, identifier) {
            (Some(record), _) => Ok(Added { record, is_new: false }),
            (_, Identifier::Arxiv(_)) => keep(preprints.next()).await,
            (_, Identifier::Pmid(_)) => keep(articles.next()).await,
            (_, Identifier::Doi(doi)) => keep(Some(doi::look_up(&client, &doi).await)).await,
            (_, Identifier::Isbn(isbn)) => {
                keep(Some(open_library::look_up(&client, &isbn).await)).await
            }
            (_, Identifier::Url(url)) => {
                async { saving::page(Snapshot::fetch(&url).await?, IfKnown::Keep).await }.await
            }
        });
    }
    Ok(outcomes)
}

async fn keep(found: Option<sidenote_services::Result<Item>>) -> Result<Added> {
    let item = found.ok_or_else(|| Error::new("The service gave no answer."))??;
    saving::source(Source { item, ..Source::default() }, IfKnown::Keep).await
}

/// The library's record, for which no service needs to be asked.
async fn saved(identifier: &Identifier) -> Result<Option<Record<Source>>> {
    let mut item = Item::new("book");
    match identifier {
        Identifier::Doi(doi) => item.set_text("DOI", doi),
        Identifier::Arxiv(id) => item = arxiv::identified(item, id),
        Identifier::Pmid(id) => item.set_text("PMID", id),
        Identifier::Isbn(isbn) => item.set_text("ISBN", isbn),
        Identifier::Url(url) => return store::source_at(url).await,
    }
    store::source_like(&Source { item, ..Source::default() }).await
}
