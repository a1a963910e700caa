//! Delivering to Notion, which has no idempotency key: a repeat first looks at what is there.

use sidenote_browser::http;
use sidenote_messages::connections::Provider;
use sidenote_services::Result;
use sidenote_services::clip::Clip;
use sidenote_services::notion::{Notion, address_of, blocks};

use super::parcel::{Parcel, Progress, Receipt, as_permanent_failure};
use crate::connections;

pub async fn deliver(id: &str, parcel: &mut Parcel, clip: &Clip) -> Result<Receipt> {
    let (client, connection) = (
        http::client(),
        connections::required(Provider::Notion).await.map_err(as_permanent_failure)?,
    );
    let (notion, target) =
        (Notion { client: &client, token: connection.field("token") }, parcel.target.id.clone());
    let (page, written) = match parcel.progress.clone() {
        Progress::Filling { page } => (page.clone(), notion.children(&page).await?.len()),
        progress => {
            let present = notion.pages_titled(&target, &clip.title).await?;
            let made = match progress {
                Progress::Creating { others } => {
                    present.iter().find(|page| !others.contains(page)).cloned()
                }
                _ => None,
            };
            // One with text in it is another send's, or the user's.
            let page = match made {
                Some(page) if notion.children(&page).await?.is_empty() => page,
                _ => {
                    parcel.advance(id, Progress::Creating { others: present }).await?;
                    notion.create(&target, clip).await?
                }
            };
            parcel.advance(id, Progress::Filling { page: page.clone() }).await?;
            (page, 0)
        }
    };
    let all = blocks::from_markdown(&clip.markdown);
    let mut rest = all.get(written..).unwrap_or_default();
    while !rest.is_empty() {
        let batch = blocks::next_batch(rest);
        notion.append(&page, batch).await?;
        rest = &rest[batch.len()..];
    }
    Ok(Receipt { link: Some(address_of(&page)), remark: None })
}
