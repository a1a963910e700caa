//! Slack's incoming webhooks and Teams' Workflows webhooks. The address is the secret.

use serde_json::{Value, json};
use sidenote_model::address;

use crate::{Client, Failure, Request, Response, Result, Service, Transport};

const SLACK: Service = Service { name: "Slack", interval: 1000 };
const TEAMS: Service = Service { name: "Teams", interval: 250 };

pub async fn post_to_slack(
    client: &Client<impl Transport>,
    url: &str,
    message: &Value,
) -> Result<()> {
    slack_outcome(&to_slack(client, url, message).await?)
}

/// Posts nothing: a live webhook refuses an empty message in its own way.
pub async fn check_slack(client: &Client<impl Transport>, url: &str) -> Result<()> {
    let response = to_slack(client, url, &json!({})).await?;
    if response.status == 400 && !response.text().contains("token") {
        Ok(())
    } else {
        slack_outcome(&response)
    }
}

pub async fn post_to_teams(
    client: &Client<impl Transport>,
    url: &str,
    message: &Value,
) -> Result<()> {
    let host = https_host(url);
    if host.ends_with(".webhook.office.com") {
        return Err(Failure::Other("Microsoft has retired Office 365 connector addresses. Create a webhook with Workflows instead.".into()));
    }
    if ![".powerplatform.com", ".logic.azure.com", ".powerplatform.us"]
        .iter()
        .any(|ending| host.ends_with(ending))
    {
        return Err(Failure::Other("A Teams Workflows address starts with https:// and ends its host in powerplatform.com.".into()));
    }
    match client.exchange(TEAMS, &Request::new("POST", url).json(message)).await?.status {
        ..=299 => Ok(()),
        401 | 403 | 404 => Err(Failure::Other("Teams did not accept this address. Check that the workflow is on, and that anyone may trigger it.".into())),
        status => Err(Failure::Status { service: TEAMS.name, status }),
    }
}

async fn to_slack(client: &Client<impl Transport>, url: &str, message: &Value) -> Result<Response> {
    if !["hooks.slack.com", "hooks.slack-gov.com"].contains(&https_host(url).as_str()) {
        return Err(Failure::Other(
            "A Slack webhook’s address starts with https://hooks.slack.com/.".into(),
        ));
    }
    client.exchange(SLACK, &Request::new("POST", url).json(message)).await
}

fn slack_outcome(response: &Response) -> Result<()> {
    let cause = match (response.status, response.text().trim()) {
        (..=299, _) => return Ok(()),
        (status @ 500.., _) => return Err(Failure::Status { service: SLACK.name, status }),
        (_, "channel_not_found") => "The webhook’s Slack channel no longer exists.",
        (_, "channel_is_archived") => "The webhook’s Slack channel is archived.",
        (_, "action_prohibited") => "A Slack admin has barred this webhook from its channel.",
        (_, "invalid_payload" | "invalid_blocks") => "Slack could not read the message.",
        _ => "Slack did not accept the webhook’s address. It may have been revoked.",
    };
    Err(Failure::Other(cause.into()))
}

/// With any user name or unusual port, so that such an address matches no service. Empty unless
/// the address is HTTPS.
fn https_host(url: &str) -> String {
    let url = address::parse(url).filter(|url| url.scheme() == "https");
    url.map(|url| url.authority().into()).unwrap_or_default()
}
