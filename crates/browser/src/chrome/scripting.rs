//! Running the scripts in `content/` on a page.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::json;
use sidenote_messages::{Error, Result};

use super::{api, invoke};
use crate::js::{from_js, property, settled, to_js};

#[derive(Debug, thiserror::Error)]
pub enum ScriptError {
    #[error("This page did not load. Reload it and try again.")]
    PageNotLoaded,
    /// The tab has closed, say, or is closed to extensions.
    #[error("{0}")]
    Refused(Error),
}

/// A script that runs in every frame of the sites for which it is registered.
#[derive(Clone, Copy)]
pub struct SiteScript {
    pub name: &'static str,
    pub world: World,
}

#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "UPPERCASE")]
pub enum World {
    Isolated,
    /// Among the page's own scripts.
    Main,
}

/// Runs `content/{script}.ts` in a tab, and returns its default export.
pub async fn run<T: DeserializeOwned>(
    tab_id: i32,
    script: &str,
) -> std::result::Result<T, ScriptError> {
    let options =
        json!({ "target": { "tabId": tab_id }, "files": files(script), "injectImmediately": true });
    let outcome: Result<T> = async {
        let arguments = to_js(&json!([options]))?.into();
        let frames = settled(invoke("scripting.executeScript", &arguments)?).await?;
        from_js(&property(&property(&frames, "0"), "result"))
    }
    .await;
    // Chrome tells these apart only in the words of its message.
    outcome.map_err(|error| {
        if error.0.contains("error page") {
            ScriptError::PageNotLoaded
        } else {
            ScriptError::Refused(error)
        }
    })
}

/// Sends a message to the scripts that are running in a tab's top frame.
pub async fn tell<T: DeserializeOwned>(tab_id: i32, message: &impl Serialize) -> Result<T> {
    api("tabs.sendMessage", json!([tab_id, message, { "frameId": 0 }])).await
}

/// Adds `content/{sheet}.css` to a tab. It is no part of the DOM, and no policy of the page's stops it.
pub async fn add_style_sheet(tab_id: i32, sheet: &str) -> Result<()> {
    let options =
        json!({ "target": { "tabId": tab_id }, "files": [format!("content/{sheet}.css")] });
    super::run("scripting.insertCSS", json!([options])).await
}

impl SiteScript {
    /// The match patterns for which it is registered.
    pub async fn sites(self) -> Result<Vec<String>> {
        #[derive(Deserialize)]
        struct Registered {
            matches: Vec<String>,
        }
        let found: Vec<Registered> =
            api("scripting.getRegisteredContentScripts", json!([{ "ids": [self.name] }])).await?;
        Ok(found.into_iter().flat_map(|script| script.matches).collect())
    }

    pub async fn register(self, patterns: &[String]) -> Result<()> {
        let script = json!({
            "id": self.name,
            "js": files(self.name),
            "world": self.world,
            "matches": patterns,
            "allFrames": true,
        });
        super::run("scripting.registerContentScripts", json!([[script]])).await
    }

    pub async fn unregister(self) -> Result<()> {
        super::run("scripting.unregisterContentScripts", json!([{ "ids": [self.name] }])).await
    }

    /// For a tab that had loaded before the script was registered.
    pub async fn run_in(self, tab_id: i32) -> Result<()> {
        let target = json!({ "tabId": tab_id, "allFrames": true });
        let options = json!({ "target": target, "files": files(self.name), "world": self.world });
        super::run("scripting.executeScript", json!([options])).await
    }
}

fn files(script: &str) -> [String; 1] {
    [format!("content/{script}.js")]
}
