use serde_json::json;
use sidenote_library::address::is_web;
use sidenote_messages::event::Tab;
use sidenote_messages::{Error, Result};

use super::{api, own_url, run};

pub async fn all() -> Result<Vec<Tab>> {
    api("tabs.query", json!([{}])).await
}

pub async fn get(tab_id: i32) -> Result<Tab> {
    api("tabs.get", json!([tab_id])).await
}

/// The tab in front, in the caller's window.
pub async fn active() -> Result<Option<Tab>> {
    let tabs: Vec<Tab> =
        api("tabs.query", json!([{ "active": true, "currentWindow": true }])).await?;
    Ok(tabs.into_iter().next())
}

pub async fn create(url: &str) -> Result<Tab> {
    api("tabs.create", json!([{ "url": url }])).await
}

/// Opens an address that came from a page, a file or a service.
pub async fn open_web(url: &str) -> Result<Tab> {
    if !is_web(url) && !url.starts_with("file://") {
        return Err(Error(format!("“{url}” is not a web address.")));
    }
    create(url).await
}

pub async fn bring_forward(tab: &Tab) -> Result<()> {
    run("tabs.update", json!([tab.id, { "active": true }])).await?;
    run("windows.update", json!([tab.window_id, { "focused": true }])).await
}

/// Shows the app in a tab, reusing the one that has it. Without `route`, that tab stays as it is.
pub async fn open_dashboard(route: Option<&str>) -> Result<()> {
    let url = own_url(route.unwrap_or("library.html"));
    let Some(tab) = all().await?.into_iter().find(|tab| tab.url.starts_with(&own_url(""))) else {
        return create(&url).await.map(drop);
    };
    if route.is_some() || tab.url.contains("/welcome.html") {
        run("tabs.update", json!([tab.id, { "url": url }])).await?;
    }
    bring_forward(&tab).await
}
