//! The few places that are worth scoring. The work is bounded whatever the page's length.

use std::ops::Range;

use crate::align::best_within;
use crate::score::Quote;
use crate::text::{GRAM, Text};

const MOST_EXACT: usize = 48;
const MOST_FUZZY: usize = 16;
const MOST_VOTES: u32 = 4000;
/// How far a match is stretched to take in the whole of a word.
const LONGEST_STRETCH: usize = 12;

impl Text {
    pub(crate) fn candidates(&self, quote: &Quote) -> Vec<Range<usize>> {
        let mut exact = self.occurrences(&quote.exact);
        exact.sort_by_cached_key(|at| (!self.shares_an_edge(quote, *at), at.abs_diff(quote.start)));
        exact.truncate(MOST_EXACT);
        let mut found: Vec<_> = exact.iter().map(|at| *at..at + quote.exact.len()).collect();
        for start in self.likely_starts(quote).into_iter().filter(|at| !exact.contains(at)) {
            let aligned = self.align_near(quote, start);
            for range in [self.whole_words(quote, &aligned), aligned.clone()] {
                if !aligned.is_empty() && !found.contains(&range) {
                    found.push(range);
                }
            }
        }
        found
    }

    fn shares_an_edge(&self, quote: &Quote, at: usize) -> bool {
        const EDGE: usize = 8;
        let before = &quote.prefix[quote.prefix.len().saturating_sub(EDGE)..];
        let after = &quote.suffix[..quote.suffix.len().min(EDGE)];
        !before.is_empty() && self.units[..at].ends_with(before)
            || !after.is_empty() && self.units[at + quote.exact.len()..].starts_with(after)
    }

    /// Each gram of the quote and its context, the rarest first, votes for where the quote starts.
    fn likely_starts(&self, quote: &Quote) -> Vec<usize> {
        let whole = [&quote.prefix[..], &quote.exact, &quote.suffix].concat();
        let mut grams: Vec<_> = whole.windows(GRAM).enumerate().collect();
        grams.sort_by_cached_key(|(_, gram)| self.frequency(gram));
        let (mut votes, mut spent) = (Vec::new(), 0);
        for (within, gram) in grams {
            spent += self.frequency(gram);
            if spent > MOST_VOTES {
                break;
            }
            let starts = self.places_of(gram).map(|at| at + quote.prefix.len());
            votes.extend(starts.map(|at| at.saturating_sub(within)));
        }
        votes.sort_unstable();
        let mut tallies: Vec<_> =
            votes.chunk_by(|a, b| a == b).map(|same| (same.len(), same[0])).collect();
        // A few grams in common are chance.
        tallies.retain(|(count, _)| *count > whole.len() / 32);
        tallies.sort_by_key(|(count, at)| (usize::MAX - count, at.abs_diff(quote.start)));
        tallies.into_iter().take(MOST_FUZZY).map(|(_, at)| at).collect()
    }

    fn align_near(&self, quote: &Quote, start: usize) -> Range<usize> {
        let (length, total) = (quote.exact.len(), self.units.len());
        let slack = length / 3 + 2;
        let from = start.saturating_sub(slack).min(total);
        let window = &self.units[from..(start + length + slack).min(total)];
        let best = best_within(&quote.exact, window, start + length - from);
        from + best.start..from + best.end
    }

    /// Whole words are compared with whole words: "welder" is not most of "welfare".
    fn whole_words(&self, quote: &Quote, &Range { start, end }: &Range<usize>) -> Range<usize> {
        let is_cut = |at: &usize| !self.is_inside_word(*at);
        let earlier = (start.saturating_sub(LONGEST_STRETCH)..=start).rev().find(is_cut);
        let later = (end..=end + LONGEST_STRETCH).find(is_cut);
        earlier.filter(|_| quote.starts_word).unwrap_or(start)
            ..later.filter(|_| quote.ends_word).unwrap_or(end)
    }
}
