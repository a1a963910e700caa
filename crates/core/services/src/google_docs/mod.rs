//! The Google Docs API. Every index is in UTF-16 units.

pub mod edits;

use serde_json::{Value, json};

use crate::found::{each, string};
use crate::http::encode;
use crate::{Client, Failure, Request, Result, Service, Transport};

const SERVICE: Service = Service { name: "Google Docs", interval: 500 };

pub struct Document(pub Value);

/// Where the user signs in. The token comes back in the fragment, so no secret is needed.
pub fn sign_in_address(client_id: &str, redirect: &str, state: &str) -> String {
    let request = Request::get("https://accounts.google.com/o/oauth2/v2/auth?response_type=token");
    let scope = "https://www.googleapis.com/auth/documents";
    request
        .query("client_id", client_id)
        .query("redirect_uri", redirect)
        .query("scope", scope)
        .query("state", state)
        .url
}

/// The id in a document's address.
pub fn id_in(address: &str) -> Option<&str> {
    let path = address.trim().strip_prefix("https://docs.google.com/document/")?;
    let id = path
        .strip_prefix("d/")
        .or_else(|| Some(path.split_once("/d/")?.1))?
        .split(['/', '?', '#'])
        .next()?;
    Some(id).filter(|id| id.len() > 1)
}

pub fn address_of(id: &str) -> String {
    format!("https://docs.google.com/document/d/{}/edit", encode(id))
}

pub async fn read(client: &Client<impl Transport>, token: &str, id: &str) -> Result<Document> {
    ask(client, request("GET", token, id, "?includeTabsContent=true")).await.map(Document)
}

/// Applies what `plan` makes of the document, and plans again if someone typed in between.
pub async fn edit(
    client: &Client<impl Transport>,
    token: &str,
    id: &str,
    plan: impl Fn(&Document) -> Vec<Value>,
) -> Result<()> {
    let mut document = read(client, token, id).await?;
    for _ in 0..3 {
        let requests = plan(&document);
        if requests.is_empty() {
            return Ok(());
        }
        let revision = document.0["revisionId"].clone();
        let body =
            json!({ "requests": requests, "writeControl": { "requiredRevisionId": revision } });
        let refusal =
            match ask(client, request("POST", token, id, ":batchUpdate").json(&body)).await {
                Err(refusal @ Failure::Other(_)) => refusal,
                outcome => return outcome.map(drop),
            };
        document = read(client, token, id).await?;
        if document.0["revisionId"] == revision {
            return Err(refusal);
        }
    }
    Err(Failure::Throttled { service: SERVICE.name, wait: 30_000 })
}

impl Document {
    pub fn title(&self) -> &str {
        string(&self.0["title"])
    }

    /// All but the bibliography that Sidenote keeps there, which nobody wrote.
    pub fn written_text(&self) -> String {
        let mut text = String::new();
        for tab in self.tabs() {
            let ours = ranges(tab, edits::BIBLIOGRAPHY);
            for (start, run) in runs(&tab["documentTab"]["body"]) {
                if !ours.iter().any(|range| range.contains(&start)) {
                    text += run;
                }
            }
        }
        text
    }

    fn tabs(&self) -> Vec<&Value> {
        let (mut tabs, mut next): (Vec<_>, _) = (each(&self.0["tabs"]).collect(), 0);
        while let Some(&tab) = tabs.get(next) {
            tabs.extend(each(&tab["childTabs"]));
            next += 1;
        }
        tabs
    }
}

/// Each run of text with its index, those in tables too.
fn runs(holder: &Value) -> Vec<(usize, &str)> {
    let mut found = Vec::new();
    for part in each(&holder["content"]) {
        let elements = each(&part["paragraph"]["elements"]);
        found.extend(elements.filter_map(|run| {
            Some((index(&run["startIndex"]), run["textRun"]["content"].as_str()?))
        }));
        found.extend(
            each(&part["table"]["tableRows"])
                .flat_map(|row| each(&row["tableCells"]))
                .flat_map(runs),
        );
    }
    found
}

/// The pieces that edits have left of a named range, in order.
fn ranges(tab: &Value, name: &str) -> Vec<std::ops::Range<usize>> {
    let pieces = each(&tab["documentTab"]["namedRanges"][name]["namedRanges"])
        .flat_map(|named| each(&named["ranges"]));
    let mut ranges: Vec<_> =
        pieces.map(|range| index(&range["startIndex"])..index(&range["endIndex"])).collect();
    ranges.sort_by_key(|range| range.start);
    ranges
}

fn index(value: &Value) -> usize {
    value.as_u64().unwrap_or_default().min(1 << 30) as usize
}

fn request(method: &'static str, token: &str, id: &str, rest: &str) -> Request {
    let url = format!("https://docs.googleapis.com/v1/documents/{}{rest}", encode(id));
    Request::new(method, url).token("Authorization", format!("Bearer {token}"))
}

async fn ask(client: &Client<impl Transport>, request: Request) -> Result<Value> {
    let response = client.exchange(SERVICE, &request).await?;
    if [400, 403, 404].contains(&response.status) {
        let error: Value = response.json(SERVICE)?;
        return Err(Failure::Other(format!(
            "Google Docs refused: {}",
            string(&error["error"]["message"])
        )));
    }
    response.checked(SERVICE, &request)?.json(SERVICE)
}
