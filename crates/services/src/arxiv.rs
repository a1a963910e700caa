//! arXiv's Atom API.

use sidenote_model::identifier::{self, without_version};
use sidenote_model::{Date, Item, Name};

use crate::xml::Element;
use crate::{Client, Failure, Request, Result, Service, Transport, doi};

const SERVICE: Service = Service { name: "arXiv", interval: 3000 };

/// An answer for each id, from one request. When arXiv refuses, its DOIs stand in.
pub async fn look_up(client: &Client<impl Transport>, ids: &[&str]) -> Vec<Result<Item>> {
    let request = Request::get("https://export.arxiv.org/api/query")
        .query("id_list", &ids.join(","))
        .query("max_results", &ids.len().to_string());
    let feed = client.send(SERVICE, &request).await.and_then(|response| {
        Element::parse(&response.text()).ok_or(Failure::Unreadable(SERVICE.name))
    });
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
