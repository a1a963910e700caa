//! Finding papers, saving them, and checking them against the registries.

pub mod check;
pub mod copies;
mod registry;
pub mod saving;

use sidenote_browser::{Result, http};
use sidenote_messages::connections::Provider;
use sidenote_messages::find::{Index, ListRelated, Relation, SearchPapers};
use sidenote_model::listed::Found;
use sidenote_services::{Failure, arxiv, crossref, openalex, pubmed, semantic_scholar};

use crate::{connections, zotero_library};

pub async fn search(SearchPapers { index, query, page }: SearchPapers) -> Result<Found> {
    let client = http::client();
    Ok(match index {
        Index::SemanticScholar => {
            semantic_scholar::search(&client, &key(Provider::SemanticScholar).await?, &query, page)
                .await?
        }
        Index::Arxiv => arxiv::search(&client, &query, page).await?,
        Index::Crossref => crossref::find(&client, &query, page).await?,
        Index::PubMed => {
            pubmed::search(&client, &key(Provider::PubMed).await?, &query, page).await?
        }
        Index::OpenAlex => {
            openalex::search(&client, &key(Provider::OpenAlex).await?, &query, page).await?
        }
        Index::Zotero => zotero_library::search(&query, page).await?,
    })
}

/// From OpenAlex, or from Semantic Scholar where that has nothing.
pub async fn related(ListRelated { source, relation, page }: ListRelated) -> Result<Found> {
    let (client, citing) = (http::client(), relation == Relation::CitedBy);
    let item = registry::with_identifier(source.item).await?;
    let first =
        openalex::related(&client, &key(Provider::OpenAlex).await?, &item, citing, page).await;
    if first.as_ref().is_ok_and(|found| !found.works.is_empty()) {
        return Ok(first?);
    }
    match semantic_scholar::related(
        &client,
        &key(Provider::SemanticScholar).await?,
        &item,
        citing,
        page,
    )
    .await
    {
        Err(Failure::NotFound(_)) => Ok(first?),
        second => Ok(second?),
    }
}

/// Empty where the user has given none.
async fn key(provider: Provider) -> Result<String> {
    Ok(connections::get(provider).await?.unwrap_or_default().field("key").into())
}
