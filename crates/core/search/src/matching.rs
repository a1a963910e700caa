//! Scoring every document against a query's words and phrases.

use crate::document::AUTHOR_MARK;
use crate::index::Index;
use crate::postings::{self, Postings};
use crate::query::Part;
use crate::segment::Segment;
use crate::words::is_one_typo_from;

/// A typo is allowed only in words this long, as shorter ones are all near each other.
pub const SHORTEST_MISSPELT: usize = 4;

/// For each layer, each document's score: zero unless it matches every part.
pub fn scores(index: &Index, parts: &[Part], allow_typos: bool) -> Vec<Vec<f32>> {
    let mut totals: Vec<_> =
        index.layers.iter().map(|layer| vec![1.0; layer.is_hidden.len()]).collect();
    let count: usize = totals.iter().map(Vec::len).sum();
    for (place, part) in parts.iter().enumerate() {
        let weigh = |(_, segment)| match part {
            Part::Word(word) => word_weights(segment, word, allow_typos, place + 1 == parts.len()),
            Part::Phrase(terms) => phrase_weights(segment, terms),
        };
        let weights: Vec<_> = index.segments().map(weigh).collect();
        let matches = weights.iter().flatten().filter(|weight| **weight > 0).count();
        let rarity = (1.0 + count as f32 / matches.max(1) as f32).ln();
        for (total, weight) in totals.iter_mut().flatten().zip(weights.iter().flatten()) {
            *total = if *weight > 0 && *total > 0.0 {
                *total + rarity * f32::from(*weight)
            } else {
                0.0
            };
        }
    }
    totals
}

fn word_weights(
    segment: &Segment,
    word: &str,
    allow_typos: bool,
    is_being_typed: bool,
) -> Vec<u16> {
    let mut weights = vec![0; segment.entries.len()];
    let mut add = |term, closeness: u16| {
        for (document, weight) in segment.postings(term).weights() {
            if let Some(best) = weights.get_mut(document as usize) {
                *best = (u16::from(weight) * closeness).max(*best);
            }
        }
    };
    for (number, term) in segment.terms_from(word) {
        add(number, if term == word { 10 } else { 7 });
    }
    let plain = word.trim_start_matches(AUTHOR_MARK);
    if allow_typos
        && plain.chars().count() >= SHORTEST_MISSPELT
        && !plain.contains(|c: char| c.is_ascii_digit())
    {
        let may_go_on = is_being_typed && plain.chars().count() > SHORTEST_MISSPELT;
        for (number, term) in segment.terms_from(&word[..word.len() - plain.len()]) {
            if is_one_typo_from(word, term, may_go_on) {
                add(number, 3);
            }
        }
    }
    weights
}

fn phrase_weights(segment: &Segment, terms: &[String]) -> Vec<u16> {
    let mut weights = vec![0; segment.entries.len()];
    let exact = |term: &String| {
        segment
            .terms_from(term)
            .next()
            .filter(|(_, found)| found == term)
            .map(|(number, _)| segment.postings(number))
    };
    let Some(lists) = terms.iter().map(exact).collect::<Option<Vec<Postings>>>() else {
        return weights;
    };
    let mut others: Vec<_> = lists[1..].iter().map(|list| list.occurrences().peekable()).collect();
    let mut starts = Vec::new();
    for ((document, mut weight), first) in lists[0].occurrences() {
        starts.clear();
        starts.extend(postings::positions(first));
        for (distance, other) in (1..).zip(&mut others) {
            while other.next_if(|((number, _), _)| *number < document).is_some() {}
            let here = other.peek().filter(|((number, _), _)| *number == document);
            let ((_, own_weight), packed) = here.copied().unwrap_or_default();
            let mut positions = postings::positions(packed).peekable();
            starts.retain(|start| {
                let wanted = start.wrapping_add(distance);
                while positions.next_if(|position| *position < wanted).is_some() {}
                positions.peek() == Some(&wanted)
            });
            weight = weight.min(own_weight);
        }
        if let Some(slot) = weights.get_mut(document as usize).filter(|_| !starts.is_empty()) {
            *slot = u16::from(weight) * 10;
        }
    }
    weights
}
