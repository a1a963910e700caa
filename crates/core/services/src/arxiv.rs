//! arXiv's Atom API.

use sidenote_model::identifier::{self, without_version};
use sidenote_model::listed::Found;
use sidenote_model::{Date, Item, Listed, Name, Source};

use crate::found::{PAGE, has_more};
use crate::xml::Element;
use crate::{Client, Failure, Request, Result, Service, Transport, doi};

const SERVICE: Service = Service { name: "arXiv", interval: 3000 };

/// An answer for each id, from one request. When arXiv refuses, its DOIs stand in.
pub async fn look_up(client: &Client<impl Transport>, ids: &[&str]) -> Vec<Result<Item>> {
    let request = Request::get("https://export.arxiv.org/api/query")
        .query("id_list", &ids.join(","))
        .query("max_results", &ids.len().to_string());
    let feed = feed(client, &request).await;
    let mut items = Vec::new();
    for id in ids {
        let item = match &feed {
            Ok(feed) => feed
                .all("feed/entry")
                .into_iter()
                .find(|entry| is_about(entry, id))
                .map(entry)
                .ok_or(Failure::NotFound(SERVICE.name)),
            Err(failure) => doi::look_up(client, &doi_of(id)).await.map_err(|_| failure.clone()),
        };
        items.push(item.map(|item| identified(item, id)));
    }
    items
}

pub async fn search(client: &Client<impl Transport>, query: &str, page: usize) -> Result<Found> {
    // Bare words only: quotes, brackets and colons are arXiv's own syntax.
    let words = query.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let terms: Vec<_> = words.take(30).map(|word| format!("all:{}", word.to_lowercase())).collect();
    if terms.is_empty() {
        return Ok(Found::default());
    }
    let request = Request::get("https://export.arxiv.org/api/query")
        .query("search_query", &terms.join(" AND "))
        .query("start", &(page * PAGE).to_string())
        .query("max_results", &PAGE.to_string());
    let result = |found: &Element| {
        let id = identifier::arxiv(&found.text_at("id"))?;
        let source = Source {
            item: identified(entry(found), &id),
            pdf_url: Some(pdf_of(&id)),
            ..Source::default()
        };
        Some(Listed { source, cited_by: None })
    };
    // A page in mid-result can come back empty, and whole on a second try.
    for _ in 0..2 {
        let feed = feed(client, &request).await?;
        let total = feed.text_at("feed/totalResults").parse().ok();
        let works: Vec<_> = feed.all("feed/entry").into_iter().filter_map(result).collect();
        if !works.is_empty() || page == 0 || !has_more(total, page - 1) {
            return Ok(Found { has_more: !works.is_empty() && has_more(total, page), works });
        }
    }
    Err(Failure::Unreadable(SERVICE.name))
}

/// The preprint, with the DOI of its published version if its authors gave one.
pub async fn with_published(
    client: &Client<impl Transport>,
    id: &str,
) -> Result<(Item, Option<String>)> {
    let feed = match feed(
        client,
        &Request::get("https://export.arxiv.org/api/query").query("id_list", id),
    )
    .await
    {
        Ok(feed) => feed,
        Err(failure) => {
            return Ok((
                identified(doi::look_up(client, &doi_of(id)).await.map_err(|_| failure)?, id),
                None,
            ));
        }
    };
    let found = feed.all("feed/entry").into_iter().find(|entry| is_about(entry, id));
    let found = found.ok_or(Failure::NotFound(SERVICE.name))?;
    Ok((identified(entry(found), id), identifier::doi(&found.text_at("doi"))))
}

/// The arXiv id of an item that is a preprint there, without its version.
pub fn id_of(item: &Item) -> Option<String> {
    let id = match item.text("DOI") {
        Some(doi) => doi.to_lowercase().strip_prefix("10.48550/arxiv.")?.to_owned(),
        None => identifier::arxiv(&item.text("URL").filter(|url| url.contains("arxiv.org/"))?)?,
    };
    Some(without_version(&id).into())
}

pub fn pdf_of(id: &str) -> String {
    format!("https://arxiv.org/pdf/{id}")
}

async fn feed(client: &Client<impl Transport>, request: &Request) -> Result<Element> {
    Element::parse(&client.send(SERVICE, request).await?.text())
        .ok_or(Failure::Unreadable(SERVICE.name))
}

/// `item` with all that the id alone tells.
pub fn identified(mut item: Item, id: &str) -> Item {
    let (number, url) =
        (format!("arXiv:{}", without_version(id)), format!("https://arxiv.org/abs/{id}"));
    let fields = [
        ("type", "article"),
        ("genre", "Preprint"),
        ("publisher", "arXiv"),
        ("number", &number),
        ("DOI", &doi_of(id)),
        ("URL", &url),
    ];
    fields.into_iter().for_each(|(field, value)| item.set_text(field, value));
    item
}

fn doi_of(id: &str) -> String {
    format!("10.48550/arXiv.{}", without_version(id))
}

/// An unknown id is left out, and an error comes as an entry, so position tells nothing.
fn is_about(entry: &Element, id: &str) -> bool {
    identifier::arxiv(&entry.text_at("id"))
        .is_some_and(|own| without_version(&own) == without_version(id))
}

fn entry(entry: &Element) -> Item {
    let mut item = Item::default();
    item.set_text("title", &entry.text_at("title"));
    item.set_text("abstract", &entry.text_at("summary"));
    item.set_date("issued", Date::parse(&entry.text_at("published")));
    item.set_names(
        "author",
        &entry
            .all("author/name")
            .iter()
            .filter_map(|name| Name::parse(&name.text()))
            .collect::<Vec<_>>(),
    );
    item
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::http::tests::{client, run};

    #[test]
    fn entries_are_matched_by_id() {
        let feed = "<feed><entry><id>http://arxiv.org/abs/2101.00002v3</id><title>Eel\n  gates</title></entry></feed>";
        let items = run(look_up(&client(&[(200, "", feed)]), &["2101.00001", "2101.00002"]));
        assert_eq!(items[0], Err(Failure::NotFound("arXiv")));
        assert_eq!(items[1].as_ref().unwrap().plain_title(), "Eel gates");
    }

    #[test]
    fn the_doi_stands_in_when_arxiv_refuses() {
        let items = run(look_up(
            &client(&[(406, "", ""), (200, "", r#"{"title":"Eels"}"#)]),
            &["2101.00001v2"],
        ));
        assert_eq!(items[0].as_ref().unwrap().text("DOI").unwrap(), "10.48550/arXiv.2101.00001");
    }
}
