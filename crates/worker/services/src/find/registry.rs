//! The registry's record of a work, by its identifier or by its title, author and year.

use sidenote_browser::{Error, http};
use sidenote_library::works::{Agreement, as_reference};
use sidenote_model::identifier::Identifier;
use sidenote_model::{Item, Reference};
use sidenote_services::crossref::{self, Registered};
use sidenote_services::{Failure, Result, arxiv, doi, pubmed};

pub enum Match {
    Found(Registered),
    /// With a work of that title, if there is one by another author or of another year.
    None {
        nearest: Option<Item>,
    },
}

/// An item that holds only the identifier which a reference states, if it states one.
pub fn stated_in(Reference { text, doi }: &Reference) -> Item {
    let lines = format!(
        "{}\n{}",
        doi.as_deref().unwrap_or_default(),
        sidenote_library::reference_list::without_number(text).replace('\n', " ")
    );
    let mut item = Item::default();
    // The first DOI wins, even over an arXiv id: it names the published version.
    for identifier in Identifier::parse_all(&lines).0.into_iter().rev() {
        match identifier {
            Identifier::Doi(doi) => item.set_text("DOI", &doi),
            Identifier::Arxiv(id) if item.text("DOI").is_none() => {
                item = arxiv::identified(item, &id)
            }
            Identifier::Pmid(id) => item.set_text("PMID", &id),
            _ => {}
        }
    }
    item
}

pub fn has_identifier(item: &Item) -> bool {
    item.text("DOI").or(item.text("PMID")).or(arxiv::id_of(item)).is_some()
}

/// `None` when the item has no identifier, or no registry knows it.
pub async fn by_identifier(item: &Item) -> Result<Option<Registered>> {
    let found = match (arxiv::id_of(item), item.text("DOI"), item.text("PMID")) {
        (Some(id), ..) => preprint(&id).await,
        (_, Some(doi), _) => by_doi(doi.trim()).await,
        (.., Some(pmid)) => by_pmid(pmid.trim()).await,
        _ => return Ok(None),
    };
    match found {
        Err(Failure::NotFound(_)) => Ok(None),
        found => found.map(Some),
    }
}

/// Crossref answers any query, so a result counts only if title, author and year all agree.
pub async fn by_text(reference: &str) -> Result<Match> {
    let query: String = reference.chars().take(500).collect();
    let mut candidates = crossref::candidates(&http::client(), &query).await?;
    candidates.retain(|work| Agreement::between(reference, &work.item).title);
    // The published version stands for its preprint.
    candidates.sort_by_key(|work| work.item.csl_type() == "article");
    Ok(
        match candidates
            .iter()
            .position(|work| Agreement::between(reference, &work.item).is_whole())
        {
            Some(place) => Match::Found(candidates.swap_remove(place)),
            None => Match::None { nearest: candidates.into_iter().next().map(|work| work.item) },
        },
    )
}

/// The item, with the DOI that Crossref has for it if it had no identifier.
pub async fn with_identifier(mut item: Item) -> sidenote_browser::Result<Item> {
    if has_identifier(&item) {
        return Ok(item);
    }
    let Match::Found(found) = by_text(&as_reference(&item)).await? else {
        return Err(Error::new(
            "This source has no DOI, and Crossref has no work with its title, author and year.",
        ));
    };
    item.set("DOI", found.item.0.get("DOI").cloned());
    Ok(item)
}

pub async fn by_doi(doi: &str) -> Result<Registered> {
    let client = http::client();
    match crossref::look_up(&client, doi).await {
        // It may be another agency's, such as DataCite's.
        Err(Failure::NotFound(_)) => doi::look_up(&client, doi).await.map(Registered::from),
        found => found,
    }
}

async fn preprint(id: &str) -> Result<Registered> {
    let (item, published_as) = arxiv::with_published(&http::client(), id).await?;
    Ok(Registered { published_as, ..item.into() })
}

async fn by_pmid(pmid: &str) -> Result<Registered> {
    let item = pubmed::look_up(&http::client(), &[pmid])
        .await
        .pop()
        .ok_or(Failure::NotFound("PubMed"))??;
    let Some(doi) = item.text("DOI") else { return Ok(item.into()) };
    match by_doi(&doi).await {
        Err(Failure::NotFound(_)) => Ok(item.into()),
        found => found.map(|mut found| {
            found.item.set_text("PMID", pmid);
            found
        }),
    }
}
