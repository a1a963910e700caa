//! Sidenote's PDF reader in a tab, whether as the tab's own page or in place of Chrome's viewer.

use serde::de::DeserializeOwned;
use serde_json::json;
use sidenote_messages::Result;
use sidenote_messages::pdf_reader::{OpenPdf, ToPdfReader};

use super::{api, run};
use crate::js::property;

/// `None` if the tab has no reader.
pub async fn ask<T: DeserializeOwned>(tab_id: i32, request: &ToPdfReader) -> Option<T> {
    api("tabs.sendMessage", json!([tab_id, { "PdfReader": request }])).await.ok().flatten()
}

pub async fn is_in(tab_id: i32) -> bool {
    ask(tab_id, &ToPdfReader::Ping).await.unwrap_or(false)
}

/// Waits for the file to load.
pub async fn open_file(tab_id: i32) -> Option<OpenPdf> {
    ask(tab_id, &ToPdfReader::File).await
}

/// Does nothing in a Chrome that keeps PDF tabs to itself.
pub async fn set_opens_tabs(is_on: bool) -> Result<()> {
    if !can_open_tabs() {
        return Ok(());
    }
    run("mimeHandler.setMimeHandlerOptions", json!(["application/pdf", { "enabled": is_on }])).await
}

pub fn can_open_tabs() -> bool {
    !property(&property(&js_sys::global(), "chrome"), "mimeHandler").is_undefined()
}
