//! GitHub, by search and GraphQL: its Events API no longer has commits or titles.

use serde_json::{Value, json};
use sidenote_model::Millis;
use sidenote_model::standup::{Part, Suggestion};

use super::{MOST_PAGES, format_timestamp, list, parse_timestamp, says_blocked, suggestion, text};
use crate::{Client, Failure, Request, Response, Result, Service, Transport};

const GITHUB: Service = Service { name: "GitHub", interval: 100 };
const REVIEWS: &str = "query($from: DateTime!, $after: String) { viewer { contributionsCollection(from: $from) {
    pullRequestReviewContributions(first: 100, after: $after) {
      nodes { occurredAt pullRequest { title url number repository { name } } } pageInfo { hasNextPage endCursor } } } } }";

pub async fn login(client: &Client<impl Transport>, token: &str) -> Result<String> {
    let user: Value = client.send(GITHUB, &request("GET", "user", token)).await?.json(GITHUB)?;
    user["login"].as_str().map(String::from).ok_or(Failure::Unreadable(GITHUB.name))
}

pub async fn activity(
    client: &Client<impl Transport>,
    token: &str,
    since: Millis,
) -> Result<Vec<Suggestion>> {
    let (login, from) = (login(client, token).await?, format_timestamp(since));
    let search = async |kind: &str, query: String| {
        let first = request("GET", &format!("search/{kind}"), token)
            .query("q", &query)
            .query("per_page", "100");
        client
            .pages(GITHUB, first, MOST_PAGES, |request, page| {
                Ok((list(&page.json::<Value>(GITHUB)?["items"]).to_vec(), request.next_page(&page)))
            })
            .await
    };
    let pulls = search("issues", format!("is:pr author:{login} updated:>={from}")).await?;
    let commits = search("commits", format!("author:{login} author-date:>={from}")).await?;
    let asking = |after: &Value| {
        request("POST", "graphql", token)
            .json(&json!({ "query": REVIEWS, "variables": { "from": from, "after": after } }))
    };
    let reviews = client.pages(GITHUB, asking(&Value::Null), MOST_PAGES, |_, page| {
        let found =
            data(&page)?["viewer"]["contributionsCollection"]["pullRequestReviewContributions"]
                .take();
        Ok((
            list(&found["nodes"]).to_vec(),
            (found["pageInfo"]["hasNextPage"] == true)
                .then(|| asking(&found["pageInfo"]["endCursor"])),
        ))
    });
    let reviews = reviews.await?;
    let reviewed = reviews
        .iter()
        .filter(|review| parse_timestamp(&review["occurredAt"]) >= Some(since))
        .map(|review| {
            let pull = &review["pullRequest"];
            suggestion(
                Part::Yesterday,
                format!(
                    "Reviewed {}#{}: {}",
                    text(&pull["repository"]["name"]),
                    pull["number"],
                    text(&pull["title"])
                ),
                &pull["url"],
            )
        });
    let committed =
        commits.iter().filter(|commit| list(&commit["parents"]).len() < 2).map(|commit| {
            let subject = text(&commit["commit"]["message"]).lines().next().unwrap_or_default();
            suggestion(
                Part::Yesterday,
                format!("{}: {subject}", text(&commit["repository"]["name"])),
                &commit["html_url"],
            )
        });
    Ok(pulls
        .iter()
        .filter_map(|pull| pull_request(pull, since))
        .chain(reviewed)
        .chain(committed)
        .collect())
}

/// `updated` moves on anyone's comment, so what happened is read from the other dates.
fn pull_request(pull: &Value, since: Millis) -> Option<Suggestion> {
    let is_recent = |time: &Value| parse_timestamp(time) >= Some(since);
    let (part, verb) = match pull["state"] == "open" {
        _ if is_recent(&pull["pull_request"]["merged_at"]) => (Part::Yesterday, "Merged"),
        true if list(&pull["labels"]).iter().any(|label| says_blocked(&label["name"])) => {
            (Part::Blockers, "Blocked on")
        }
        true if is_recent(&pull["created_at"]) => (Part::Yesterday, "Opened"),
        true => (Part::Today, "Continue"),
        false => return None,
    };
    let repository = text(&pull["repository_url"]).rsplit('/').next().unwrap_or_default();
    Some(suggestion(
        part,
        format!("{verb} {repository}#{}: {}", pull["number"], text(&pull["title"])),
        &pull["html_url"],
    ))
}

/// GraphQL's errors come with status 200.
fn data(response: &Response) -> Result<Value> {
    let mut body: Value = response.json(GITHUB)?;
    match &body["errors"][0] {
        error if error["type"] == "RATE_LIMITED" => {
            Err(Failure::Throttled { service: GITHUB.name, wait: 60_000 })
        }
        error if body["data"]["viewer"].is_null() => {
            Err(Failure::Other(format!("GitHub refused the request: {}", text(&error["message"]))))
        }
        _ => Ok(body["data"].take()),
    }
}

fn request(method: &'static str, path: &str, token: &str) -> Request {
    Request::new(method, format!("https://api.github.com/{path}"))
        .token("Authorization", format!("Bearer {token}"))
        .header("Accept", "application/vnd.github+json")
        .header("X-GitHub-Api-Version", "2022-11-28")
}
