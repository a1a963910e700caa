//! Legal free copies of a work.

use sidenote_browser::{Error, Result, http, store};
use sidenote_library::revise::Edit;
use sidenote_library::works::is_same;
use sidenote_messages::connections::Provider;
use sidenote_messages::find::FindPdf;
use sidenote_model::Item;
use sidenote_services::{Failure, arxiv, openalex, unpaywall};

use super::saving::saved;
use crate::connections;

pub async fn find(FindPdf { id }: FindPdf) -> Result<String> {
    let url = free_pdf(&saved(&id).await?.data.item).await?;
    store::write(vec![Edit::changing(&saved(&id).await?, |source| {
        source.pdf_url = Some(url.clone())
    })])
    .await?;
    Ok(url)
}

/// A service that fails does not stop the next from being asked.
async fn free_pdf(item: &Item) -> Result<String> {
    if let Some(id) = arxiv::id_of(item) {
        return Ok(arxiv::pdf_of(&id));
    }
    let (client, key) = (http::client(), super::key(Provider::OpenAlex).await?);
    let mut problems = String::new();
    let mut heard = |answer: sidenote_services::Result<Option<String>>| match answer {
        Ok(url) => url,
        Err(Failure::NotFound(_)) => None,
        Err(failure) => {
            problems += &format!(" {failure}");
            None
        }
    };
    let mut url = None;
    if let Some((connection, doi)) =
        connections::get(Provider::Unpaywall).await?.zip(item.text("DOI"))
    {
        url = heard(unpaywall::pdf(&client, connection.field("email"), &doi).await);
    }
    if url.is_none() {
        url = heard(
            openalex::look_up(&client, &key, item)
                .await
                .map(|record| openalex::work(&record)?.source.pdf_url),
        );
    }
    if url.is_none() && !item.creators().is_empty() {
        let found = arxiv::search(&client, &item.plain_title(), 0).await;
        url = heard(found.map(|found| {
            found.works.into_iter().find(|work| is_same(&work.source.item, item))?.source.pdf_url
        }));
    }
    url.ok_or_else(|| Error(format!("No free PDF was found.{problems}")))
}
