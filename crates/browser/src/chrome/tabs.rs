use serde::{Deserialize, Serialize};
use serde_json::json;
use sidenote_library::address::is_web;
use sidenote_library::file_link::READER;
use sidenote_messages::event::Tab;
use sidenote_messages::{Error, Result};

use super::runtime::own_url;
use super::{api, run, windows};

/// A tab with its place and state in the tab strip, which [`Tab`] leaves out.
#[derive(Clone, Default, PartialEq, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct StripTab {
    pub id: i32,
    pub window_id: i32,
    pub group_id: i32,
    pub index: i32,
    pub url: String,
    pub title: String,
    pub active: bool,
    pub pinned: bool,
    pub discarded: bool,
    pub frozen: bool,
    pub muted_info: MutedInfo,
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize)]
pub struct MutedInfo {
    pub muted: bool,
}

/// A tab to open behind the current one.
#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct BackgroundTab {
    pub url: String,
    pub pinned: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub index: Option<i32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub window_id: Option<i32>,
}

pub async fn all() -> Result<Vec<Tab>> {
    api("tabs.query", json!([{}])).await
}

pub async fn get(tab_id: i32) -> Result<Tab> {
    api("tabs.get", json!([tab_id])).await
}

/// Window by window, each in its strip's order.
pub async fn all_in_strips() -> Result<Vec<StripTab>> {
    api("tabs.query", json!([{}])).await
}

pub async fn get_in_strip(tab_id: i32) -> Result<StripTab> {
    api("tabs.get", json!([tab_id])).await
}

/// The tab in front, in the caller's window.
pub async fn active() -> Result<Option<Tab>> {
    let tabs: Vec<Tab> =
        api("tabs.query", json!([{ "active": true, "currentWindow": true }])).await?;
    Ok(tabs.into_iter().next())
}

/// The tabs that are not suspended and fit one of these match patterns.
pub async fn matching(patterns: &[String]) -> Result<Vec<Tab>> {
    api("tabs.query", json!([{ "url": patterns, "discarded": false }])).await
}

pub async fn create(url: &str) -> Result<Tab> {
    api("tabs.create", json!([{ "url": url }])).await
}

pub async fn create_in_background(tab: BackgroundTab) -> Result<Tab> {
    let mut options = serde_json::to_value(tab)?;
    options["active"] = false.into();
    api("tabs.create", json!([options])).await
}

/// Opens an address that came from a page, a file or a service.
pub async fn open_web(url: &str) -> Result<Tab> {
    if !is_web(url) && !url.starts_with("file://") {
        return Err(Error(format!("“{url}” is not a web address.")));
    }
    create(url).await
}

/// Opens one of the extension's pages.
pub async fn open_own(path: &str) -> Result<()> {
    create(&own_url(path)).await.map(drop)
}

/// Has Chrome hand an address such as `obsidian://…` to its app. The current tab stays as it is.
pub async fn open_in_app(url: &str) -> Result<()> {
    run("tabs.update", json!([{ "url": url }])).await
}

/// The PDF reader is a page to work beside, and not the app.
pub fn shows_app(tab: &Tab) -> bool {
    tab.url.starts_with(&own_url("")) && !tab.url.starts_with(&own_url(READER))
}

/// Shows the app in a tab, reusing the one that has it. Without `route`, that tab stays as it is.
pub async fn open_dashboard(route: Option<&str>) -> Result<()> {
    let url = own_url(route.unwrap_or("library.html"));
    let Some(tab) = all().await?.into_iter().find(shows_app) else {
        return create(&url).await.map(drop);
    };
    if route.is_some() || tab.url.contains("/welcome.html") {
        run("tabs.update", json!([tab.id, { "url": url }])).await?;
    }
    bring_forward(tab.id, tab.window_id).await
}

pub async fn bring_forward(tab_id: i32, window_id: i32) -> Result<()> {
    run("tabs.update", json!([tab_id, { "active": true }])).await?;
    windows::focus(window_id).await
}

pub async fn set_pinned(tab_id: i32, pinned: bool) -> Result<()> {
    run("tabs.update", json!([tab_id, { "pinned": pinned }])).await
}

pub async fn set_muted(tab_id: i32, muted: bool) -> Result<()> {
    run("tabs.update", json!([tab_id, { "muted": muted }])).await
}

pub async fn move_to(tab_id: i32, window_id: i32, index: i32) -> Result<()> {
    run("tabs.move", json!([tab_id, { "index": index, "windowId": window_id }])).await
}

pub async fn suspend(tab_id: i32) -> Result<()> {
    run("tabs.discard", json!([tab_id])).await
}

pub async fn close(tab_ids: &[i32]) -> Result<()> {
    run("tabs.remove", json!([tab_ids])).await
}
