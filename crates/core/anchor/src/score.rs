//! How well a place fits a quote, and whether that is well enough.

use std::ops::Range;

use sidenote_model::note::Highlight;

use crate::align::{distance, distance_from_start};
use crate::text::{Text, is_letter, units};

/// More context than this is not compared.
const LONGEST_CONTEXT: usize = 200;
/// Wider context only ranks places: it is too likely to change for it to rule one out.
const NEAR: usize = 40;
/// A quote as long as this is unlikely to recur by chance.
const DISTINCTIVE: usize = 20;

#[derive(Clone)]
pub struct Quote {
    pub prefix: Vec<u16>,
    pub exact: Vec<u16>,
    pub suffix: Vec<u16>,
    pub start: usize,
    /// How much of the prefix and of the suffix is in the quote's own paragraph.
    pub in_paragraph: (usize, usize),
    pub starts_word: bool,
    pub ends_word: bool,
}

/// Each likeness is a percentage.
pub struct Fit {
    pub range: Range<usize>,
    pub score: u8,
    pub same_paragraph: bool,
    errors: usize,
    before: Option<usize>,
    after: Option<usize>,
    splits_word: bool,
}

impl Fit {
    pub fn overlaps(&self, range: &Range<usize>) -> bool {
        self.range.start < range.end && range.start < self.range.end
    }
}

impl Quote {
    pub fn new(highlight: &Highlight, text: &Text) -> Self {
        let joins = |a: &str, b: &str| {
            let ends = [a.chars().next_back(), b.chars().next()];
            ends.iter().all(|c| c.is_some_and(|c| is_letter(c.into())))
        };
        let (mut prefix, mut suffix) = (units(&highlight.prefix), units(&highlight.suffix));
        prefix.drain(..prefix.len().saturating_sub(LONGEST_CONTEXT));
        suffix.truncate(LONGEST_CONTEXT);
        let length =
            |line: Option<&str>| units(line.unwrap_or_default()).len().min(LONGEST_CONTEXT);
        let lines = (highlight.prefix.rsplit('\n').next(), highlight.suffix.split('\n').next());
        Self {
            in_paragraph: (length(lines.0), length(lines.1)),
            prefix,
            exact: units(&highlight.exact),
            suffix,
            start: text.unit_at(highlight.start as usize),
            starts_word: !joins(&highlight.prefix, &highlight.exact),
            ends_word: !joins(&highlight.exact, &highlight.suffix),
        }
    }

    /// Some of the quote, with the rest of it as context.
    pub fn part(&self, part: Range<usize>) -> Self {
        const CONTEXT: usize = 40;
        let (is_first, is_last) = (part.start == 0, part.end == self.exact.len());
        let before = &self.exact[part.start.saturating_sub(CONTEXT)..part.start];
        let after = &self.exact[part.end..(part.end + CONTEXT).min(self.exact.len())];
        Self {
            prefix: if is_first { self.prefix.clone() } else { before.into() },
            suffix: if is_last { self.suffix.clone() } else { after.into() },
            start: self.start + part.start,
            in_paragraph: (if is_first { self.in_paragraph.0 } else { 0 }, 0),
            starts_word: is_first && self.starts_word,
            ends_word: is_last && self.ends_word,
            exact: self.exact[part].into(),
        }
    }

    pub fn fit(&self, text: &Text, range: Range<usize>) -> Fit {
        let found = &text.units[range.clone()];
        let errors = if found == self.exact { 0 } else { distance(&self.exact, found) };
        let (above, below) = (&text.units[..range.start], &text.units[range.end..]);
        let sides = |most: usize| {
            let before =
                context_similarity(self.prefix.iter().rev().take(most), above.iter().rev());
            (before, context_similarity(self.suffix.iter().take(most), below.iter()))
        };
        let (before, after) = sides(NEAR);
        let is_wider = self.prefix.len().max(self.suffix.len()) > NEAR;
        let wide = if is_wider { sides(LONGEST_CONTEXT) } else { (before, after) };
        let same_paragraph = errors == 0
            && above.ends_with(&self.prefix[self.prefix.len() - self.in_paragraph.0..])
            && below.starts_with(&self.suffix[..self.in_paragraph.1]);
        // Unrelated text is about a third alike, and that must not decide between two places.
        let evidence = |side: Option<usize>| side.unwrap_or(100).saturating_sub(40) * 100 / 60;
        let quote = likeness(errors, self.exact.len());
        let score = (2 * quote + evidence(wide.0) + evidence(wide.1)) / 4;
        let splits_word = self.starts_word && text.is_inside_word(range.start)
            || self.ends_word && text.is_inside_word(range.end);
        Fit { range, score: score as u8, same_paragraph, errors, before, after, splits_word }
    }

    /// The shorter the quote and the more it has changed, the more its context must agree.
    pub fn accepts(&self, fit: &Fit) -> bool {
        let length = self.exact.len();
        let sides = [fit.before, fit.after];
        let better = sides.iter().flatten().copied().max().unwrap_or(0);
        let worse = sides.iter().flatten().copied().min().unwrap_or(0);
        match likeness(fit.errors, length) {
            100 if length >= DISTINCTIVE => true,
            _ if fit.splits_word && worse < 75 && length < 2 * DISTINCTIVE => false,
            100 => length >= DISTINCTIVE / 2 || better >= 70 || sides == [None, None],
            92.. if length >= 2 * DISTINCTIVE => true,
            85.. if better >= 75 => true,
            70.. if worse >= 75 => true,
            _ => fit.errors == 1 && length >= 3 && worse >= 90,
        }
    }
}

/// How like one side's context the text is, both read away from the quote.
fn context_similarity<'a>(
    context: impl Iterator<Item = &'a u16>,
    text: impl Iterator<Item = &'a u16>,
) -> Option<usize> {
    let context: Vec<_> = context.copied().collect();
    let text: Vec<_> = text.take(context.len() + context.len() / 4).copied().collect();
    (!context.is_empty()).then(|| likeness(distance_from_start(&context, &text), context.len()))
}

fn likeness(errors: usize, length: usize) -> usize {
    length.saturating_sub(errors) * 100 / length.max(1)
}
