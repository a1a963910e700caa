//! OpenAlex. The key may be empty.

use serde_json::Value;
use sidenote_model::listed::Found;
use sidenote_model::{Date, Item, Listed, Name, identifier, markup};

use crate::found::{PAGE, each, has_more, listed, string};
use crate::http::encode_path;
use crate::{Client, Failure, Request, Result, Service, Transport};

const SERVICE: Service = Service { name: "OpenAlex", interval: 100 };
const FIELDS: &str = "id,doi,ids,title,type,publication_date,authorships,primary_location,best_oa_location,biblio,cited_by_count,is_retracted,abstract_inverted_index";

pub async fn search(
    client: &Client<impl Transport>,
    key: &str,
    query: &str,
    page: usize,
) -> Result<Found> {
    // These are operators there.
    list(client, request("", key).query("search", &query.replace(['?', '*', '|', '!'], " ")), page)
        .await
}

/// The whole record, for [`work`] to read.
pub async fn look_up(client: &Client<impl Transport>, key: &str, item: &Item) -> Result<Value> {
    let id = |field: &str| {
        Some(format!("/{}:{}", field.to_lowercase(), encode_path(&item.text(field)?)))
    };
    let path = id("DOI").or_else(|| id("PMID")).ok_or(Failure::NotFound(SERVICE.name))?;
    client.send(SERVICE, &request(&path, key)).await?.json(SERVICE)
}

/// The works that cite `item`, or else those that it cites.
pub async fn related(
    client: &Client<impl Transport>,
    key: &str,
    item: &Item,
    citing: bool,
    page: usize,
) -> Result<Found> {
    let record = look_up(client, key, item).await?;
    let short = |id: &Value| string(id).rsplit('/').next().unwrap_or_default().to_owned();
    if citing {
        let request = request("", key).query("filter", &format!("cites:{}", short(&record["id"])));
        return list(client, request.query("sort", "cited_by_count:desc"), page).await;
    }
    let all = each(&record["referenced_works"]);
    let total = all.len() as u64;
    let ids: Vec<_> = all.skip(page * PAGE).take(PAGE).map(short).collect();
    if ids.is_empty() {
        return Ok(Found::default());
    }
    let found =
        list(client, request("", key).query("filter", &format!("openalex:{}", ids.join("|"))), 0)
            .await?;
    Ok(Found { has_more: has_more(Some(total), page), ..found })
}

pub fn work(work: &Value) -> Option<Listed> {
    let mut item = Item::new(match string(&work["type"]) {
        "preprint" => "article",
        "book-chapter" => "chapter",
        "dissertation" => "thesis",
        kind @ ("book" | "dataset" | "report") => kind,
        _ => "article-journal",
    });
    let title = work["title"].as_str().or(work["display_name"].as_str())?;
    item.set_text("title", &markup::from_html(title));
    let (place, biblio) = (&work["primary_location"], &work["biblio"]);
    item.set_text("container-title", string(&place["source"]["display_name"]));
    item.set_text("volume", string(&biblio["volume"]));
    item.set_text("issue", string(&biblio["issue"]));
    let mut pages: Vec<_> =
        ["first_page", "last_page"].iter().filter_map(|end| biblio[end].as_str()).collect();
    pages.dedup();
    item.set_text("page", &pages.join("-"));
    match identifier::doi(string(&work["doi"])) {
        Some(doi) => item.set_text("DOI", &doi),
        None => {
            item.set_text("URL", place["landing_page_url"].as_str().unwrap_or(string(&work["id"])))
        }
    }
    item.set_text("PMID", string(&work["ids"]["pmid"]).rsplit('/').next().unwrap_or_default());
    item.set_text("abstract", &uninverted(&work["abstract_inverted_index"]));
    item.set_date("issued", Date::from_iso(string(&work["publication_date"])));
    let name = |authorship: &Value| Name::parse(string(&authorship["author"]["display_name"]));
    item.set_names("author", &each(&work["authorships"]).filter_map(name).collect::<Vec<_>>());
    let mut listed = listed(item, &work["cited_by_count"], &work["best_oa_location"]["pdf_url"]);
    listed.source.is_retracted = work["is_retracted"] == true;
    Some(listed)
}

fn uninverted(index: &Value) -> String {
    let mut words: Vec<_> = (index.as_object().into_iter().flatten())
        .flat_map(|(word, places)| each(places).map(move |place| (place.as_u64(), word.as_str())))
        .collect();
    words.sort_unstable();
    words.into_iter().map(|(_, word)| word).collect::<Vec<_>>().join(" ")
}

async fn list(client: &Client<impl Transport>, request: Request, page: usize) -> Result<Found> {
    let request = request
        .query("select", FIELDS)
        .query("per_page", &PAGE.to_string())
        .query("page", &(page + 1).to_string());
    let answer: Value = client.send(SERVICE, &request).await?.json(SERVICE)?;
    Ok(Found {
        works: each(&answer["results"]).filter_map(work).collect(),
        has_more: has_more(answer["meta"]["count"].as_u64().map(|count| count.min(10_000)), page),
    })
}

fn request(path: &str, key: &str) -> Request {
    let request = Request::get(format!("https://api.openalex.org/works{path}"));
    if key.is_empty() { request } else { request.query("api_key", key) }
}
