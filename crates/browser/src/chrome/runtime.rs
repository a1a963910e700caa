//! The extension's own pages.

use js_sys::Array;
use serde::Deserialize;
use serde_json::json;
use sidenote_messages::Result;

use super::{api, invoke};

/// The address of one of them.
pub fn own_url(path: &str) -> String {
    let url = invoke("runtime.getURL", &Array::of1(&path.into()));
    url.ok().and_then(|url| url.as_string()).unwrap_or_default()
}

/// The addresses of those that have loaded in a tab's frames.
pub async fn own_frames_in(tab_id: i32) -> Result<Vec<String>> {
    #[derive(Deserialize)]
    #[serde(rename_all = "camelCase")]
    struct Context {
        document_url: Option<String>,
    }
    let root = own_url("");
    let filter = json!({ "tabIds": [tab_id], "documentOrigins": [root.trim_end_matches('/')] });
    let contexts: Vec<Context> = api("runtime.getContexts", json!([filter])).await?;
    Ok(contexts.into_iter().filter_map(|context| context.document_url).collect())
}
