//! Lists and searches, answered from the index.

use serde::{Deserialize, Serialize};
use sidenote_library::view::View;
use sidenote_model::note::Color;
use sidenote_model::source::Status;
use sidenote_model::{Id, Millis};

use crate::{Route, messages};

messages! {
    SearchMessage via Route::Worker("search");

    /// Some of a view's rows. It does not wait for a large backlog to be indexed.
    ListRows { view: View, start: usize, count: usize } -> Listing;
    /// The id of everything in a view, in its order, once the index is current.
    ListIds { view: View } -> Vec<Id>;
    CountFacets {} -> Facets;
    /// Brings the index up to date.
    CatchUp {} -> ();
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Listing {
    pub total: usize,
    pub start: usize,
    pub rows: Vec<Row>,
    /// How many records are still to be indexed. Ask again until there are none.
    pub backlog: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub id: Id,
    pub title: String,
    /// A source's byline, which says first if it is retracted, or the start of a note.
    pub summary: String,
    /// Runs of the text around a match, each with whether it matches.
    pub snippet: Vec<(String, bool)>,
    pub tags: Vec<String>,
    pub changed: Millis,
    pub about: About,
    /// The page of a PDF that the snippet is from.
    #[serde(default)]
    pub page: Option<PageHit>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PageHit {
    /// The reader's address at that page.
    pub address: String,
    /// Such as `p. 104`.
    pub label: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum About {
    Source {
        key: String,
        csl_type: String,
        status: Status,
        percent: Option<u8>,
        notes: usize,
        is_retracted: bool,
    },
    Note {
        pinned: bool,
        highlight: Option<Color>,
    },
    /// Indexed, but unreadable since.
    #[default]
    Damaged,
}

/// What there is to filter by. Archived sources count only in `archived`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Facets {
    pub sources: usize,
    pub archived: usize,
    pub notes: usize,
    /// In the order of `Status::ALL`.
    pub statuses: [usize; 4],
    /// On sources and notes alike, the most used first.
    pub tags: Vec<(String, usize)>,
    pub collections: Vec<(Id, usize)>,
    pub types: Vec<(String, usize)>,
    /// How many records are not counted yet. Ask again until there are none.
    pub backlog: usize,
}
