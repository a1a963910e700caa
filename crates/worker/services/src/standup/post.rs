use sidenote_browser::store::{self, local};
use sidenote_browser::{Error, Result, http};
use sidenote_messages::connections::{Connection, Provider};
use sidenote_messages::standup::{PostStandup, StandupSettings};
use sidenote_model::Id;
use sidenote_services::Failure;
use sidenote_services::work::webhook::{post_to_slack, post_to_teams};
use sidenote_standup::{Report, webhook};

use crate::connections;

const UNSURE: &str =
    "It may have been posted all the same, so look in the channel before you post again.";

pub async fn post(PostStandup { provider, standup, attempt }: PostStandup) -> Result<()> {
    // Noted before sending: the panel repeats a message that a stopped worker left unanswered.
    let key = connections::cache_key(provider, "last-post");
    if let Some((_, outcome)) =
        local::get::<(Id, Result<()>)>(&key).await?.filter(|(last, _)| *last == attempt)
    {
        return outcome;
    }
    let connection = connections::required(provider).await?;
    let report =
        Report::of(&standup, &store::settings::<StandupSettings>().await?.labels(standup.meeting));
    local::set(
        &key,
        &(&attempt, Result::<()>::Err(Error(format!("Posting was interrupted. {UNSURE}")))),
    )
    .await?;
    let outcome = send(provider, &connection, &report).await.map_err(|failure| match failure {
        Failure::Offline(_) | Failure::TimedOut(_) | Failure::Status { status: 500.., .. } => {
            Error(format!("{failure} {UNSURE}"))
        }
        _ => failure.into(),
    });
    local::set(&key, &(&attempt, &outcome)).await.and(outcome)
}

pub async fn greet_teams(connection: &Connection) -> Result<String> {
    send(
        Provider::Teams,
        connection,
        &Report { title: "Sidenote can post here.".into(), sections: Vec::new() },
    )
    .await?;
    Ok("a Workflows webhook".into())
}

async fn send(
    provider: Provider,
    connection: &Connection,
    report: &Report,
) -> sidenote_services::Result<()> {
    let (client, url) = (http::client(), connection.field("url"));
    let too_long = || {
        Failure::Other(format!(
            "This is too long for one {provider:?} message. Shorten it, or copy it instead."
        ))
    };
    match provider {
        Provider::Slack => {
            post_to_slack(&client, url, &webhook::slack(report).ok_or_else(too_long)?).await
        }
        _ => post_to_teams(&client, url, &webhook::teams(report).ok_or_else(too_long)?).await,
    }
}
