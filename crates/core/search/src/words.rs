//! Splitting text into the words that are indexed and searched for.

use std::ops::Range;

use sidenote_library::fold::{is_combining_accent, push_folded};

const LONGEST_BYTES: usize = 48;

/// Calls back with each word, folded, and its place in `text`.
pub fn each(text: &str, mut visit: impl FnMut(&str, Range<usize>)) {
    let mut word = String::new();
    let mut start = 0;
    for (index, c) in text.char_indices().chain([(text.len(), ' ')]) {
        let is_alone = is_unspaced(c) && c.is_alphanumeric();
        if !is_alone && (c.is_alphanumeric() || is_combining_accent(c)) {
            if word.is_empty() {
                start = index;
            }
            if word.len() < LONGEST_BYTES {
                push_folded(&mut word, c);
            }
            continue;
        }
        if !word.is_empty() {
            visit(&word, start..index);
            word.clear();
        }
        if is_alone {
            visit(c.encode_utf8(&mut [0; 4]), index..index + c.len_utf8());
        }
    }
}

pub fn split(text: &str) -> Vec<String> {
    let mut words = Vec::new();
    each(text, |word, _| words.push(word.to_owned()));
    words
}

/// Thai, Chinese, Japanese and Korean: each character is a word, and a run of them is a phrase.
pub fn is_unspaced(c: char) -> bool {
    matches!(c, '\u{e00}'..='\u{eff}' | '\u{2e80}'..='\u{9fff}' | '\u{ac00}'..='\u{d7af}' | '\u{f900}'..='\u{faff}' | '\u{20000}'..='\u{3ffff}')
}

/// Whether `word` is `term` with a letter added, dropped, changed or swapped with the next.
/// With `may_go_on`, the term may be longer still, as the word is being typed.
pub fn is_one_typo_from(word: &str, term: &str, may_go_on: bool) -> bool {
    let shared: usize =
        word.chars().zip(term.chars()).take_while(|(a, b)| a == b).map(|(a, _)| a.len_utf8()).sum();
    let (word, term) = (&word[shared..], &term[shared..]);
    let agrees =
        |word: &str, term: &str| if may_go_on { term.starts_with(word) } else { word == term };
    let ((word_first, word_rest), (term_first, term_rest)) =
        (first_and_rest(word), first_and_rest(term));
    let is_swap = || {
        let ((word_second, word_rest), (term_second, term_rest)) =
            (first_and_rest(word_rest), first_and_rest(term_rest));
        word_first == term_second && word_second == term_first && agrees(word_rest, term_rest)
    };
    agrees(word_rest, term_rest) || agrees(word_rest, term) || agrees(word, term_rest) || is_swap()
}

fn first_and_rest(text: &str) -> (Option<char>, &str) {
    let mut chars = text.chars();
    (chars.next(), chars.as_str())
}
