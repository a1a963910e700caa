//! Sending work to other tools. What is sent is packed at once, and waits in the outbox.

mod clips;
pub mod documents;
mod notion;
pub mod outbox;
mod parcel;
mod unconfirmed;
mod zotero;

use sidenote_browser::{Error, Result, http, store};
use sidenote_messages::connections::Provider;
use sidenote_messages::send::{Content, ListTargets, SendTo, Target};
use sidenote_model::{Id, Record, Source};
use sidenote_services::notion::Notion;

use self::parcel::{Parcel, Payload};
use crate::connections;

pub async fn list_targets(ListTargets { to, query }: ListTargets) -> Result<Vec<Target>> {
    let connection = connections::required(to).await?;
    let targets = match to {
        Provider::Zotero | Provider::ZoteroDesktop => {
            let mut targets = remembered(to, zotero::targets().await).await?;
            targets.retain(|(_, name)| name.to_lowercase().contains(&query.trim().to_lowercase()));
            targets
        }
        Provider::Notion => {
            let found = Notion { client: &http::client(), token: connection.field("token") }
                .targets(query.trim())
                .await;
            if query.is_empty() { remembered(to, found).await? } else { found? }
        }
        Provider::GoogleDocs => documents::targets(&query).await?,
        _ => vec![(String::new(), connection.account)],
    };
    Ok(targets.into_iter().map(|(id, name)| Target { id, name }).collect())
}

pub async fn send(SendTo { to, target, content, attempt }: SendTo) -> Result<String> {
    connections::required(to).await?;
    let is_retracted = match &content {
        Content::Sources(ids) | Content::Citation(ids) => {
            sources(ids).await?.iter().any(|source| source.data.is_retracted)
        }
        _ => false,
    };
    let payloads = match (to, content) {
        (Provider::Zotero | Provider::ZoteroDesktop, Content::Sources(ids)) => {
            zotero::pack(sources(&ids).await?).await?
        }
        (Provider::GoogleDocs, Content::Citation(ids)) => {
            vec![documents::citation(&target.id, sources(&ids).await?).await?]
        }
        (Provider::GoogleDocs, Content::Sources(ids)) => {
            vec![documents::bibliography(&target.id, sources(&ids).await?).await?]
        }
        (Provider::Obsidian, Content::Sources(ids)) if ids.len() > 1 => {
            return Err(Error::new(
                "Obsidian takes one source at a time, as Chrome asks before opening it.",
            ));
        }
        (Provider::Notion | Provider::Obsidian | Provider::Webhook, content) => {
            clips::pack(to, content).await?
        }
        _ => return Err(Error(format!("{to:?} cannot take this."))),
    };
    // A work may be cited twice, and Obsidian may have missed the first: there, each press counts.
    let press =
        if matches!(to, Provider::GoogleDocs | Provider::Obsidian) { attempt.as_str() } else { "" };
    let parcels =
        payloads.into_iter().map(|(title, payload)| (title, Parcel::new(target.clone(), payload)));
    Ok(match outbox::add(to, parcels.collect(), press).await? {
        0 => "This was sent there already, and is in the outbox".into(),
        _ if is_retracted => "Added to the outbox. It includes a retracted work.".into(),
        _ => "Added to the outbox".into(),
    })
}

/// Each part of a send, with its title in the outbox.
type Packed = (String, Payload);

/// Never an empty list.
async fn sources(ids: &[Id]) -> Result<Vec<Record<Source>>> {
    let sources = store::get_many(ids).await?;
    if sources.is_empty() { Err(Error::new("There are no sources to send.")) } else { Ok(sources) }
}

/// The last list stands in while the service is out of reach, so that work can be sent offline.
async fn remembered(
    provider: Provider,
    listed: sidenote_services::Result<Vec<(String, String)>>,
) -> Result<Vec<(String, String)>> {
    let key = connections::cache_key(provider, "targets");
    match listed {
        Ok(targets) => store::local::set(&key, &targets).await.map(|()| targets),
        Err(failure) if failure.is_temporary() => {
            store::local::get(&key).await?.ok_or(failure.into())
        }
        Err(failure) => Err(failure.into()),
    }
}
