//! Reading what the user typed into the search box.

use std::ops::RangeInclusive;

use sidenote_library::fold::fold;

use crate::document::AUTHOR_MARK;
use crate::words;

#[derive(Debug, Default, PartialEq)]
pub struct Query {
    /// All of them must match.
    pub parts: Vec<Part>,
    pub tags: Vec<String>,
    pub years: Option<RangeInclusive<i32>>,
}

#[derive(Debug, PartialEq)]
pub enum Part {
    /// Matches each term that starts so.
    Word(String),
    /// Matches these very terms, one after the other.
    Phrase(Vec<String>),
}

impl Query {
    pub fn parse(text: &str) -> Self {
        let mut query = Self::default();
        for piece in pieces(&text.replace(['“', '”'], "\"")) {
            match piece.split_once(':').map(|(name, value)| (name, value.trim_matches('"'))) {
                Some(("tag", tag)) => {
                    query.tags.extend(Some(fold(tag)).filter(|tag| !tag.is_empty()))
                }
                Some(("year", years)) => query.years = year_range(years),
                Some(("author", name)) => query.add_words(name, &AUTHOR_MARK.to_string()),
                _ if piece.starts_with('"') => {
                    query.parts.extend(
                        Some(words::split(piece))
                            .filter(|words| !words.is_empty())
                            .map(Part::Phrase),
                    );
                }
                _ => query.add_words(piece, ""),
            }
        }
        query
    }

    fn add_words(&mut self, text: &str, mark: &str) {
        let words = words::split(text);
        let is_unspaced = |word: &String| word.starts_with(words::is_unspaced);
        for run in words.chunk_by(|a, b| is_unspaced(a) && is_unspaced(b)) {
            let mut terms: Vec<_> = run.iter().map(|word| format!("{mark}{word}")).collect();
            self.parts.push(if terms.len() > 1 {
                Part::Phrase(terms)
            } else {
                Part::Word(terms.remove(0))
            });
        }
    }
}

/// Splits at the spaces outside quotes.
fn pieces(text: &str) -> impl Iterator<Item = &str> {
    let mut is_quoted = false;
    text.split(move |c: char| {
        is_quoted ^= c == '"';
        c.is_whitespace() && !is_quoted
    })
}

/// `2020`, `2018-2020`, `2018-` or `-2020`.
fn year_range(text: &str) -> Option<RangeInclusive<i32>> {
    let (from, to) =
        text.split_once(['-', '–']).or_else(|| text.split_once("..")).unwrap_or((text, text));
    let (from, to) = (from.parse().ok(), to.parse().ok());
    from.or(to).map(|_| from.unwrap_or(i32::MIN)..=to.unwrap_or(i32::MAX))
}
