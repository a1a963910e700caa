//! Crossref's search.

use serde_json::Value;
use sidenote_model::Item;

use crate::{Client, Request, Result, Service, Transport, doi};

const SEARCH: Service = Service { name: "Crossref", interval: 1000 };

/// The best matches for a citation. There are always some, whether or not the work exists.
pub async fn search(client: &Client<impl Transport>, citation: &str) -> Result<Vec<Item>> {
    let request = Request::get("https://api.crossref.org/works")
        .query("query.bibliographic", citation)
        .query("rows", "5");
    let found: Value = client.send(SEARCH, &request).await?.json(SEARCH)?;
    Ok(found["message"]["items"]
        .as_array()
        .into_iter()
        .flatten()
        .filter_map(doi::normalise)
        .collect())
}

/// The work with just this title, whose first author `context` names.
pub async fn by_title(
    client: &Client<impl Transport>,
    title: &str,
    context: &str,
) -> Result<Option<Item>> {
    let letters = |text: &str| text.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
    let is_named = |item: &Item| {
        item.creators()
            .first()
            .is_none_or(|name| letters(context).contains(&letters(&name.short())))
    };
    Ok(search(client, title)
        .await?
        .into_iter()
        .find(|item| letters(&item.plain_title()) == letters(title) && is_named(item)))
}
