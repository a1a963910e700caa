//! Pages that archives and repositories put before the work.

use super::words::{has_phrase, join_lines, starts_with_phrase, years};
use super::{Heading, names};
use crate::text::{Line, Page};

/// A first page with more text than this is the work's own.
const MOST_CHARACTERS: usize = 2200;

pub struct Source {
    pub journal: String,
    pub year: Option<i32>,
}

pub fn is_possible(page: &Page) -> bool {
    page.text().chars().count() < MOST_CHARACTERS
}

pub fn is_researchgate(page: &Page) -> bool {
    has_phrase(&page.text(), "see discussions, stats, and author profiles")
}

/// JSTOR and BioOne set the title like the lines under it, and only the label of the authors
/// shows where it ends.
pub fn labelled_heading(page: &Page) -> Option<Heading> {
    let lines = page.top_down();
    let source = lines.iter().position(|line| line.text.starts_with("Source:"))?;
    let is_byline = |line: &&Line| starts_with_phrase(&line.text, "author(s):|authors:|author:");
    let byline = lines[..source].iter().position(is_byline)?;
    let mut start = byline.checked_sub(1)?;
    while let Some(before) = start.checked_sub(1).map(|index| lines[index])
        && lines[start].y - before.y < 1.8 * before.size
        && before.has_style_of(lines[start])
    {
        start -= 1;
    }
    let joined = |lines: &[&Line]| join_lines(lines.iter().map(|line| line.text.clone()), "");
    let authors = joined(&lines[byline..source]).replace("Reviewed work(s):", "");
    let authors = names::in_text(authors.split_once(':')?.1);
    (!authors.is_empty()).then(|| Heading {
        title: Some(joined(&lines[start..byline])),
        authors,
        page: 0,
    })
}

/// Reads "Source: Fen Letters, Vol. 3, No. 2 (Jun., 1974), pp. 1-9".
pub fn jstor_source(page: &Page) -> Option<Source> {
    let text = page.text();
    let citation = text.split_once("Stable URL")?.0.split_once("Source:")?.1;
    let (journal, rest) = citation.split_once(", Vol. ")?;
    let date = rest.split_once('(').and_then(|(_, rest)| rest.split(')').next());
    let journal = journal.split(" , ").next()?.trim().to_owned();
    Some(Source { journal, year: date.and_then(|date| years(date).next()) })
}
