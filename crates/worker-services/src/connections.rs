//! Making, testing and dropping connections.

use sidenote_browser::chrome::alarms;
use sidenote_browser::clock::now;
use sidenote_browser::store::{changes, local};
use sidenote_browser::{Error, Result, http};
use sidenote_messages::connections::{
    Connect, Connection, Disconnect, Provider, TOPIC, TestConnection,
};
use sidenote_messages::safekeeping::SyncNow;
use sidenote_services::work::{github, linear, webhook};

use crate::{standup, sync};

pub async fn get(provider: Provider) -> Result<Option<Connection>> {
    local::get(&provider.key()).await
}

pub async fn required(provider: Provider) -> Result<Connection> {
    get(provider)
        .await?
        .ok_or_else(|| Error(format!("{provider:?} is not connected. Connect it in Settings.")))
}

pub async fn connect(Connect { provider, fields }: Connect) -> Result<()> {
    let mut connection = Connection { fields, account: String::new() };
    if connection.fields.values().any(|value| value.trim().contains(char::is_control)) {
        return Err(Error::new("One of these details holds a line break. Paste it again."));
    }
    connection.account = account(provider, &connection).await?;
    local::set(&provider.key(), &connection).await?;
    if provider == Provider::WebDav {
        alarms::set::<SyncNow>(Some(now())).await?;
    }
    changes::announce_topic(TOPIC)
}

pub async fn test(TestConnection { provider }: TestConnection) -> Result<String> {
    let account = account(provider, &required(provider).await?).await?;
    Ok(format!("It works: {account}"))
}

pub async fn disconnect(Disconnect { provider }: Disconnect) -> Result<()> {
    local::remove(&provider.key()).await?;
    local::remove_all(&cache_key(provider, "")).await?;
    changes::announce_topic(TOPIC)
}

/// For what is kept of a service's answers. Disconnecting drops it.
pub fn cache_key(provider: Provider, name: &str) -> String {
    format!("cache/{provider:?}/{name}")
}

/// Asks the service who we are.
async fn account(provider: Provider, connection: &Connection) -> Result<String> {
    match provider {
        Provider::GitHub => Ok(github::login(&http::client(), connection.field("token")).await?),
        Provider::Linear => Ok(linear::user(&http::client(), connection.field("token")).await?),
        Provider::Jira => Ok(standup::jira_account(connection).await?.name),
        Provider::Slack => Ok(webhook::check_slack(&http::client(), connection.field("url"))
            .await
            .map(|()| "an incoming webhook".into())?),
        Provider::Teams => standup::post::greet_teams(connection).await,
        Provider::WebDav => sync::check(connection).await,
    }
}
