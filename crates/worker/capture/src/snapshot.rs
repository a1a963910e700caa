//! The page as `content/snapshot.ts` hands it over.

use serde::Deserialize;
use sidenote_browser::chrome::scripting::{self, ScriptError};
use sidenote_browser::chrome::tabs;
use sidenote_browser::{Error, Result, clock, http};
use sidenote_extract::{Content, Page};
use sidenote_library::address::is_web;
use sidenote_messages::capture::PageContent;
use sidenote_model::Source;
use sidenote_services::{Request, Service};

const SITE: Service = Service { name: "The site", interval: 0 };
const PDF: &str = "application/pdf";

#[derive(Deserialize)]
pub struct Snapshot {
    pub url: String,
    loaded_url: String,
    content_type: String,
    html: String,
}

impl Snapshot {
    pub async fn of(tab_id: i32) -> Result<Self> {
        match scripting::run::<Self>(tab_id, "snapshot").await {
            Ok(snapshot) => Ok(snapshot),
            Err(error) => match tabs::get(tab_id).await?.url {
                // Scripts do not run in every PDF viewer.
                url if is_web(&url) && url.to_lowercase().ends_with(".pdf") => Ok(Self {
                    loaded_url: url.clone(),
                    url,
                    content_type: PDF.into(),
                    html: String::new(),
                }),
                url => Err(why_unreadable(&url, error)),
            },
        }
    }

    /// A page that is not open in a tab.
    pub async fn fetch(url: &str) -> Result<Self> {
        let response = http::client().send(SITE, &Request::visit(url)).await?;
        let served_as = response.header("content-type");
        let (content_type, html) = match served_as {
            _ if response.body.starts_with(b"%PDF") => (PDF, String::new()),
            Some(kind) if !kind.contains("html") => {
                return Err(Error::new("This address is neither a web page nor a PDF."));
            }
            _ => ("text/html", sidenote_formats::decode::html(&response.body, served_as)),
        };
        Ok(Self {
            loaded_url: response.url.clone(),
            url: response.url,
            content_type: content_type.into(),
            html,
        })
    }

    pub fn is_pdf(&self) -> bool {
        self.content_type == PDF
    }

    pub fn content(&self) -> PageContent {
        let accessed = |mut source: Source| {
            source.item.set_date("accessed", Some(clock::today()));
            Box::new(source)
        };
        match self.page().content() {
            Content::Work(source) => PageContent::Source(accessed(source)),
            Content::Listing { results, page } => {
                PageContent::Listing { results, page: page.map(accessed) }
            }
        }
    }

    pub fn page(&self) -> Page<'_> {
        Page::parse_after_navigation(&self.html, &self.url, &self.loaded_url)
    }
}

fn why_unreadable(url: &str, error: ScriptError) -> Error {
    match error {
        _ if url.starts_with("file:") => Error::new(
            "To read local files, switch on “Allow access to file URLs” in Sidenote’s extension details.",
        ),
        ScriptError::PageNotLoaded if is_web(url) => error.into(),
        _ => Error::new("Chrome does not let extensions read this page."),
    }
}
