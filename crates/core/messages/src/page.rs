//! All that a content script may ask. `content/lib/messages.d.ts` is generated from this.

use serde::{Deserialize, Serialize};
use sidenote_model::Id;
use sidenote_model::note::Color;

use crate::event::Tab;
use crate::{Route, messages};

messages! {
    PageMessage via Route::Worker("core");

    /// `public/worker.ts` wraps each request so, with what Chrome knows of its sender.
    FromPage { tab: Tab, url: String, request: PageRequest } -> serde_json::Value;
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub enum PageRequest {
    /// An editor's text before and after some typing. Only the difference in words is kept.
    Typed {
        before: String,
        after: String,
    },
    EditorUnreadable,
    /// The user selected text, so the toolbar may be wanted.
    Selected,
    Reader(ReaderRequest),
}

/// What only a page with highlights, a selection or a saved source asks.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub enum ReaderRequest {
    /// Answered with a [`PageState`].
    State,
    /// Answered with a [`Place`] for each highlight that is in this text.
    Locate {
        text: String,
    },
    /// The page has painted anew, so the panel should ask it again what it found.
    Painted,
    /// Answered with the passage as a highlight, which is not stored.
    Describe(Passage),
    /// Stores a highlight, and saves the source if need be.
    Highlight {
        passage: Passage,
        #[cfg_attr(test, ts(as = "String"))]
        color: Color,
    },
    /// Stores a highlight, and is answered with the ticket for its note's frame.
    StartNote(Passage),
    /// Answered with the ticket for the frame of one of this page's highlights.
    OpenNote {
        id: Id,
    },
    /// Answered with whether the frame runs. If the page's policy stopped it, a window opens instead.
    FrameLoaded {
        ticket: String,
    },
    /// The user left the frame without cancelling.
    KeepNote {
        ticket: String,
    },
    /// Answered with the ticket for the frame that searches the library.
    StartCiting,
    Copy(Passage),
    CopyLink(Passage),
    HideToolbar {
        everywhere: bool,
    },
    /// Answered with the offset of the words at which reading stopped, if they are in this text.
    LocateProgress {
        text: String,
    },
    /// These two name the source, as they may come once the tab has moved on.
    Scrolled {
        source: Id,
        percent: u8,
        anchor: String,
    },
    Read {
        source: Id,
        started: f64,
        millis: f64,
    },
}

/// Part of a page's text, in UTF-16 units.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Passage {
    pub text: String,
    pub start: usize,
    pub end: usize,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct PageState {
    pub source: Option<Id>,
    pub has_toolbar: bool,
    pub has_edge_button: bool,
    pub marks: Vec<Mark>,
    /// How far the user had read, when the page was opened in order to go on.
    pub resume_percent: Option<u8>,
}

/// A highlight, without its words or its note.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Mark {
    pub id: Id,
    #[cfg_attr(test, ts(as = "String"))]
    pub color: Color,
    pub has_note: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Place {
    pub id: Id,
    pub start: usize,
    pub end: usize,
}

/// What the worker and the panel tell a page's scripts.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub enum ToReader {
    /// Answered with `true`.
    Refresh,
    /// Answered with [`Found`].
    Report,
    /// Answered with whether the highlight is on the page.
    JumpTo {
        id: Id,
    },
    CiteButton {
        is_shown: bool,
    },
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Found {
    pub in_order: Vec<Id>,
    pub missing: Vec<Id>,
}

#[cfg(test)]
mod tests {
    use ts_rs::TS;

    use super::*;

    #[test]
    fn the_typescript_types_are_current() {
        let config = ts_rs::Config::default();
        let declarations = [
            PageRequest::decl(&config),
            ReaderRequest::decl(&config),
            Passage::decl(&config),
            PageState::decl(&config),
            Mark::decl(&config),
            Place::decl(&config),
            ToReader::decl(&config),
            Found::decl(&config),
        ]
        .map(|declaration| format!("\nexport {declaration}\n"));
        let expected = format!(
            "// Generated from crates/core/messages/src/page.rs by its test.\n{}",
            declarations.concat()
        );
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../../content/lib/messages.d.ts");
        if std::fs::read_to_string(path).ok().as_ref() != Some(&expected) {
            std::fs::write(path, expected).unwrap();
            panic!("{path} was out of date, and has been written again");
        }
    }
}
