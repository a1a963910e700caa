//! Semantic Scholar's Graph API. The key may be empty.

use serde_json::Value;
use sidenote_model::listed::Found;
use sidenote_model::{Date, Item, Listed, Name};

use crate::found::{PAGE, each, listed, string};
use crate::http::encode_path;
use crate::{Client, Failure, Request, Result, Service, Transport, arxiv};

const SERVICE: Service = Service { name: "Semantic Scholar", interval: 1000 };
const FIELDS: &str = "title,abstract,authors,year,publicationDate,venue,journal,externalIds,citationCount,openAccessPdf,publicationTypes,url";

pub async fn search(
    client: &Client<impl Transport>,
    key: &str,
    query: &str,
    page: usize,
) -> Result<Found> {
    // A hyphen matches nothing.
    let request = request("search", key, page).query("query", &query.replace('-', " "));
    let answer: Value = client.send(SERVICE, &request).await?.json(SERVICE)?;
    Ok(Found {
        works: each(&answer["data"]).filter_map(paper).collect(),
        has_more: answer["next"].is_number() && (page + 2) * PAGE <= 1000,
    })
}

/// The works that cite `item`, or else those that it cites.
pub async fn related(
    client: &Client<impl Transport>,
    key: &str,
    item: &Item,
    citing: bool,
    page: usize,
) -> Result<Found> {
    let id = arxiv::id_of(item)
        .map(|id| format!("ARXIV:{id}"))
        .or_else(|| item.text("DOI").map(|doi| format!("DOI:{}", encode_path(&doi))))
        .or_else(|| item.text("PMID").map(|pmid| format!("PMID:{}", encode_path(&pmid))))
        .ok_or(Failure::NotFound(SERVICE.name))?;
    let (path, side) =
        if citing { ("citations", "citingPaper") } else { ("references", "citedPaper") };
    let answer: Value =
        client.send(SERVICE, &request(&format!("{id}/{path}"), key, page)).await?.json(SERVICE)?;
    if answer["data"].is_null() {
        return Err(Failure::Other("The publisher has withheld this list.".into()));
    }
    Ok(Found {
        works: each(&answer["data"]).filter_map(|link| paper(&link[side])).collect(),
        has_more: answer["next"].is_number(),
    })
}

pub fn paper(paper: &Value) -> Option<Listed> {
    let is_talk = each(&paper["publicationTypes"]).any(|kind| kind == "Conference");
    let mut item = Item::new(if is_talk { "paper-conference" } else { "article-journal" });
    #[rustfmt::skip]
    let fields = [
        ("title", "/title"), ("abstract", "/abstract"), ("container-title", "/venue"), ("container-title", "/journal/name"),
        ("volume", "/journal/volume"), ("page", "/journal/pages"), ("DOI", "/externalIds/DOI"), ("PMID", "/externalIds/PubMed"),
    ];
    for (field, path) in fields {
        paper.pointer(path).and_then(Value::as_str).inspect(|text| item.set_text(field, text));
    }
    item.text("title")?;
    let authors: Vec<_> =
        each(&paper["authors"]).filter_map(|author| Name::parse(string(&author["name"]))).collect();
    item.set_names("author", &authors);
    let year = || Some(Date::new(paper["year"].as_i64()?.try_into().ok()?, None, None));
    item.set_date("issued", Date::from_iso(string(&paper["publicationDate"])).or_else(year));
    let doi = item.text("DOI");
    match paper["externalIds"]["ArXiv"].as_str() {
        Some(id) if doi.as_ref().is_none_or(|doi| doi.starts_with("10.48550/")) => {
            item.0.retain(|field, _| {
                !["container-title", "volume", "page"].contains(&field.as_str())
            });
            item = arxiv::identified(item, id);
        }
        _ if doi.is_none() => item.set_text("URL", string(&paper["url"])),
        _ => {}
    }
    Some(listed(item, &paper["citationCount"], &paper["openAccessPdf"]["url"]))
}

fn request(path: &str, key: &str, page: usize) -> Request {
    let request = Request::get(format!("https://api.semanticscholar.org/graph/v1/paper/{path}"))
        .query("fields", FIELDS)
        .query("offset", &(page * PAGE).to_string())
        .query("limit", &PAGE.to_string());
    if key.is_empty() { request } else { request.token("x-api-key", key) }
}
