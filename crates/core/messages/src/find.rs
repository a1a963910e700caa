//! Finding papers, and checking them against the registries.

use serde::{Deserialize, Serialize};
use sidenote_library::compare::Proposal;
use sidenote_model::listed::Found;
use sidenote_model::{Id, Reference, Source};

use crate::store::Added;
use crate::{Route, messages};

messages! {
    FindMessage via Route::Worker("services");

    /// One service's results. The first page is 0.
    SearchPapers { index: Index, query: String, page: usize } -> Found;
    /// The library's record of a result, or else its registry's, which is fuller than a search's.
    CompleteWork { source: Source } -> Source;
    SaveWork { source: Source } -> Added;
    /// Saves the work that a reference names, if a registry has just that work.
    SaveReference { reference: Reference } -> Added;
    ListRelated { source: Source, relation: Relation, page: usize } -> Found;
    /// The address of a legal free copy. If that is a PDF, the source keeps it.
    FindPdf { id: Id } -> String;
    /// The address of a legal free PDF. Nothing is written.
    FindFreePdf { id: Id } -> String;
    SplitReferences { text: String } -> Vec<Reference>;
    /// Also sets or clears the retraction mark of the library's record.
    CheckWork { subject: Subject } -> Report;
    /// Makes a preprint's record that of its published version, under the same key.
    UsePublished { id: Id, doi: String } -> ();
}

/// The key in session storage under which `public/worker.ts` leaves the text that was selected.
pub const QUERY: &str = "find-query";

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Index {
    SemanticScholar,
    Arxiv,
    Crossref,
    PubMed,
    OpenAlex,
    /// The user's own library there.
    Zotero,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Relation {
    References,
    CitedBy,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Subject {
    Saved(Id),
    Written(Reference),
}

/// The gravest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Verdict {
    Retracted,
    NotFound,
    Concern,
    Corrected,
    Differs,
    Published,
    Unchecked,
    Sound,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Finding {
    pub verdict: Verdict,
    pub text: String,
    /// Of the notice, or of the other version.
    pub doi: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Report {
    pub title: String,
    /// The library's record, where one was checked.
    pub id: Option<Id>,
    /// The gravest first. There is always one.
    pub findings: Vec<Finding>,
    pub differences: Vec<Proposal>,
}

impl Index {
    pub const PUBLIC: [Self; 5] =
        [Self::SemanticScholar, Self::Arxiv, Self::Crossref, Self::PubMed, Self::OpenAlex];

    pub fn name(self) -> &'static str {
        match self {
            Self::SemanticScholar => "Semantic Scholar",
            Self::Arxiv => "arXiv",
            Self::Crossref => "Crossref",
            Self::PubMed => "PubMed",
            Self::OpenAlex => "OpenAlex",
            Self::Zotero => "Zotero",
        }
    }
}

impl Verdict {
    pub fn label(self) -> &'static str {
        match self {
            Self::Retracted => "Retracted",
            Self::NotFound => "Not found",
            Self::Concern => "Concern",
            Self::Corrected => "Corrected",
            Self::Differs => "Differs",
            Self::Published => "Published",
            Self::Unchecked => "Not checked",
            Self::Sound => "In order",
        }
    }
}
