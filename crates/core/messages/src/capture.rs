//! Turning pages and identifiers into sources.

use serde::{Deserialize, Serialize};
use sidenote_library::address::site;
use sidenote_model::exchange::PdfClues;
use sidenote_model::{Listed, Reference, Source};

use crate::store::Added;
use crate::{Result, Route, messages, settings};

messages! {
    CaptureMessage via Route::Worker("capture");

    /// What saving the tab would store. Nothing is written, and no service is asked.
    ReadTab { tab_id: i32 } -> PageContent;
    /// Saves the tab's source, or fills the empty fields of its record.
    SaveTab { tab_id: i32 } -> Added;
    /// Saves the tab if it is a publication that the library has never had.
    AutoCapture { tab_id: i32 } -> ();
    /// Adds results of a listing, leaving alone those that the library has.
    SaveListed { sources: Vec<Source> } -> Vec<Added>;
    /// Looks up and adds each DOI, arXiv id, PMID, ISBN or address. Send a few at a time.
    AddByIdentifier { identifiers: Vec<String> } -> Vec<Result<Added>>;
    /// For pasting rich text into a note.
    MarkdownFromHtml { html: String } -> String;
    /// The reference list of the page in a tab.
    ReadReferences { tab_id: i32 } -> Vec<Reference>;
}

messages! {
    PdfMessage via Route::Local("pdf");

    /// For `public/pdf-thread.ts`, which can be stopped. `url` is a `blob:` address.
    ReadPdf { url: String } -> PdfClues;
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum PageContent {
    Source(Box<Source>),
    /// A search page has no `page`, as it is never a source.
    Listing {
        results: Vec<Listed>,
        page: Option<Box<Source>>,
    },
    /// Chrome keeps extensions out of this page. The text says why.
    Unreadable(String),
}

impl PageContent {
    /// The page itself as a source, or why it is none.
    pub fn into_source(self) -> Result<Source> {
        match self {
            Self::Source(source) | Self::Listing { page: Some(source), .. } => Ok(*source),
            Self::Listing { .. } => Err(crate::Error::new(
                "This is a search page, not a source. Save its results from the panel.",
            )),
            Self::Unreadable(reason) => Err(crate::Error(reason)),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Capture {
    pub is_automatic: bool,
    /// Each covers its subdomains.
    pub domains: Vec<String>,
    pub completes_from_doi: bool,
}

const ACADEMIC_DOMAINS: &str = "\
    academic.oup.com aclanthology.org arxiv.org biorxiv.org bmj.com cambridge.org cell.com dl.acm.org \
    elifesciences.org frontiersin.org ieeexplore.ieee.org iopscience.iop.org jamanetwork.com journals.aps.org \
    journals.plos.org journals.sagepub.com jstor.org link.springer.com mdpi.com medrxiv.org nature.com \
    ncbi.nlm.nih.gov nejm.org onlinelibrary.wiley.com openreview.net pnas.org pubs.acs.org science.org \
    sciencedirect.com ssrn.com tandfonline.com thelancet.com";

impl Default for Capture {
    fn default() -> Self {
        Self {
            is_automatic: true,
            domains: ACADEMIC_DOMAINS.split(' ').map(Into::into).collect(),
            completes_from_doi: false,
        }
    }
}

impl Capture {
    pub fn captures(&self, url: &str) -> bool {
        let host = site(url).unwrap_or_default();
        let covers = |domain: &String| {
            host.strip_suffix(domain).is_some_and(|rest| rest.is_empty() || rest.ends_with('.'))
        };
        self.is_automatic && self.domains.iter().any(covers)
    }
}

settings!(Capture, "capture");
