//! Finding a passage: where it was, else the best fit among the exact and the near matches.

use std::ops::Range;

use sidenote_model::note::{Highlight, LookAlike};

use crate::score::{Fit, Quote};
use crate::text::{GRAM, Text};

/// Aligning costs the square of a quote's length, so a longer one is found by its ends.
pub(crate) const LONGEST_ALIGNED: usize = 400;
pub(crate) const END: usize = 120;

impl Text {
    /// Where the passage is now. `None` is better than the wrong words.
    pub fn find(&self, highlight: &Highlight) -> Option<Range<usize>> {
        let quote = Quote::new(highlight, self);
        let found = match quote.exact.len() {
            0 => None,
            _ if self.is_unmoved(&quote) => Some(quote.start..quote.start + quote.exact.len()),
            1..=LONGEST_ALIGNED => self.place_of_original(&quote, &highlight.look_alikes),
            _ => self.by_ends(&quote, &highlight.look_alikes),
        };
        found.map(|units| self.raw_range(&units))
    }

    /// The separate places that could pass for the quote: the best first, and of equals the nearest.
    pub(crate) fn fits(&self, quote: &Quote) -> Vec<Fit> {
        let fits = self.candidates(quote).into_iter().map(|range| quote.fit(self, range));
        let mut fits: Vec<_> = fits.filter(|fit| quote.accepts(fit)).collect();
        fits.sort_by_key(|fit| (u8::MAX - fit.score, fit.range.start.abs_diff(quote.start)));
        let mut separate: Vec<Fit> = Vec::new();
        for fit in fits {
            if !separate.iter().any(|better| better.overlaps(&fit.range)) {
                separate.push(fit);
            }
        }
        separate
    }

    fn is_unmoved(&self, quote: &Quote) -> bool {
        let (before, rest) = self.units.split_at(quote.start);
        let after = rest.strip_prefix(&quote.exact[..]);
        !(quote.prefix.is_empty() && quote.suffix.is_empty())
            && before.ends_with(&quote.prefix)
            && after.is_some_and(|after| after.starts_with(&quote.suffix))
    }

    fn by_ends(&self, quote: &Quote, known: &[LookAlike]) -> Option<Range<usize>> {
        let length = quote.exact.len();
        let start = self.place_of_original(&quote.part(0..END), known)?.start;
        let tail = Quote { start, ..quote.clone() }.part(length - END..length);
        let ends = self.fits(&tail).into_iter().map(|fit| fit.range.end).filter(|end| *end > start);
        let end = ends.min_by_key(|end| end.abs_diff(start + length))?;
        if end - start > 2 * length {
            return None;
        }
        let mut between: Vec<_> = self.units[start..end].windows(2 * GRAM).collect();
        between.sort_unstable();
        let runs = quote.exact.windows(2 * GRAM);
        let kept = runs.filter(|run| between.binary_search(run).is_ok()).count();
        (kept * 10 >= length * 6).then_some(start..end)
    }
}
