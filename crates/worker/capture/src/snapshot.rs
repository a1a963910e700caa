//! The page as `content/snapshot.ts` hands it over.

use serde::Deserialize;
use sidenote_browser::chrome::scripting::{self, ScriptError};
use sidenote_browser::chrome::{pdf_reader, tabs};
use sidenote_browser::{Error, Result, clock, http};
use sidenote_extract::{Content, Page};
use sidenote_library::address::is_web;
use sidenote_library::file_link::shown_by;
use sidenote_messages::capture::PageContent;
use sidenote_model::Source;
use sidenote_services::{Request, Service};

use crate::pdf::tab::ShownPdf;

const SITE: Service = Service { name: "The site", interval: 0 };
const PDF: &str = "application/pdf";

#[derive(Default, Deserialize)]
pub struct Snapshot {
    pub url: String,
    loaded_url: String,
    content_type: String,
    html: String,
    /// The page is only Chrome's frame around Sidenote's PDF reader.
    hosts_reader: bool,
    #[serde(skip)]
    pub pdf: Option<ShownPdf>,
}

impl Snapshot {
    pub async fn of(tab_id: i32) -> Result<Self> {
        let page = Self::of_page(tab_id).await;
        let url = match &page {
            Ok(snapshot) if snapshot.is_html() => return Ok(page?),
            Ok(snapshot) => snapshot.url.clone(),
            Err(_) => tabs::get(tab_id).await?.url,
        };
        let expects_reader =
            page.as_ref().is_ok_and(|page| page.hosts_reader) || shown_by(&url).is_some();
        let pdf = if reader_has_started(tab_id, expects_reader).await {
            let unloaded = || Error::new("This PDF did not open, so it cannot be saved.");
            ShownPdf::in_reader(pdf_reader::open_file(tab_id).await.ok_or_else(unloaded)?)
        } else if page.is_ok() || is_web(&url) && url.to_lowercase().ends_with(".pdf") {
            // Scripts do not run in every PDF viewer.
            ShownPdf::at(&url)
        } else {
            return Err(why_unreadable(&url, page.err()));
        };
        Ok(Self { url, pdf: Some(pdf), ..Self::default() })
    }

    pub async fn of_page(tab_id: i32) -> std::result::Result<Self, ScriptError> {
        scripting::run(tab_id, "snapshot").await
    }

    /// A page that is not open in a tab.
    pub async fn fetch(url: &str) -> Result<Self> {
        let response = http::client().send(SITE, &Request::visit(url)).await?;
        let served_as = response.header("content-type");
        let url = response.url.clone();
        if response.body.starts_with(b"%PDF") {
            return Ok(Self { pdf: Some(ShownPdf::at(&url)), url, ..Self::default() });
        }
        if served_as.is_some_and(|kind| !kind.contains("html")) {
            return Err(Error::new("This address is neither a web page nor a PDF."));
        }
        let html = sidenote_formats::decode::html(&response.body, served_as);
        Ok(Self { loaded_url: url.clone(), url, html, ..Self::default() })
    }

    pub fn is_html(&self) -> bool {
        self.content_type != PDF && !self.hosts_reader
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

/// Chrome starts the reader a moment after the tab's own page.
async fn reader_has_started(tab_id: i32, is_expected: bool) -> bool {
    for _ in 0..if is_expected { 50 } else { 0 } {
        if pdf_reader::is_in(tab_id).await {
            return true;
        }
        clock::sleep(100).await;
    }
    pdf_reader::is_in(tab_id).await
}

fn why_unreadable(url: &str, error: Option<ScriptError>) -> Error {
    match error {
        _ if url.starts_with("file:") => Error::new(
            "To read local files, switch on “Allow access to file URLs” in Sidenote’s extension details.",
        ),
        Some(error @ ScriptError::PageNotLoaded) if is_web(url) => error.into(),
        _ => Error::new("Chrome does not let extensions read this page."),
    }
}
