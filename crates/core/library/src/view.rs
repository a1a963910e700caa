//! What a list shows: which records, in which order.

use serde::{Deserialize, Serialize};
use sidenote_model::source::Status;
use sidenote_model::{Id, Millis};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct View {
    /// Words, quoted phrases, `tag:`, `author:` and `year:`. Words put the best match first.
    pub text: String,
    pub scope: Scope,
    pub sort: Sort,
    pub tag: Option<String>,
    pub added_since: Option<Millis>,
    pub collection: Option<Id>,
    pub csl_type: Option<String>,
    pub status: Option<Status>,
    /// Only the archive. Otherwise it is left out, unless there is text to search for.
    pub archived: bool,
    /// Notes written beside this address.
    pub page: Option<String>,
    /// Notes written anywhere on this address's site.
    pub site: Option<String>,
    /// Notes with one of these, as [`crate::mentions::all`] writes them.
    pub mentioning: Vec<String>,
    /// Only the notes that quote a passage.
    pub highlights: bool,
    /// Notes with just this title.
    pub titled: Option<String>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Scope {
    #[default]
    Sources,
    Notes,
    Everything,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Sort {
    #[default]
    Added,
    Changed,
    Title,
    Author,
    Year,
}

impl View {
    pub fn of(scope: Scope) -> Self {
        Self { scope, ..Self::default() }
    }

    pub fn searching(scope: Scope, text: &str) -> Self {
        Self { text: text.into(), ..Self::of(scope) }
    }
}
