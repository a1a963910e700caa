//! Telling a passage from the other places that fit it, by remembering those too.

use std::ops::Range;

use sidenote_model::note::LookAlike;

use crate::score::{Fit, Quote};
use crate::text::Text;

const MOST_REMEMBERED: usize = 12;

impl Text {
    /// For a quote that stands at `quote.start`.
    pub(crate) fn look_alikes(&self, quote: &Quote) -> Vec<LookAlike> {
        let own = quote.start..quote.start + quote.exact.len();
        let others = self.fits(quote).into_iter().filter(|fit| !fit.overlaps(&own));
        let remember = |fit: Fit| LookAlike {
            start: self.raw_range(&fit.range).start as u32,
            score: fit.score,
            fingerprint: self.fingerprint(quote, &fit.range),
        };
        others.take(MOST_REMEMBERED).map(remember).collect()
    }

    /// The place that is the quote's own, and no look-alike's.
    pub(crate) fn own_place(&self, quote: &Quote, known: &[LookAlike]) -> Option<Range<usize>> {
        let (perfect, others): (Vec<_>, Vec<_>) =
            self.fits(quote).into_iter().partition(|fit| fit.score == 100);
        if let Some(own) = self.among_twins(quote, known, &perfect) {
            return Some(own);
        }
        // Places that fit no better than the last one remembered may be those left out.
        let floor = known.get(MOST_REMEMBERED - 1).map_or(0, |last| last.score);
        let (recognised, strangers): (Vec<_>, Vec<_>) = others.into_iter().partition(|fit| {
            let fingerprint = self.fingerprint(quote, &fit.range);
            known.iter().any(|other| other.fingerprint == fingerprint)
        });
        let strangers: Vec<_> = strangers.into_iter().filter(|fit| fit.score > floor).collect();
        let best = strangers.first()?;
        let beats_all = known.iter().all(|other| best.score > other.score);
        // A look-alike that is not recognised may have changed, and be one of the strangers.
        let unaccounted = known.len().saturating_sub(perfect.len() + recognised.len());
        (beats_all || strangers.len() > unaccounted).then(|| best.range.clone())
    }

    /// Only their order and position tell twins apart. `perfect` has the nearest first.
    fn among_twins(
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
        let is_own = |at: usize| twins.iter().all(|twin| at.abs_diff(quote.start) < at.abs_diff(*twin));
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
