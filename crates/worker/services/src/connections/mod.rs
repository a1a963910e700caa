//! Making, testing and dropping connections.

mod account;
pub mod google;

use sidenote_browser::chrome::alarms;
use sidenote_browser::clock::now;
use sidenote_browser::store::{changes, local};
use sidenote_browser::{Error, Result};
use sidenote_messages::connections::{
    Connect, Connection, Disconnect, Provider, TOPIC, TestConnection,
};
use sidenote_messages::safekeeping::SyncNow;
use sidenote_services::assistant::Model;
use sidenote_services::zotero::desktop::USUAL_ADDRESS;

use self::account::account;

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
    connection.account = account(provider, &mut connection).await?;
    local::set(&provider.key(), &connection).await?;
    if provider == Provider::WebDav {
        alarms::set::<SyncNow>(Some(now())).await?;
    }
    changes::announce_topic(TOPIC)
}

pub async fn test(TestConnection { provider }: TestConnection) -> Result<String> {
    let account = account(provider, &mut required(provider).await?).await?;
    if provider == Provider::Obsidian {
        return Ok(
            "Obsidian cannot be asked. Send it a note to see that the vault’s name is right."
                .into(),
        );
    }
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

pub fn zotero_address(connection: &Connection) -> &str {
    Some(connection.field("url").trim_end_matches('/'))
        .filter(|url| !url.is_empty())
        .unwrap_or(USUAL_ADDRESS)
}

pub fn model(provider: Provider, connection: &Connection) -> Model {
    let server = (provider == Provider::OpenAi).then(|| connection.field("url").into());
    Model { server, key: connection.field("key").into(), name: connection.field("model").into() }
}
