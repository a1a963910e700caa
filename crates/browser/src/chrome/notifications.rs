use serde_json::json;
use sidenote_messages::Result;

use super::{own_url, run};

/// A desktop notification. Clicking it opens `route`, such as `writing.html`.
pub async fn show(route: &str, title: &str, message: &str) -> Result<()> {
    run("notifications.clear", json!([route])).await?;
    run("notifications.create", json!([route, { "type": "basic", "iconUrl": own_url("icons/128.png"), "title": title, "message": message }])).await
}
