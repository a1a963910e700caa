//! Passages of every script, chosen at any offset.

use sidenote_anchor::Text;
use sidenote_model::note::Highlight;
use sidenote_test_text::{Syntax, check, check_few, letters, long_text, offset, text, word};

const PROSE: Syntax = &["\n", " ", "“", "’", "–", ". ", "the ", "The "];

/// Panics if the range splits a surrogate pair.
fn passage(page: &str, range: std::ops::Range<usize>) -> String {
    String::from_utf16(&page.encode_utf16().collect::<Vec<_>>()[range]).unwrap()
}

#[test]
fn a_passage_is_found_where_it_was_described() {
    check((text(PROSE), offset(), offset()), |(page, start, end)| {
        let text = Text::new(&page);
        if let Some(highlight) = text.describe(start..end) {
            let found = passage(&page, text.find(&highlight).unwrap());
            assert_eq!(letters(&found), letters(&highlight.exact));
        }
    });
}

#[test]
fn a_long_passage_is_found_after_text_is_added_above_it() {
    check_few((long_text(PROSE, 1600), word()), |(middle, added)| {
        let page = format!("Before it. Opening {middle} closing. After it.");
        let highlight = Text::new(&page).describe(11..page.encode_utf16().count() - 10).unwrap();
        let changed = format!("{added}\n{page}");
        let found = passage(&changed, Text::new(&changed).find(&highlight).unwrap());
        assert_eq!(letters(&found), letters(&highlight.exact));
    });
}

#[test]
fn a_near_match_is_made_of_whole_characters() {
    let parts = (text(PROSE), text(PROSE), text(PROSE), word(), offset());
    check(parts, |(prefix, exact, suffix, added, start)| {
        let page = format!("{prefix}{added}{exact}{suffix}");
        let exact = exact + "🐠";
        let highlight =
            Highlight { prefix, exact, suffix, start: start as u32, ..Default::default() };
        let found = Text::new(&page).find(&highlight);
        assert!(found.is_none_or(|range| !passage(&page, range).is_empty()));
    });
}
