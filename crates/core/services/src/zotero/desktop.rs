//! The port on which the Zotero app listens for its browser connector.

use serde_json::{Value, json};

use super::{OWN_LIBRARY, Outgoing, PATH_MARK, item};
use crate::found::{each, string};
use crate::{Client, Failure, Request, Response, Result, Service, Transport};

pub const USUAL_ADDRESS: &str = "http://127.0.0.1:23119";
/// Without it Zotero closes the connection unanswered.
pub(super) const VERSION_HEADER: &str = "X-Zotero-Connector-API-Version";
pub(super) const SERVICE: Service = Service { name: "The Zotero app", interval: 0 };

/// Zotero's version.
pub async fn ping(client: &Client<impl Transport>, address: &str) -> Result<String> {
    let response = post(client, address, "ping", json!({})).await?;
    let version = response.header("x-zotero-version").map(Into::into);
    version.ok_or_else(|| {
        Failure::Other("Something answers at that address, but it is not Zotero.".into())
    })
}

/// Each library and collection, as (id, path).
pub async fn targets(
    client: &Client<impl Transport>,
    address: &str,
) -> Result<Vec<(String, String)>> {
    let answer: Value = accepted(post(client, address, "getSelectedCollection", json!({})).await?)?
        .json(SERVICE)?;
    let mut path = Vec::new();
    let target = |target: &Value| {
        let level = target["level"].as_u64().unwrap_or_default();
        path.truncate(level.try_into().unwrap_or(usize::MAX));
        path.push(
            if target["id"] == "L1" { OWN_LIBRARY } else { string(&target["name"]) }.to_owned(),
        );
        (string(&target["id"]).to_owned(), path.join(PATH_MARK))
    };
    Ok(each(&answer["targets"]).map(target).collect())
}

/// Safe to repeat with the same `session`.
pub async fn save(
    client: &Client<impl Transport>,
    address: &str,
    session: &str,
    sources: &[Outgoing],
    target: &str,
) -> Result<()> {
    let item = |outgoing: &Outgoing| {
        let mut item = item::to_zotero(&outgoing.source, None);
        item["id"] = json!(outgoing.id);
        item["notes"] = outgoing.notes.iter().map(|(_, html)| json!({ "note": html })).collect();
        item
    };
    let uri = sources
        .iter()
        .find_map(|one| one.source.item.text("URL"))
        .unwrap_or_else(|| "about:blank".into());
    let body = json!({ "sessionID": session, "uri": uri, "items": sources.iter().map(item).collect::<Vec<_>>() });
    let response = post(client, address, "saveItems", body).await?;
    if response.status != 409 {
        accepted(response)?;
    }
    let moved = post(
        client,
        address,
        "updateSession",
        json!({ "sessionID": session, "target": target, "tags": "" }),
    )
    .await?;
    accepted(moved).map(drop).map_err(|_| {
        Failure::Other(
            "Zotero saved this in its open collection, and would not move it to the chosen one."
                .into(),
        )
    })
}

fn accepted(response: Response) -> Result<Response> {
    match response.status {
        ..=399 => Ok(response),
        _ if response.text().contains("libraryEditable") => Err(Failure::Other(
            "The library that is open in Zotero is read-only. Select another there, and retry."
                .into(),
        )),
        status => Err(Failure::Other(format!("The Zotero app answered with error {status}."))),
    }
}

async fn post(
    client: &Client<impl Transport>,
    address: &str,
    path: &str,
    body: Value,
) -> Result<Response> {
    let request =
        Request::new("POST", format!("{address}/connector/{path}")).header(VERSION_HEADER, "3");
    client.exchange(SERVICE, &request.json(&body)).await
}
