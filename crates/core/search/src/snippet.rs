//! The words around a match.

use std::ops::Range;

use crate::matching::SHORTEST_MISSPELT;
use crate::query::{Part, Query};
use crate::words::{self, is_one_typo_from};

const CHARS_BEFORE: usize = 24;
const BYTES_AFTER: usize = 200;

/// A line of `text` around the first match of `typed`, in runs that say whether they match.
/// Empty when nothing in `text` does.
pub fn snippet(text: &str, typed: &str) -> Vec<(String, bool)> {
    let parts = Query::parse(typed).parts;
    let marks = [false, true]
        .into_iter()
        .map(|allow_typos| marks(text, &parts, allow_typos))
        .find(|marks| !marks.is_empty());
    let Some(marks) = marks else { return Vec::new() };

    let before = text[..marks[0].start].trim_start();
    let lead = before.char_indices().rev().nth(CHARS_BEFORE).map(|(start, _)| &before[start..]);
    let lead = lead.map_or(before.into(), |cut| {
        format!("…{}", cut.split_once(' ').map_or(cut, |(_, whole)| whole))
    });
    let mut runs = vec![(lead, false)];
    let mut at = marks[0].start;
    for mark in marks {
        if mark.start >= at {
            runs.extend([(text[at..mark.start].into(), false), (text[mark.clone()].into(), true)]);
            at = mark.end;
        }
    }
    runs.push((text[at..text.floor_char_boundary(at + BYTES_AFTER)].into(), false));
    runs.retain(|(run, _)| !run.is_empty());
    runs
}

/// The first page with the most of the typed words and phrases, if any page has one.
pub fn best_page(pages: &[String], typed: &str) -> Option<usize> {
    let parts = Query::parse(typed).parts;
    let mut best = None;
    let mut most = 0;
    for (index, page) in pages.iter().enumerate() {
        let is_found = |part: &&Part| !marks(page, std::slice::from_ref(*part), false).is_empty();
        let found = parts.iter().filter(is_found).count();
        if found > most {
            (best, most) = (Some(index), found);
        }
        if most == parts.len() {
            break;
        }
    }
    best
}

/// The first match, and those close behind it.
fn marks(text: &str, parts: &[Part], allow_typos: bool) -> Vec<Range<usize>> {
    let longest = parts
        .iter()
        .map(|part| if let Part::Phrase(terms) = part { terms.len() } else { 0 })
        .max()
        .unwrap_or(0);
    let mut marks = Vec::<Range<usize>>::new();
    let mut recent = Vec::<(String, usize)>::new();
    let mut start = 0;
    for line in text.split_inclusive('\n') {
        let is_near = |marks: &[Range<usize>], at: usize| {
            marks.first().is_none_or(|first| at < first.end + BYTES_AFTER)
        };
        if !is_near(&marks, start) {
            break;
        }
        words::each(line, |word, place| {
            let place = start + place.start..start + place.end;
            if longest > 0 {
                recent.drain(..recent.len().saturating_sub(longest - 1));
                recent.push((word.into(), place.start));
            }
            let begin = parts.iter().find_map(|part| match part {
                Part::Word(typed) => {
                    let is_near_miss = || {
                        allow_typos
                            && typed.len() >= SHORTEST_MISSPELT
                            && is_one_typo_from(typed, word, true)
                    };
                    (word.starts_with(typed) || is_near_miss()).then_some(place.start)
                }
                Part::Phrase(terms) => {
                    let tail = &recent[recent.len().checked_sub(terms.len())?..];
                    tail.iter().map(|(word, _)| word).eq(terms).then(|| tail[0].1)
                }
            });
            if let Some(begin) = begin.filter(|begin| is_near(&marks, *begin)) {
                marks.push(begin..place.end);
            }
        });
        start += line.len();
    }
    marks
}
