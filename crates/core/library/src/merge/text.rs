//! Merging prose: by line, then by word inside the lines that both sides changed.

use std::ops::Range;

use similar::{Algorithm, DiffTag, capture_diff_slices};

/// Stands between the two versions of a passage that could not be merged.
pub const CONFLICT_MARK: &str = "**Edited in two places. The other version:**";

/// Past this many words a clash is kept whole, as comparing them takes quadratic time.
const MOST_WORDS: usize = 6000;

pub fn merge_text(base: &str, ours: &str, theirs: &str) -> String {
    // With a final line break everywhere, adding a line does not count as changing the one before.
    let texts = [base, ours, theirs].map(|text| format!("{text}\n"));
    let lines = texts.each_ref().map(|text| text.split_inclusive('\n').collect());
    let clash = |base: &str, ours: &str, theirs: &str| {
        let both = || format!("{ours}\n{CONFLICT_MARK}\n\n{theirs}");
        Some(
            without_loss(base, ours, theirs, "")
                .or_else(|| merge_words(base, ours, theirs))
                .unwrap_or_else(both),
        )
    };
    let merged = merge_tokens(&lines, &clash).unwrap_or_default();
    merged.strip_suffix('\n').unwrap_or(&merged).to_owned()
}

fn merge_words(base: &str, ours: &str, theirs: &str) -> Option<String> {
    let words = [base, ours, theirs].map(words);
    if words.iter().any(|words| words.len() > MOST_WORDS) {
        return None;
    }
    merge_tokens(&words, &|base, ours, theirs| without_loss(base, ours, theirs, " "))
}

/// Settles the clashes that need no choice: one side deleted, or both inserted.
fn without_loss(base: &str, ours: &str, theirs: &str, gap: &str) -> Option<String> {
    let inserted = base.trim().is_empty();
    let extends = |long: &str, short: &str| inserted && long.starts_with(short.trim_end());
    if theirs.trim().is_empty() || extends(ours, theirs) {
        Some(ours.into())
    } else if ours.trim().is_empty() || extends(theirs, ours) {
        Some(theirs.into())
    } else {
        let has_gap =
            theirs.ends_with(char::is_whitespace) || ours.starts_with(char::is_whitespace);
        inserted.then(|| [theirs, ours].join(if has_gap { "" } else { gap }))
    }
}

/// Runs of letters and digits, and each other character alone.
fn words(text: &str) -> Vec<&str> {
    let mut words = Vec::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let end = rest.find(|c: char| !c.is_alphanumeric()).unwrap_or(rest.len());
        let (word, after) = rest.split_at(end.max(first.len_utf8()));
        words.push(word);
        rest = after;
    }
    words
}

/// One side's replacement for a range of the base.
struct Hunk {
    side: usize,
    base: Range<usize>,
    new: Range<usize>,
}

type Clash<'a> = &'a dyn Fn(&str, &str, &str) -> Option<String>;

fn merge_tokens([base, ours, theirs]: &[Vec<&str>; 3], clash: Clash) -> Option<String> {
    let sides = [ours, theirs];
    let mut hunks = Vec::new();
    for (side, tokens) in sides.iter().enumerate() {
        // Positions are counted here, as those of an empty range in the diff are not reliable.
        let (mut old, mut new) = (0, 0);
        for op in capture_diff_slices(Algorithm::Myers, base, tokens) {
            let ends = (old + op.old_range().len(), new + op.new_range().len());
            if op.tag() != DiffTag::Equal {
                hunks.push(Hunk { side, base: old..ends.0, new: new..ends.1 });
            }
            (old, new) = ends;
        }
    }
    hunks.sort_unstable_by_key(|hunk| (hunk.base.start, hunk.base.end, hunk.side, hunk.new.start));

    let mut merged = String::new();
    let mut done = 0;
    let mut rest = hunks.as_slice();
    while let Some(first) = rest.first() {
        let mut span = first.base.clone();
        let overlaps = |hunk: &&Hunk| {
            let joins = hunk.base.start < span.end || hunk.base == span;
            span.end = if joins { span.end.max(hunk.base.end) } else { span.end };
            joins
        };
        let (group, after) = rest.split_at(rest.iter().take_while(overlaps).count());
        let [mine, other] = [0, 1].map(|side| {
            let mut text = String::new();
            let mut at = span.start;
            for hunk in group.iter().filter(|hunk| hunk.side == side) {
                text += &base[at..hunk.base.start].concat();
                text += &sides[side][hunk.new.clone()].concat();
                at = hunk.base.end;
            }
            text + &base[at..span.end].concat()
        });
        let original = base[span.clone()].concat();
        merged += &base[done..span.start].concat();
        merged += &match () {
            () if mine == original || mine == other => other,
            () if other == original => mine,
            () => clash(&original, &mine, &other)?,
        };
        (done, rest) = (span.end, after);
    }
    Some(merged + &base[done..].concat())
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;

    #[track_caller]
    fn check(base: &str, ours: &str, theirs: &str, expected: &str) {
        assert_eq!(merge_text(base, ours, theirs), expected);
    }

    #[test]
    fn separate_edits_combine() {
        check("a\nb\nc", "A\nb\nc", "a\nb\nc\nd", "A\nb\nc\nd");
        check(
            "eels wait for water",
            "glass eels wait for water",
            "eels wait for slack water",
            "glass eels wait for slack water",
        );
        check("list", "list\nmine", "list\ntheirs", "list\ntheirs\nmine");
    }

    #[test]
    fn a_deletion_does_not_take_an_edit_with_it() {
        check("a\nb\nc", "a\nc", "a\nb edited\nc", "a\nb edited\nc");
    }

    #[test]
    fn a_true_clash_keeps_both_versions() {
        check(
            "tide is low",
            "tide is high",
            "tide is out",
            &format!("tide is high\n\n{CONFLICT_MARK}\n\ntide is out"),
        );
    }

    proptest! {
        #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

        #[test]
        fn no_new_word_is_lost(base in "[ab \n]{0,24}", cuts in prop::array::uniform4(0usize..25)) {
            let edit = |from: usize, to: usize, word: &str| {
                let (from, to) = (from.min(to).min(base.len()), from.max(to).min(base.len()));
                format!("{} {word} {}", &base[..from], &base[to..])
            };
            let merged = merge_text(&base, &edit(cuts[0], cuts[1], "ours"), &edit(cuts[2], cuts[3], "theirs"));
            prop_assert!(merged.contains("ours") && merged.contains("theirs"), "{merged:?}");
        }
    }
}
