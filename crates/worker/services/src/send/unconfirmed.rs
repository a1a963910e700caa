//! Delivering to a webhook or to Obsidian. Neither can be asked what it has, so when an answer is
//! lost, only the user may have it sent again.

use sidenote_browser::chrome::{clipboard, tabs};
use sidenote_browser::http;
use sidenote_messages::connections::{Connection, Provider};
use sidenote_services::clip::{Clip, post_webhook, reach_webhook};
use sidenote_services::{Failure, Result};

use super::parcel::{Parcel, Progress, Receipt, as_permanent_failure};
use crate::connections;

/// Windows cuts a longer address when it hands it to an app.
const LONGEST_URI: usize = 2000;

pub async fn deliver(id: &str, to: Provider, parcel: &mut Parcel, clip: &Clip) -> Result<Receipt> {
    let unsure = |cause: &str| {
        Failure::Other(format!(
            "{cause} It may have arrived all the same, so look there before you retry."
        ))
    };
    if parcel.progress != Progress::Unsent {
        parcel.advance(id, Progress::Unsent).await?;
        return Err(unsure("Sending was interrupted."));
    }
    let (client, connection) =
        (http::client(), connections::required(to).await.map_err(as_permanent_failure)?);
    let url = connection.field("url");
    if to == Provider::Webhook {
        reach_webhook(&client, url).await?;
    }
    parcel.advance(id, Progress::Begun(to)).await?;
    let outcome = match to {
        Provider::Webhook => post_webhook(&client, url, connection.field("token"), id, clip)
            .await
            .map(|()| Receipt::default()),
        _ => open_in_obsidian(&connection, clip).await.map_err(as_permanent_failure),
    };
    let Err(failure) = outcome else { return outcome };
    parcel.advance(id, Progress::Unsent).await?;
    Err(match failure {
        Failure::Throttled { .. } => failure,
        _ if failure.is_temporary() => unsure(&failure.cause()),
        _ => failure,
    })
}

async fn open_in_obsidian(
    connection: &Connection,
    clip: &Clip,
) -> sidenote_browser::Result<Receipt> {
    let (vault, folder, note) =
        (connection.field("vault"), connection.field("folder"), clip.as_obsidian_note());
    let mut url = clip.obsidian_uri(vault, folder, Some(&note));
    if url.len() > LONGEST_URI {
        clipboard::copy(&note, None).await?;
        url = clip.obsidian_uri(vault, folder, None);
    }
    tabs::open_in_app(&url).await?;
    Ok(Receipt { link: None, remark: Some("Obsidian does not confirm that it arrived.".into()) })
}
