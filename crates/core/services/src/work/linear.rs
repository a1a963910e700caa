use serde_json::{Value, json};
use sidenote_model::Millis;
use sidenote_model::standup::{Part, Suggestion};

use super::{MOST_PAGES, format_timestamp, list, says_blocked, suggestion, text};
use crate::{Client, Failure, Request, Result, Service, Transport};

const LINEAR: Service = Service { name: "Linear", interval: 100 };
const ISSUES: &str = r#"query($since: DateTimeOrDuration!, $after: String) {
  issues(first: 50, after: $after, orderBy: updatedAt, filter: { assignee: { isMe: { eq: true } },
    or: [{ completedAt: { gte: $since } }, { state: { type: { in: ["started", "unstarted"] } } }] }) {
    nodes { identifier title url state { type name } labels(first: 10) { nodes { name } }
      inverseRelations(first: 10) { nodes { type issue { state { type } } } } }
    pageInfo { hasNextPage endCursor } } }"#;

pub async fn user(client: &Client<impl Transport>, key: &str) -> Result<String> {
    Ok(text(&ask(client, key, "{ viewer { name } }", json!({})).await?["viewer"]["name"]).into())
}

pub async fn activity(
    client: &Client<impl Transport>,
    key: &str,
    since: Millis,
) -> Result<Vec<Suggestion>> {
    let (mut suggestions, mut after) = (Vec::new(), Value::Null);
    for _ in 0..MOST_PAGES {
        let page =
            ask(client, key, ISSUES, json!({ "since": format_timestamp(since), "after": after }))
                .await?["issues"]
                .take();
        suggestions.extend(list(&page["nodes"]).iter().filter_map(issue));
        if page["pageInfo"]["hasNextPage"] != true {
            break;
        }
        after = page["pageInfo"]["endCursor"].clone();
    }
    Ok(suggestions)
}

fn issue(issue: &Value) -> Option<Suggestion> {
    let holds_up = |relation: &Value| {
        relation["type"] == "blocks"
            && !["completed", "canceled", "duplicate"]
                .contains(&text(&relation["issue"]["state"]["type"]))
    };
    let is_blocked = says_blocked(&issue["state"]["name"])
        || list(&issue["labels"]["nodes"]).iter().any(|label| says_blocked(&label["name"]))
        || list(&issue["inverseRelations"]["nodes"]).iter().any(holds_up);
    let part = match text(&issue["state"]["type"]) {
        "completed" => Part::Yesterday,
        _ if is_blocked => Part::Blockers,
        "started" => Part::Today,
        _ => return None,
    };
    Some(suggestion(
        part,
        format!("{} {}", text(&issue["identifier"]), text(&issue["title"])),
        &issue["url"],
    ))
}

/// Linear names its errors in the body, throttling too, whatever the status.
async fn ask(
    client: &Client<impl Transport>,
    key: &str,
    query: &str,
    variables: Value,
) -> Result<Value> {
    // A personal key takes no "Bearer".
    let request = Request::new("POST", "https://api.linear.app/graphql")
        .token("Authorization", key)
        .json(&json!({ "query": query, "variables": variables }));
    let response = client.exchange(LINEAR, &request).await?;
    let mut body: Value = response.json(LINEAR).unwrap_or_default();
    let error = &body["errors"][0];
    let kind =
        format!("{} {}", error["extensions"]["type"], error["extensions"]["code"]).to_lowercase();
    if kind.contains("ratelimited") {
        let reset = response
            .header("x-ratelimit-requests-reset")
            .and_then(|reset| reset.parse::<Millis>().ok());
        return Err(Failure::Throttled {
            service: LINEAR.name,
            wait: reset.map_or(60_000, |reset| reset - client.transport.now()),
        });
    }
    if kind.contains("authentication") {
        return Err(Failure::BadToken(LINEAR.name));
    }
    if !error.is_null() {
        return Err(Failure::Other(format!(
            "Linear refused the request: {}",
            text(&error["message"])
        )));
    }
    response.checked(LINEAR, &request)?;
    Some(body["data"].take()).filter(Value::is_object).ok_or(Failure::Unreadable(LINEAR.name))
}
