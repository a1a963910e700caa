//! Telling a passage from the other places that fit it, by remembering those too.

use std::ops::Range;

use sidenote_model::note::LookAlike;

use crate::score::{Fit, Quote};
use crate::text::Text;

const MOST_REMEMBERED: usize = 12;
/// Places whose gap has changed by more than a few paragraphs may have changed their order.
const MOST_DRIFT: usize = 2000;
/// When a passage is removed, a look-alike beside it takes over some of its context, and fits better.
const CLEAR_LEAD: u8 = 20;

impl Text {
    /// For a quote that stands at `quote.start`.
    pub(crate) fn look_alikes(&self, quote: &Quote) -> Vec<LookAlike> {
        let own = quote.start..quote.start + quote.exact.len();
        let others = self.fits(quote).into_iter().filter(|fit| !fit.overlaps(&own));
        let remember = |fit: Fit| LookAlike {
            start: self.raw_range(&fit.range).start as u32,
            score: fit.score,
            same_paragraph: fit.same_paragraph,
            fingerprint: self.fingerprint(quote, &fit.range),
        };
        others.take(MOST_REMEMBERED).map(remember).collect()
    }

    /// The place that is the quote's own, and no look-alike's.
    pub(crate) fn place_of_original(
        &self,
        quote: &Quote,
        known: &[LookAlike],
    ) -> Option<Range<usize>> {
        let (perfect, others): (Vec<_>, Vec<_>) =
            self.fits(quote).into_iter().partition(|fit| fit.score == 100);
        if let Some(own) = self.choose_among_identical_places(quote, known, &perfect) {
            return Some(own);
        }
        // Places that fit no better than the last one remembered may be those left out.
        let floor = known.get(MOST_REMEMBERED - 1).map_or(0, |last| last.score);
        let mut unseen: Vec<_> = known.iter().collect();
        let mut strangers = Vec::new();
        for fit in perfect.into_iter().chain(others) {
            let fingerprint = self.fingerprint(quote, &fit.range);
            match unseen.iter().position(|other| other.fingerprint == fingerprint) {
                Some(seen) => drop(unseen.remove(seen)),
                None if fit.score > floor => strangers.push(fit),
                None => {}
            }
        }
        self.choose_among_unknown_places(quote, strangers, unseen)
    }

    /// A look-alike that was not seen may have changed, and be one of the strangers.
    fn choose_among_unknown_places(
        &self,
        quote: &Quote,
        mut strangers: Vec<Fit>,
        mut unseen: Vec<&LookAlike>,
    ) -> Option<Range<usize>> {
        if strangers.iter().any(|fit| fit.same_paragraph) {
            strangers.retain(|fit| fit.same_paragraph);
            unseen.retain(|other| other.same_paragraph);
        }
        let best = strangers.first()?;
        if unseen.is_empty() {
            return Some(best.range.clone());
        }
        if strangers.len() != unseen.len() + 1 {
            return unseen
                .iter()
                .all(|other| best.score > other.score.saturating_add(CLEAR_LEAD))
                .then(|| best.range.clone());
        }
        // All are still there, so they pair off in order.
        let mut were: Vec<_> =
            unseen.iter().map(|other| self.unit_at(other.start as usize)).collect();
        were.push(quote.start);
        were.sort_unstable();
        strangers.sort_by_key(|fit| fit.range.start);
        let own = were.iter().position(|at| *at == quote.start)?;
        let is_in_step = were.iter().zip(&strangers).all(|(was, fit)| {
            let old_gap = was.abs_diff(quote.start);
            let gap = fit.range.start.abs_diff(strangers[own].range.start);
            2 * gap >= old_gap && gap.abs_diff(old_gap) <= MOST_DRIFT
        });
        is_in_step.then(|| strangers[own].range.clone())
    }

    /// Only their order and position tell twins apart. `perfect` has the nearest first.
    fn choose_among_identical_places(
        &self,
        quote: &Quote,
        known: &[LookAlike],
        perfect: &[Fit],
    ) -> Option<Range<usize>> {
        let twins = known.iter().filter(|other| other.is_twin());
        let twins: Vec<_> = twins.map(|twin| self.unit_at(twin.start as usize)).collect();
        let mut places: Vec<_> = perfect.iter().map(|fit| fit.range.clone()).collect();
        if places.len() == twins.len() + 1 {
            places.sort_by_key(|place| place.start);
            return places.into_iter().nth(twins.iter().filter(|at| **at < quote.start).count());
        }
        let is_own =
            |at: usize| twins.iter().all(|twin| at.abs_diff(quote.start) < at.abs_diff(*twin));
        places.into_iter().find(|place| is_own(place.start))
    }

    /// FNV-1a. Fingerprints are stored, so it must not change.
    fn fingerprint(&self, quote: &Quote, place: &Range<usize>) -> u32 {
        let start = place.start.saturating_sub(quote.prefix.len());
        let end = (place.end + quote.suffix.len()).min(self.units.len());
        let mix = |hash: u32, unit: &u16| (hash ^ u32::from(*unit)).wrapping_mul(0x0100_0193);
        self.units[start..end].iter().fold(0x811c_9dc5, mix)
    }
}
