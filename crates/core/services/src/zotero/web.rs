//! Zotero's Web API, and the copy of it that the desktop app can serve.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use super::{Outgoing, PATH_MARK, desktop, item, key_for};
use crate::found::{each, string};
use crate::{Client, Failure, Request, Response, Result, Service, Transport};

const SERVICE: Service = Service { name: "Zotero", interval: 100 };
const API: &str = "https://api.zotero.org";

pub struct Library<'a, T> {
    client: &'a Client<T>,
    base: String,
    /// The desktop app needs none.
    key: Option<String>,
    pub user: String,
}

impl<'a, T: Transport> Library<'a, T> {
    pub async fn online(client: &'a Client<T>, key: &str) -> Result<Self> {
        let library = Self { client, base: API.into(), key: Some(key.into()), user: String::new() };
        let rights: Value =
            library.send(library.request("GET", "/keys/current")).await?.json(SERVICE)?;
        let id = rights["userID"].as_u64().ok_or(Failure::Unreadable(SERVICE.name))?;
        Ok(Self {
            base: format!("{API}/users/{id}"),
            user: string(&rights["username"]).into(),
            ..library
        })
    }

    pub fn on_desktop(client: &'a Client<T>, address: &str) -> Self {
        Self { client, base: format!("{address}/api/users/0"), key: None, user: String::new() }
    }

    /// Each collection's path, by its key.
    pub async fn collections(&self) -> Result<BTreeMap<String, String>> {
        let mut all = Vec::new();
        loop {
            let (page, has_more) = self.page("/collections", all.len(), 100).await?;
            all.extend(page);
            if !has_more {
                return Ok(paths(&all));
            }
        }
    }

    /// The `data` of each object, and whether there are more.
    pub async fn page(&self, path: &str, start: usize, limit: usize) -> Result<(Vec<Value>, bool)> {
        let request = self
            .request("GET", path)
            .query("start", &start.to_string())
            .query("limit", &limit.to_string());
        let response = self.send(request).await?;
        let page: Vec<Value> = response.json(SERVICE)?;
        let total = response.header("total-results").and_then(|total| total.parse::<usize>().ok());
        let has_more = !page.is_empty()
            && total.map_or(page.len() == limit, |total| start + page.len() < total);
        Ok((page.iter().map(|object| object["data"].clone()).collect(), has_more))
    }

    /// Safe to repeat: each item's key derives from its record's id, and version 0 only creates.
    pub async fn save(&self, sources: &[Outgoing], collection: Option<&str>) -> Result<()> {
        let (mut templates, mut objects) = (BTreeMap::new(), Vec::new());
        for Outgoing { id, source, notes } in sources {
            let kind = item::item_type(&source.item);
            if !templates.contains_key(kind) {
                let mut request = self.request("GET", "");
                request.url = format!("{API}/items/new?itemType={kind}");
                templates.insert(kind, self.send(request).await?.json::<Value>(SERVICE)?);
            }
            let mut object = item::to_zotero(source, templates.get(kind));
            object["key"] = key_for(id).into();
            object["version"] = 0.into();
            object["collections"] = collection.into_iter().collect();
            objects.push(object);
            objects.extend(notes.iter().map(|(note, html)| {
                json!({ "itemType": "note", "key": key_for(note), "version": 0, "parentItem": key_for(id), "note": html })
            }));
        }
        let mut refiled = Vec::new();
        for known in self.write(&objects).await? {
            let Some(collection) = collection.filter(|_| known["itemType"] != "note") else {
                continue;
            };
            let request = self.request("GET", &format!("/items/{}", string(&known["key"])));
            let stored: Value = self.send(request).await?.json(SERVICE)?;
            let mut collections: Vec<_> =
                each(&stored["data"]["collections"]).map(string).collect();
            if !collections.contains(&collection) {
                collections.push(collection);
                refiled.push(json!({ "key": known["key"], "version": stored["version"], "collections": collections }));
            }
        }
        self.write(&refiled).await.map(drop)
    }

    /// Answers with the objects that Zotero has already.
    async fn write<'o>(&self, objects: &'o [Value]) -> Result<Vec<&'o Value>> {
        let (mut known, mut refusals) = (Vec::new(), Vec::new());
        for batch in objects.chunks(50) {
            let answer: Value = self
                .send(self.request("POST", "/items").json(&json!(batch)))
                .await?
                .json(SERVICE)?;
            for (index, object) in batch.iter().enumerate() {
                let Some(failure) = answer["failed"].get(index.to_string()) else { continue };
                if failure["code"] == 412 {
                    known.push(object);
                } else {
                    let title = object["title"].as_str().unwrap_or("A note");
                    refusals.push(format!(
                        "“{title}”: {}",
                        sidenote_model::escape::from_html(string(&failure["message"]))
                    ));
                }
            }
        }
        if refusals.is_empty() {
            Ok(known)
        } else {
            Err(Failure::Other(format!("Zotero refused {}", refusals.join("; "))))
        }
    }

    fn request(&self, method: &'static str, path: &str) -> Request {
        let request =
            Request::new(method, format!("{}{path}", self.base)).header("Zotero-API-Version", "3");
        match &self.key {
            Some(key) => request.token("Zotero-API-Key", key),
            None => request.header(desktop::VERSION_HEADER, "3"),
        }
    }

    async fn send(&self, request: Request) -> Result<Response> {
        let service = if self.key.is_some() { SERVICE } else { desktop::SERVICE };
        let response = self.client.exchange(service, &request).await?;
        if response.status == 403 && self.key.is_none() {
            let advice = "In Zotero’s advanced settings, allow other applications on this computer to communicate with it.";
            return Err(Failure::Other(advice.into()));
        }
        if let Some(seconds) =
            response.header("backoff").and_then(|seconds| seconds.parse::<u32>().ok())
        {
            self.client.pause_requests(service, i64::from(seconds) * 1000);
        }
        response.checked(service, &request)
    }
}

/// Each collection's path, by its key.
pub fn paths(collections: &[Value]) -> BTreeMap<String, String> {
    let by_key: BTreeMap<_, _> =
        collections.iter().map(|data| (string(&data["key"]), data)).collect();
    let path = |data: &Value| {
        let line = std::iter::successors(Some(data), |data| {
            by_key.get(data["parentCollection"].as_str()?).copied()
        });
        let mut names: Vec<_> = line.take(20).map(|data| string(&data["name"])).collect();
        names.reverse();
        names.join(PATH_MARK)
    };
    by_key.iter().map(|(key, data)| ((*key).into(), path(data))).collect()
}
