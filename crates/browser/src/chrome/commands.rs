//! Keyboard shortcuts.

use serde::Deserialize;
use serde_json::json;
use sidenote_messages::Result;

use super::{api, tabs};

#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default)]
pub struct Shortcut {
    pub name: String,
    pub description: String,
    /// The key that is really assigned; empty when there is none.
    pub shortcut: String,
}

pub async fn all() -> Result<Vec<Shortcut>> {
    api("commands.getAll", json!([])).await
}

pub async fn open_settings() -> Result<()> {
    tabs::create("chrome://extensions/shortcuts").await.map(drop)
}
