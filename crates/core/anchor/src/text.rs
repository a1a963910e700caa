//! A page's text, reduced to what outlasts a change of markup, and indexed.

use std::ops::Range;

/// The length of the runs by which the text is indexed.
pub(crate) const GRAM: usize = 4;
const NONE: u32 = u32::MAX;

pub struct Text {
    pub(crate) raw: Vec<u16>,
    /// The text without spaces, case or typographic variants.
    pub(crate) units: Vec<u16>,
    /// Where each of `units` is in `raw`.
    offsets: Vec<u32>,
    /// For each hash of a gram: how many there are, and the first. `next` chains the rest.
    buckets: Vec<(u32, u32)>,
    next: Vec<u32>,
}

impl Text {
    pub fn new(text: &str) -> Self {
        let raw: Vec<u16> = text.encode_utf16().collect();
        let kept = raw.iter().zip(0u32..).filter_map(|(unit, at)| Some((fold(*unit)?, at)));
        let (units, offsets): (Vec<_>, Vec<_>) = kept.unzip();
        let mut buckets = vec![(0, NONE); units.len().next_power_of_two().clamp(256, 1 << 20)];
        let mut next = vec![NONE; units.len()];
        for (at, gram) in units.windows(GRAM).enumerate().rev() {
            let slot = hash(gram) & (buckets.len() - 1);
            next[at] = buckets[slot].1;
            buckets[slot] = (buckets[slot].0 + 1, at as u32);
        }
        Self { raw, units, offsets, buckets, next }
    }

    /// At least as many as there are of this gram.
    pub(crate) fn frequency(&self, gram: &[u16]) -> u32 {
        self.bucket(gram).0
    }

    pub(crate) fn places_of<'a>(&'a self, gram: &'a [u16]) -> impl Iterator<Item = usize> + 'a {
        let some = |at: u32| (at != NONE).then_some(at as usize);
        std::iter::successors(some(self.bucket(gram).1), move |at| some(self.next[*at]))
            .filter(move |at| self.units[*at..].starts_with(gram))
    }

    /// Every place at which `wanted` stands exactly.
    pub(crate) fn occurrences(&self, wanted: &[u16]) -> Vec<usize> {
        let is_at = |at: &usize| self.units[*at..].starts_with(wanted);
        match wanted.windows(GRAM).enumerate().min_by_key(|(_, gram)| self.frequency(gram)) {
            Some((within, rarest)) => {
                let starts = self.places_of(rarest).filter_map(|at| at.checked_sub(within));
                starts.filter(is_at).collect()
            }
            None => (0..self.units.len()).filter(is_at).collect(),
        }
    }

    /// The first of `units` at or after a raw offset.
    pub(crate) fn unit_at(&self, offset: usize) -> usize {
        self.offsets.partition_point(|at| (*at as usize) < offset)
    }

    /// The raw offsets of some units, of which there is at least one. It splits no surrogate pair.
    pub(crate) fn raw_range(&self, units: &Range<usize>) -> Range<usize> {
        let is_low = |at| usize::from(matches!(self.raw.get(at), Some(0xdc00..=0xdfff)));
        let (start, last) = (self.offsets[units.start] as usize, self.offsets[units.end - 1]);
        let end = last as usize + 1;
        start.saturating_sub(is_low(start))..end + is_low(end)
    }

    /// Whether a cut before this unit would split a word.
    pub(crate) fn is_inside_word(&self, at: usize) -> bool {
        let before = at.checked_sub(1).filter(|_| at < self.units.len());
        before.is_some_and(|before| {
            self.offsets[before] + 1 == self.offsets[at]
                && is_letter(self.units[before].into())
                && is_letter(self.units[at].into())
        })
    }

    fn bucket(&self, gram: &[u16]) -> (u32, u32) {
        self.buckets[hash(gram) & (self.buckets.len() - 1)]
    }
}

pub(crate) fn units(text: &str) -> Vec<u16> {
    text.encode_utf16().filter_map(fold).collect()
}

/// Of a script that puts spaces between its words.
pub(crate) fn is_letter(code: u32) -> bool {
    code < 0xe00 && char::from_u32(code).is_some_and(char::is_alphanumeric)
}

fn fold(unit: u16) -> Option<u16> {
    let Some(c) = char::from_u32(unit.into()) else { return Some(unit) };
    let folded = match c {
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => return None,
        _ if c.is_whitespace() => return None,
        _ if c.is_ascii() => c.to_ascii_lowercase(),
        '‘' | '’' => '\'',
        '“' | '”' | '„' => '"',
        '\u{2010}'..='\u{2015}' | '−' => '-',
        _ => c.to_lowercase().next().unwrap_or(c),
    };
    Some(u16::try_from(u32::from(folded)).unwrap_or(unit))
}

fn hash(gram: &[u16]) -> usize {
    let packed = gram.iter().fold(0u64, |packed, unit| packed << 16 | u64::from(*unit));
    ((packed ^ packed >> 29).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 40) as usize
}
