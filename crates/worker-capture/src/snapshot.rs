//! The page as `content/snapshot.ts` hands it over.

use serde::Deserialize;
use sidenote_browser::chrome::{scripting, tabs};
use sidenote_browser::{Error, Result};
use sidenote_extract::Page;
use sidenote_library::address::is_web;

#[derive(Deserialize)]
pub struct Snapshot {
    pub url: String,
    loaded_url: String,
    html: String,
}

impl Snapshot {
    pub async fn of(tab_id: i32) -> Result<Self> {
        match scripting::run::<Self>(tab_id, "snapshot").await {
            Ok(snapshot) => Ok(snapshot),
            Err(error) => Err(Error::new(why_unreadable(&tabs::get(tab_id).await?.url, &error))),
        }
    }

    pub fn page(&self) -> Page<'_> {
        Page::parse_after_navigation(&self.html, &self.url, &self.loaded_url)
    }
}

fn why_unreadable(url: &str, error: &Error) -> &'static str {
    if url.starts_with("file:") {
        "To read local files, switch on “Allow access to file URLs” in Sidenote’s extension details."
    } else if is_web(url) && error.0.contains("error page") {
        "This page did not load. Reload it and try again."
    } else {
        "Chrome does not let extensions read this page."
    }
}
