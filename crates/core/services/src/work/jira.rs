//! Jira Cloud, by GET alone: a POST from an extension can fail its XSRF check.

use serde_json::Value;
use sidenote_model::standup::{Part, Suggestion};
use sidenote_model::{Millis, address};

use super::{MOST_PAGES, list, parse_timestamp, says_blocked, suggestion, text};
use crate::http::encode;
use crate::{Client, Failure, Request, Result, Service, Transport};

const JIRA: Service = Service { name: "Jira", interval: 100 };

pub struct Account<'a> {
    site: String,
    api: String,
    email: &'a str,
    token: &'a str,
    pub name: String,
}

impl<'a> Account<'a> {
    /// Always the first call, as a search with a bad token only comes back empty.
    pub async fn sign_in(
        client: &Client<impl Transport>,
        site: &str,
        email: &'a str,
        token: &'a str,
    ) -> Result<Self> {
        let typed = if site.contains("://") { site.into() } else { format!("https://{site}") };
        let host = address::parse(&typed).map(|url| url.authority().to_owned()).unwrap_or_default();
        let team = host.strip_suffix(".atlassian.net").unwrap_or(&host);
        if team.is_empty() || !team.chars().all(|c| c.is_ascii_alphanumeric() || c == '-') {
            return Err(Failure::Other("A Jira Cloud site looks like team.atlassian.net.".into()));
        }
        let site = format!("https://{team}.atlassian.net");
        let mut account = Self { api: site.clone(), site, email, token, name: String::new() };
        let mut answer = client.send(JIRA, &account.get("myself")).await;
        // A token with scopes works only through Atlassian's gateway.
        if matches!(answer, Err(Failure::BadToken(_)))
            && let Ok(tenant) = client
                .send(JIRA, &Request::get(format!("{}/_edge/tenant_info", account.site)))
                .await
            && let Some(id) = tenant.json::<Value>(JIRA).unwrap_or_default()["cloudId"].as_str()
        {
            account.api = format!("https://api.atlassian.com/ex/jira/{}", encode(id));
            answer = client.send(JIRA, &account.get("myself")).await;
        }
        account.name = text(&answer?.json::<Value>(JIRA)?["displayName"]).into();
        Ok(account)
    }

    pub async fn activity(
        &self,
        client: &Client<impl Transport>,
        since: Millis,
    ) -> Result<Vec<Suggestion>> {
        // Relative, as Jira reads a date in the time zone of the user's profile.
        let minutes = (client.transport.now() - since).max(0) / 60_000 + 1;
        let jql = format!(
            "assignee = currentUser() AND (statusCategory != Done OR updated >= -{minutes}m) ORDER BY updated DESC"
        );
        let first = self
            .get("search/jql")
            .query("jql", &jql)
            .query("maxResults", "100")
            .query("fields", "summary,status,statuscategorychangedate,labels,issuelinks");
        let issues = client.pages(JIRA, first.clone(), MOST_PAGES, |_, page| {
            let page: Value = page.json(JIRA)?;
            Ok((
                list(&page["issues"]).to_vec(),
                page["nextPageToken"]
                    .as_str()
                    .map(|next| first.clone().query("nextPageToken", next)),
            ))
        });
        Ok(issues.await?.iter().filter_map(|issue| self.issue(issue, since)).collect())
    }

    fn issue(&self, issue: &Value, since: Millis) -> Option<Suggestion> {
        let (key, fields) = (text(&issue["key"]), &issue["fields"]);
        let holds_up = |link: &Value| {
            let other = &link["inwardIssue"]["fields"];
            says_blocked(&link["type"]["inward"])
                && other.is_object()
                && other["status"]["statusCategory"]["key"] != "done"
        };
        let is_blocked = says_blocked(&fields["status"]["name"])
            || list(&fields["labels"]).iter().any(says_blocked)
            || list(&fields["issuelinks"]).iter().any(holds_up);
        let part = match text(&fields["status"]["statusCategory"]["key"]) {
            "done" => parse_timestamp(&fields["statuscategorychangedate"])
                .is_none_or(|time| time >= since)
                .then_some(Part::Yesterday)?,
            _ if is_blocked => Part::Blockers,
            "indeterminate" => Part::Today,
            _ => return None,
        };
        Some(suggestion(
            part,
            format!("{key} {}", text(&fields["summary"])),
            &format!("{}/browse/{}", self.site, encode(key)).into(),
        ))
    }

    fn get(&self, path: &str) -> Request {
        Request::get(format!("{}/rest/api/3/{path}", self.api))
            .basic_auth(self.email, self.token)
            .header("Accept", "application/json")
    }
}
