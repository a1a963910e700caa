//! What the PDF reader asks and is asked. `public/reader/messages.ts` has its side of these.

use serde::{Deserialize, Serialize};
use sidenote_model::file::{Area, Hash, PageCorrection, Position, Shape};
use sidenote_model::note::{Color, Highlight};
use sidenote_model::{Id, Millis};
use sidenote_pdf_text::{Page, PdfText, Selection};

use crate::settings::Theme;
use crate::{Route, messages};

messages! {
    PdfReaderMessage via Route::Worker("core");

    /// `hash` may be the start of one.
    FindStoredPdf { hash: Hash, source: Option<Id> } -> StoredPdf;
    ReadPdfState { pdf: OpenPdf } -> PdfState;
    /// For a file that is not stored, or was locked. Answers with each page's printed number.
    NumberPages { pdf: OpenPdf, text: PdfText } -> Vec<String>;
    /// With `None`, the file's own numbers count again.
    CorrectPage { pdf: OpenPdf, correction: Option<PageCorrection> } -> ();
    /// The selection as a highlight, which is not stored.
    DescribeSelection { pdf: OpenPdf, selection: Selection } -> Highlight;
    /// Marking the very same words again changes that mark. Answers with the note's id.
    MarkText { pdf: OpenPdf, id: Id, selection: Selection, shape: Shape, color: Color } -> Id;
    /// `image` is the `blob:` address of a PNG, and `line` is the page's line nearest to it.
    MarkFigure { pdf: OpenPdf, id: Id, area: Area, line: usize, image: String, color: Color } -> ();
    /// `base` is the comment that the reader last read or saved.
    EditMark { id: Id, base: String, comment: String, color: Option<Color> } -> ();
    /// Those of the file's own annotations that have never been adopted.
    FindAdoptable { pdf: OpenPdf, ids: Vec<String> } -> Vec<String>;
    /// Answers with how many became notes. One that has before is skipped.
    AdoptAnnotations { pdf: OpenPdf, annotations: Vec<Annotation> } -> usize;
    /// Copies the selection as a quotation with its citation.
    CopyQuotation { pdf: OpenPdf, selection: Selection } -> ();
    /// The entry of the reference list at a link's target.
    ReadReference { pages: Vec<Page>, x: Option<f64>, y: f64 } -> Option<CitedWork>;
    /// The reader sends neither of these from an incognito tab.
    KeepPosition { pdf: OpenPdf, position: Position, percent: u8 } -> ();
    KeepReadingTime { pdf: OpenPdf, started: Millis, millis: Millis } -> ();
}

/// Announced when a reader has its file.
pub const PDF_OPENED: &str = "pdf-opened";

/// The file that a reader shows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OpenPdf {
    pub hash: Hash,
    pub name: String,
    /// The `blob:` address of its bytes.
    pub content: String,
    /// Where it came from, unless that was the library.
    pub url: Option<String>,
    /// The source that it was opened from.
    pub source: Option<Id>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct StoredPdf {
    pub hash: Hash,
    pub name: String,
    pub position: Option<Position>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct PdfState {
    /// The source that has this very file.
    pub source: Option<Id>,
    pub title: Option<String>,
    /// Each page's printed number. `None` until [`NumberPages`] has been asked.
    pub labels: Option<Vec<String>>,
    pub is_corrected: bool,
    pub position: Option<Position>,
    /// In reading order.
    pub marks: Vec<PdfMark>,
    /// The reader's address for the library's copy, if this one came from the same address and differs.
    pub other_copy: Option<String>,
    pub theme: Theme,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PdfMark {
    pub id: Id,
    pub shape: Shape,
    pub color: Color,
    pub areas: Vec<Area>,
    pub quote: String,
    pub comment: String,
    pub adopted_from: Option<String>,
}

/// One of the file's own annotations.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Annotation {
    pub id: String,
    pub shape: Shape,
    pub rgb: Option<[u8; 3]>,
    pub comment: String,
    pub areas: Vec<Area>,
    /// The text under it.
    pub selection: Selection,
    /// The `blob:` address of a PNG of what a rectangle shows.
    pub image: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CitedWork {
    pub text: String,
    /// The library's record of it.
    pub source: Option<Id>,
}

/// What the worker and the panel ask a tab's reader.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum ToPdfReader {
    /// Answered with `true`, even while the file is loading.
    Ping,
    /// Answered with an [`OpenPdf`] once the file has loaded, or with nothing if it cannot.
    File,
    /// Answered with a [`Highlight`], if anything is selected.
    Selection,
    /// Answered with [`crate::page::Found`].
    Report,
    /// Answered with whether the highlight is in this file.
    JumpTo {
        id: Id,
    },
    Toast {
        text: String,
        failed: bool,
    },
}
