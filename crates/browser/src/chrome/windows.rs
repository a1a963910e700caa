use serde::Deserialize;
use serde_json::json;
use sidenote_messages::Result;

use super::{api, run};

/// The window that holds the calling page.
pub async fn current_id() -> Result<i32> {
    #[derive(Deserialize)]
    struct Window {
        id: i32,
    }
    Ok(api::<Window>("windows.getCurrent", json!([])).await?.id)
}

pub async fn is_open(window_id: i32) -> bool {
    run("windows.get", json!([window_id])).await.is_ok()
}

pub async fn focus(window_id: i32) -> Result<()> {
    run("windows.update", json!([window_id, { "focused": true }])).await
}

pub async fn open_popup(url: &str, width: u32, height: u32) -> Result<()> {
    let window = json!({ "url": url, "type": "popup", "width": width, "height": height });
    run("windows.create", json!([window])).await
}
