//! Running the scripts in `content/` on a page.

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::json;
use sidenote_messages::Result;

use super::{api, invoke};
use crate::js::{from_js, property, settled, to_js};

/// Runs `content/{script}.ts` in a tab, and returns its default export.
pub async fn run<T: DeserializeOwned>(tab_id: i32, script: &str) -> Result<T> {
    let files = [format!("content/{script}.js")];
    let options =
        json!([{ "target": { "tabId": tab_id }, "files": files, "injectImmediately": true }]);
    let frames = settled(invoke("scripting.executeScript", &to_js(&options)?.into())?).await?;
    from_js(&property(&property(&frames, "0"), "result"))
}

/// Sends a message to the scripts that are running in a tab's top frame.
pub async fn tell<T: DeserializeOwned>(tab_id: i32, message: &impl Serialize) -> Result<T> {
    api("tabs.sendMessage", json!([tab_id, message, { "frameId": 0 }])).await
}
