//! The toolbar icon.

use serde_json::json;
use sidenote_messages::Result;

use super::run;

pub async fn set_badge(tab_id: i32, text: &str) -> Result<()> {
    run("action.setBadgeText", json!([{ "tabId": tab_id, "text": text }])).await
}

pub async fn set_badge_color(color: &str) -> Result<()> {
    run("action.setBadgeBackgroundColor", json!([{ "color": color }])).await
}

pub async fn set_title(tab_id: i32, title: &str) -> Result<()> {
    run("action.setTitle", json!([{ "tabId": tab_id, "title": title }])).await
}
