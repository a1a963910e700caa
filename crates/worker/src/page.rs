//! Requests from content scripts. Each is answered for the sender's own page alone.

use serde_json::{Value, json};
use sidenote_browser::Result;
use sidenote_messages::page::{FromPage, PageRequest};

use crate::web_editors;

pub async fn answer(FromPage { url, request, .. }: FromPage) -> Result<Value> {
    Ok(match request {
        PageRequest::Typed { before, after } => {
            json!(web_editors::typed(&url, &before, &after).await?)
        }
        PageRequest::EditorUnreadable => json!(web_editors::mark_unreadable(&url).await?),
    })
}
