use serde::Deserialize;
use serde_json::json;
use sidenote_messages::Result;

use super::{api, run};

/// The `group_id` of a tab that is in no group.
pub const NO_GROUP: i32 = -1;

#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default)]
pub struct Group {
    pub id: i32,
    pub title: String,
    pub color: String,
}

pub async fn all() -> Result<Vec<Group>> {
    api("tabGroups.query", json!([{}])).await
}

/// Makes a named group of tabs that are in this window.
pub async fn create(window_id: i32, tab_ids: &[i32], title: &str) -> Result<()> {
    let options = json!([{ "tabIds": tab_ids, "createProperties": { "windowId": window_id } }]);
    let id: i32 = api("tabs.group", options).await?;
    run("tabGroups.update", json!([id, { "title": title }])).await
}

pub async fn add(group_id: i32, tab_id: i32) -> Result<()> {
    run("tabs.group", json!([{ "tabIds": tab_id, "groupId": group_id }])).await
}

pub async fn ungroup(tab_ids: Vec<i32>) -> Result<()> {
    run("tabs.ungroup", json!([tab_ids])).await
}
