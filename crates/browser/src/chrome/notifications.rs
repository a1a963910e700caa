use serde_json::json;
use sidenote_messages::Result;

use super::run;
use super::runtime::own_url;

/// A desktop notification. Clicking it opens `route`, such as `writing.html`.
pub async fn show(route: &str, title: &str, message: &str) -> Result<()> {
    run("notifications.clear", json!([route])).await?;
    let icon = own_url("icons/128.png");
    let options = json!({ "type": "basic", "iconUrl": icon, "title": title, "message": message });
    run("notifications.create", json!([route, options])).await
}
