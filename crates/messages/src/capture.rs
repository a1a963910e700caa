//! Turning pages into sources.

use serde::{Deserialize, Serialize};
use sidenote_model::{Reference, Source};

use crate::store::Added;
use crate::{Route, messages};

messages! {
    CaptureMessage via Route::Worker("capture");

    /// What saving the tab would store. Nothing is written.
    ReadTab { tab_id: i32 } -> PageContent;
    /// Saves the tab's source, or refreshes its record.
    SaveTab { tab_id: i32 } -> Added;
    /// For pasting rich text into a note.
    MarkdownFromHtml { html: String } -> String;
    /// The reference list of the page in a tab.
    ReadReferences { tab_id: i32 } -> Vec<Reference>;
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum PageContent {
    Source(Box<Source>),
    /// Chrome keeps extensions out of this page. The text says why.
    Unreadable(String),
}
