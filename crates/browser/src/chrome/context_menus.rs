use serde::Serialize;
use serde_json::json;
use sidenote_messages::Result;

use super::run;

#[derive(Serialize)]
pub struct Item {
    pub id: &'static str,
    pub title: &'static str,
    pub contexts: &'static [Context],
}

/// What the user has right-clicked.
#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Context {
    Page,
    Selection,
    /// The toolbar icon.
    Action,
}

pub async fn replace_all(items: &[Item]) -> Result<()> {
    run("contextMenus.removeAll", json!([])).await?;
    for item in items {
        run("contextMenus.create", json!([item])).await?;
    }
    Ok(())
}
