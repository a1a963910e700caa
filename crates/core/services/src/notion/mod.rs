//! Notion. A target is `data_source:ID` or `page:ID`.

pub mod blocks;
mod properties;

use serde_json::{Value, json};

use crate::clip::Clip;
use crate::found::{each, string};
use crate::http::encode;
use crate::{Client, Failure, Request, Result, Service, Transport};

const SERVICE: Service = Service { name: "Notion", interval: 340 };

pub struct Notion<'a, T> {
    pub client: &'a Client<T>,
    pub token: &'a str,
}

impl<T: Transport> Notion<'_, T> {
    pub async fn workspace(&self) -> Result<String> {
        let user = self.ask("GET", "users/me", None).await?;
        Ok(user["bot"]["workspace_name"]
            .as_str()
            .or(user["name"].as_str())
            .unwrap_or("Notion")
            .into())
    }

    /// The databases and then the pages that match, as (target, name).
    pub async fn targets(&self, query: &str) -> Result<Vec<(String, String)>> {
        let mut targets = Vec::new();
        for (kind, label) in [("data_source", "database"), ("page", "page")] {
            let body = json!({ "query": query, "filter": { "property": "object", "value": kind } });
            let found = self.list("search", Some(body), 3).await?;
            let live = found.iter().filter(|object| object["in_trash"] != true);
            targets.extend(live.map(|object| {
                let title = Some(title(object))
                    .filter(|title| !title.is_empty())
                    .unwrap_or_else(|| "Untitled".into());
                (format!("{kind}:{}", string(&object["id"])), format!("{title} ({label})"))
            }));
        }
        Ok(targets)
    }

    /// The ids of the pages in `target` that have this title.
    pub async fn pages_titled(&self, target: &str, wanted: &str) -> Result<Vec<String>> {
        let pages = match target.split_once(':').unwrap_or_default() {
            ("data_source", id) => {
                let start: String = wanted.chars().take(100).collect();
                let filter =
                    json!({ "filter": { "property": "title", "title": { "starts_with": start } } });
                self.list(&format!("data_sources/{}/query", encode(id)), Some(filter), 20).await?
            }
            (_, id) => self.children(id).await?,
        };
        Ok(pages
            .iter()
            .filter(|page| title(page) == wanted)
            .map(|page| string(&page["id"]).into())
            .collect())
    }

    /// Makes an empty page, and answers with its id.
    pub async fn create(&self, target: &str, clip: &Clip) -> Result<String> {
        let (kind, id) = target.split_once(':').unwrap_or_default();
        let schema = match kind {
            "data_source" => self.ask("GET", &format!("data_sources/{}", encode(id)), None).await?
                ["properties"]
                .clone(),
            _ => json!({ "title": { "type": "title" } }),
        };
        let body = json!({ "parent": { format!("{kind}_id"): id }, "properties": properties::map(&schema, clip) });
        let page = self.ask("POST", "pages", Some(body)).await?;
        page["id"].as_str().map(Into::into).ok_or(Failure::Unreadable(SERVICE.name))
    }

    pub async fn children(&self, page: &str) -> Result<Vec<Value>> {
        self.list(&format!("blocks/{}/children", encode(page)), None, 1000).await
    }

    pub async fn append(&self, page: &str, blocks: &[Value]) -> Result<()> {
        self.ask(
            "PATCH",
            &format!("blocks/{}/children", encode(page)),
            Some(json!({ "children": blocks })),
        )
        .await
        .map(drop)
    }

    async fn list(&self, path: &str, body: Option<Value>, most_pages: usize) -> Result<Vec<Value>> {
        let (mut results, mut cursor) = (Vec::new(), None::<String>);
        for _ in 0..most_pages {
            let answer = match body.clone() {
                Some(mut body) => {
                    body["page_size"] = 100.into();
                    cursor.iter().for_each(|cursor| body["start_cursor"] = json!(cursor));
                    self.ask("POST", path, Some(body)).await?
                }
                None => {
                    let from = cursor.map(|cursor| format!("&start_cursor={}", encode(&cursor)));
                    self.ask(
                        "GET",
                        &format!("{path}?page_size=100{}", from.unwrap_or_default()),
                        None,
                    )
                    .await?
                }
            };
            results.extend(each(&answer["results"]).cloned());
            cursor = answer["next_cursor"]
                .as_str()
                .filter(|_| answer["has_more"] == true)
                .map(Into::into);
            if cursor.is_none() {
                break;
            }
        }
        Ok(results)
    }

    async fn ask(&self, method: &'static str, path: &str, body: Option<Value>) -> Result<Value> {
        let mut request = Request::new(method, format!("https://api.notion.com/v1/{path}"))
            .token("Authorization", format!("Bearer {}", self.token))
            .header("Notion-Version", "2026-03-11");
        if let Some(body) = body {
            request = request.json(&body);
        }
        let response = self.client.exchange(SERVICE, &request).await?;
        match response.status {
            529 => {
                let seconds = response.header("retry-after").and_then(|seconds| seconds.parse::<u16>().ok());
                Err(Failure::Throttled { service: SERVICE.name, wait: i64::from(seconds.unwrap_or(30)) * 1000 })
            }
            404 => Err(Failure::Other("Notion cannot find that page. Share it with your integration, under the page’s Connections.".into())),
            400 | 403 => {
                let error: Value = response.json(SERVICE)?;
                Err(Failure::Other(format!("Notion refused: {}", string(&error["message"]))))
            }
            _ => response.checked(SERVICE, &request)?.json(SERVICE),
        }
    }
}

pub fn address_of(page: &str) -> String {
    format!("https://www.notion.so/{}", encode(&page.replace('-', "")))
}

/// Of a database, a page or a page's block. Users rename the title column, so its type finds it.
fn title(object: &Value) -> String {
    let column = object["properties"]
        .as_object()
        .and_then(|all| all.values().find(|column| column["type"] == "title"));
    let runs =
        object.get("title").or(column.map(|column| &column["title"])).unwrap_or(&Value::Null);
    each(runs)
        .map(|run| string(&run["plain_text"]))
        .chain(object["child_page"]["title"].as_str())
        .collect()
}
