//! Requests from content scripts. Each is answered for the sender's own page alone.

use serde_json::{Value, json};
use sidenote_browser::Result;
use sidenote_messages::event::Tab;
use sidenote_messages::page::{FromPage, PageRequest, ReaderRequest};
use sidenote_messages::reader::FromReader;

use crate::{page_scripts, reader, web_editors};

pub async fn answer(FromPage { tab, url, request }: FromPage) -> Result<Value> {
    Ok(match request {
        PageRequest::Typed { .. } if tab.incognito => Value::Null,
        PageRequest::Typed { before, after } => {
            json!(web_editors::typed(&url, &before, &after).await?)
        }
        PageRequest::EditorUnreadable => json!(web_editors::mark_unreadable(&url).await?),
        PageRequest::Selected => json!(page_scripts::selected(&Tab { url, ..tab }).await?),
        PageRequest::Reader(ReaderRequest::Scrolled { .. } | ReaderRequest::Read { .. })
            if tab.incognito =>
        {
            Value::Null
        }
        PageRequest::Reader(request) => {
            reader::requests::answer(FromReader { tab_id: tab.id, url, request }).await?
        }
    })
}
