//! Highlights, reading, citing into an editor, zoom and tabs.

use serde::{Deserialize, Serialize};
use sidenote_library::address::site;
use sidenote_model::Id;
use sidenote_model::note::Color;

use crate::page::ReaderRequest;
use crate::zoom::ZoomChange;
use crate::{Route, messages, settings};

messages! {
    ReaderMessage via Route::Worker("core");

    /// A content script's request, with the tab and address that Chrome vouches for.
    FromReader { tab_id: i32, url: String, request: ReaderRequest } -> serde_json::Value;
    /// What a frame on a page is to show. Any page can embed the frame, but none has a ticket.
    OpenFrame { ticket: String } -> Frame;
    /// `base` is the body that the frame last read or saved.
    SaveFrameNote { ticket: String, base: String, body: String, color: Color } -> ();
    /// Trashes the highlight, or erases one that the frame has just made and that was never written in.
    DropFrameNote { ticket: String } -> ();
    CopyCitation { source: Id, form: CiteForm } -> ();
    /// Opens a source's page where reading stopped.
    OpenSource { id: Id } -> ();
    /// The same, but opens its PDF if reading stopped in that.
    ResumeSource { id: Id } -> ();
    ChangeZoom { tab_id: i32, change: ZoomChange } -> ();
    /// Saves a tab's source into a collection. False for a tab that is no web page.
    CollectTab { tab_id: i32, collection: Id } -> bool;
    /// Opens a collection's pages as a tab group, and says how many there were.
    OpenCollection { id: Id } -> usize;
}

/// Announced when a page has painted its highlights.
pub const PAINTED: &str = "painted";

/// The key in the `local` store of the source that was last scrolled.
pub const LAST_READ: &str = "last-read";

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Frame {
    Note { quote: String, body: String, color: Color, is_new: bool },
    Cite { form: CiteForm },
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum CiteForm {
    Reference,
    InText,
    LatexCite,
    BibTex,
}

/// What Sidenote shows on pages.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct OnPage {
    pub has_toolbar: bool,
    pub sites_without_toolbar: Vec<String>,
    pub has_edge_button: bool,
    pub has_cite_button: bool,
}

impl Default for OnPage {
    fn default() -> Self {
        Self {
            has_toolbar: true,
            sites_without_toolbar: Vec::new(),
            has_edge_button: true,
            has_cite_button: true,
        }
    }
}

impl OnPage {
    pub fn has_toolbar_at(&self, url: &str) -> bool {
        self.has_toolbar && site(url).is_none_or(|site| !self.sites_without_toolbar.contains(&site))
    }
}

impl CiteForm {
    /// The form that suits the editor at this address, if it is one that gets a Cite button.
    pub fn for_editor(url: &str) -> Option<Self> {
        let (site, path) = (site(url)?, url.splitn(4, '/').nth(3)?);
        let is_overleaf = site == "overleaf.com" || site.ends_with(".overleaf.com");
        if site == "docs.google.com" && path.starts_with("document/") && path.contains("/d/") {
            Some(Self::Reference)
        } else {
            (is_overleaf && path.starts_with("project/")).then_some(Self::LatexCite)
        }
    }
}

settings!(OnPage, "on-page");
