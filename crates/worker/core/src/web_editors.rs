//! Counting words on the sites that the user chose. No other site gets the script.

use serde_json::{Value, json};
use sidenote_browser::store::{self, changes, local};
use sidenote_browser::{Result, chrome};
use sidenote_editing::count;
use sidenote_library::address::site;
use sidenote_messages::writing::{CountWords, UNREADABLE_SITES, Writing};

use crate::writing;

/// Each with the world it runs in.
const SCRIPTS: [(&str, &str); 2] = [("words", "ISOLATED"), ("codemirror", "MAIN")];

pub async fn typed(url: &str, before: &str, after: &str) -> Result<()> {
    let Some(place) = chosen_site(url).await? else { return Ok(()) };
    let words = count::words(after) as i64 - count::words(before) as i64;
    writing::count_words(CountWords { place, words }).await
}

pub async fn mark_unreadable(url: &str) -> Result<()> {
    let mut sites: Vec<String> = local::get(UNREADABLE_SITES).await?.unwrap_or_default();
    let Some(site) = chosen_site(url).await?.filter(|site| !sites.contains(site)) else {
        return Ok(());
    };
    sites.push(site);
    local::set(UNREADABLE_SITES, &sites).await?;
    changes::announce_topic(UNREADABLE_SITES)
}

/// Makes the registered scripts follow the settings, in tabs that are open already too.
pub async fn register() -> Result<()> {
    let sites = store::settings::<Writing>().await?.sites;
    let mut matches: Vec<_> = sites
        .iter()
        .flat_map(|site| [format!("*://{site}/*"), format!("*://www.{site}/*")])
        .collect();
    matches.sort_unstable();
    let filter = json!({ "ids": SCRIPTS.map(|(id, _)| id) });
    let registered: Value =
        chrome::api("scripting.getRegisteredContentScripts", json!([filter])).await?;
    let mut current: Vec<String> =
        serde_json::from_value(registered[0]["matches"].clone()).unwrap_or_default();
    current.sort_unstable();
    if current == matches {
        return Ok(());
    }
    if !current.is_empty() {
        chrome::run("scripting.unregisterContentScripts", json!([filter])).await?;
    }
    if matches.is_empty() {
        return Ok(());
    }
    let files = |id| [format!("content/{id}.js")];
    let scripts = SCRIPTS.map(|(id, world)| json!({ "id": id, "js": files(id), "world": world, "matches": matches, "allFrames": true }));
    chrome::run("scripting.registerContentScripts", json!([scripts])).await?;
    for tab in
        chrome::api::<Vec<Value>>("tabs.query", json!([{ "url": matches, "discarded": false }]))
            .await?
    {
        for (id, world) in SCRIPTS {
            let target = json!({ "tabId": tab["id"], "allFrames": true });
            let _closed_meanwhile = chrome::run(
                "scripting.executeScript",
                json!([{ "target": target, "files": files(id), "world": world }]),
            )
            .await;
        }
    }
    Ok(())
}

async fn chosen_site(url: &str) -> Result<Option<String>> {
    let sites = store::settings::<Writing>().await?.sites;
    Ok(site(url).filter(|site| sites.contains(site)))
}
