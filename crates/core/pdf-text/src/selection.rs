//! From what the user selected to a highlight.

use serde::{Deserialize, Serialize};
use sidenote_model::file::{Area, PdfPlace, Shape};
use sidenote_model::note::Highlight;

use crate::joining::Vocabulary;
use crate::margins::{is_in_rows, running_rows};
use crate::page::{Line, Page};

/// More than any page has, so that a page and a line make one number to sort by.
const LINES_A_PAGE: u32 = 10_000;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Selection {
    /// The pages that it touches and their neighbours, by which running heads are known.
    pub pages: Vec<Page>,
    pub pieces: Vec<Piece>,
}

/// The selected part of one line.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Piece {
    pub area: Area,
    /// Its place among the page's lines.
    pub line: usize,
    pub text: String,
}

impl Selection {
    /// Leaves out the running heads, stamps and footnotes that a selection passes on its way.
    /// `None` if it holds no text.
    pub fn highlight(&self, file: &str, shape: Shape) -> Option<Highlight> {
        let located = |piece| self.locate(piece).map(|(page, line)| (piece, page, line));
        let mut all: Vec<_> = self.pieces.iter().filter_map(located).collect();
        all.retain(|(piece, ..)| !piece.text.trim().is_empty());
        let (first, last) = (all.first()?.2, all.last()?.2);
        let body_size = first.size.min(last.size);

        let mut kept = Vec::new();
        for on_page in all.chunk_by(|a, b| a.1.index == b.1.index) {
            let page = on_page[0].1;
            let running = running_rows(page, &self.pages);
            let footnotes = footnotes(page, body_size);
            kept.extend(on_page.iter().filter(|(piece, _, line)| {
                !line.is_sideways && !is_in_rows(line, &running) && !footnotes.contains(&piece.line)
            }));
        }
        // Then it is the head itself that the user wants.
        if kept.is_empty() {
            kept = all;
        }
        let lines = kept.iter().map(|(piece, _, line)| (*line, piece.text.as_str()));
        let exact = Vocabulary::of(&self.pages).join(lines);
        let opening = kept.first().filter(|_| !exact.is_empty())?.0;
        let areas = kept.iter().map(|(piece, ..)| piece.area).collect();
        Some(Highlight {
            exact,
            start: Self::reading_order(opening.area.page, opening.line),
            pdf: Some(PdfPlace { file: file.into(), shape, areas, ..PdfPlace::default() }),
            ..Highlight::default()
        })
    }

    /// For [`Highlight::start`].
    pub fn reading_order(page: u32, line: usize) -> u32 {
        let line = u32::try_from(line).unwrap_or(u32::MAX).min(LINES_A_PAGE - 1);
        page.saturating_mul(LINES_A_PAGE).saturating_add(line)
    }

    fn locate(&self, piece: &Piece) -> Option<(&Page, &Line)> {
        let page = self.pages.iter().find(|page| page.index == piece.area.page)?;
        Some((page, page.lines.get(piece.line)?))
    }
}

/// The places of the small lines at the foot of a column, from the first that opens with a mark.
fn footnotes(page: &Page, body_size: f64) -> Vec<usize> {
    let is_small = |line: &Line| line.size < body_size * 0.92;
    let is_body = |line: &&Line| !is_small(line) && line.text.chars().count() > 20;
    let is_at_foot = |line: &Line| {
        let mut body = page.lines.iter().filter(is_body);
        !body.any(|other| other.baseline > line.baseline && other.shares_column_with(line))
    };
    let has_mark = |line: &Line| {
        line.text.trim_start().starts_with(|c: char| c.is_numeric() || "*∗†‡".contains(c))
    };
    let mut places = Vec::new();
    let mut is_in_note = false;
    for (place, line) in page.lines.iter().enumerate() {
        is_in_note = is_small(line) && (is_in_note || has_mark(line) && is_at_foot(line));
        places.extend(is_in_note.then_some(place));
    }
    places
}
