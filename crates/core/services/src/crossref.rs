//! Crossref's search, and its record of retractions and corrections.

use serde_json::Value;
use sidenote_model::listed::Found;
use sidenote_model::{Date, Item, identifier};

use crate::found::{PAGE, each, has_more, listed, string};
use crate::http::encode_path;
use crate::{Client, Failure, Request, Result, Service, Transport, doi};

const SEARCH: Service = Service { name: "Crossref", interval: 1000 };

/// The best matches for a citation. There are always some, whether or not the work exists.
pub async fn candidates(
    client: &Client<impl Transport>,
    citation: &str,
) -> Result<Vec<Registered>> {
    let request = Request::get("https://api.crossref.org/works")
        .query("query.bibliographic", citation)
        .query("rows", "5");
    Ok(each(&ask(client, SEARCH, &request).await?["items"]).filter_map(registered).collect())
}

/// The same, as bare items.
pub async fn search(client: &Client<impl Transport>, citation: &str) -> Result<Vec<Item>> {
    Ok(candidates(client, citation).await?.into_iter().map(|work| work.item).collect())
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

/// A later notice about a work.
#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub kind: NoticeKind,
    pub doi: String,
    pub date: Option<Date>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NoticeKind {
    Retraction,
    Concern,
    Correction,
}

/// A work, with what has happened to it since.
#[derive(Clone, Debug, Default)]
pub struct Registered {
    pub item: Item,
    /// `None` from a registry that records none.
    pub notices: Option<Vec<Notice>>,
    /// The DOI of a preprint's published version.
    pub published_as: Option<String>,
}

impl Registered {
    pub fn is_retracted(&self) -> bool {
        self.notices.iter().flatten().any(|notice| notice.kind == NoticeKind::Retraction)
    }
}

impl From<Item> for Registered {
    fn from(item: Item) -> Self {
        Self { item, ..Self::default() }
    }
}

pub async fn find(client: &Client<impl Transport>, query: &str, page: usize) -> Result<Found> {
    let request = Request::get("https://api.crossref.org/works")
        .query("query.bibliographic", query)
        .query("rows", &PAGE.to_string())
        .query("offset", &(page * PAGE).to_string());
    let answer = ask(client, SEARCH, &request).await?;
    let result = |work: &Value| {
        let registered = registered(work)?;
        let is_retracted = registered.is_retracted();
        let mut result = listed(registered.item, &work["is-referenced-by-count"], &Value::Null);
        result.source.is_retracted = is_retracted;
        Some(result)
    };
    let total = answer["total-results"].as_u64().map(|total| total.min(10_000));
    Ok(Found {
        works: each(&answer["items"]).filter_map(result).collect(),
        has_more: has_more(total, page),
    })
}

pub async fn look_up(client: &Client<impl Transport>, doi: &str) -> Result<Registered> {
    let service = Service { interval: 220, ..SEARCH };
    let request = Request::get(format!("https://api.crossref.org/works/{}", encode_path(doi)));
    registered(&ask(client, service, &request).await?).ok_or(Failure::Unreadable(service.name))
}

/// Only `updated-by` counts: `update-to` is on the notice, which is not itself retracted.
pub fn registered(work: &Value) -> Option<Registered> {
    let mut notices: Vec<Notice> = Vec::new();
    for update in each(&work["updated-by"]) {
        let kind = match string(&update["type"]).replace('-', "_").as_str() {
            "retraction" | "withdrawal" | "removal" => NoticeKind::Retraction,
            "expression_of_concern" | "partial_retraction" => NoticeKind::Concern,
            "correction" | "erratum" | "corrigendum" => NoticeKind::Correction,
            _ => continue,
        };
        let doi = string(&update["DOI"]).to_lowercase();
        // A notice is listed once for each party that reported it.
        if !notices.iter().any(|known| known.doi == doi && known.kind == kind) {
            notices.push(Notice { kind, doi, date: Date::from_csl(&update["updated"]) });
        }
    }
    let published_as = each(&work["relation"]["is-preprint-of"])
        .find_map(|other| identifier::doi(string(&other["id"])));
    Some(Registered { item: doi::normalise(work)?, notices: Some(notices), published_as })
}

/// The answer's `message`. Crossref states its current pace in each answer.
async fn ask(
    client: &Client<impl Transport>,
    service: Service,
    request: &Request,
) -> Result<Value> {
    let response = client.send(service, request).await?;
    let number =
        |name| response.header(name)?.trim_end_matches('s').parse::<u16>().ok().map(i64::from);
    if let (Some(limit @ 1..), Some(seconds)) =
        (number("x-rate-limit-limit"), number("x-rate-limit-interval"))
    {
        client.pause_requests(service, seconds * 1000 / limit);
    }
    let mut answer: Value = response.json(service)?;
    answer.get_mut("message").map(Value::take).ok_or(Failure::Unreadable(service.name))
}
