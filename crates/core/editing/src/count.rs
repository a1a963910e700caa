//! Counting as word processors do: each Chinese or Japanese character is a word.

use sidenote_library::fold::is_combining_accent;

use crate::lists::Item;
use crate::syntax::without_link_targets;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Counts {
    pub words: usize,
    /// With spaces, without line breaks.
    pub characters: usize,
}

/// Markdown's marks and the addresses of links are not words.
pub fn words(markdown: &str) -> usize {
    count_words(&countable_text(markdown))
}

pub fn counts(markdown: &str) -> Counts {
    let text = countable_text(markdown);
    let is_counted =
        |c: &char| !matches!(c, '\n' | '\u{200d}' | '\u{fe0f}') && !is_combining_accent(*c);
    Counts { words: count_words(&text), characters: text.chars().filter(is_counted).count() }
}

/// Without list markers, quote marks and the addresses of links.
fn countable_text(markdown: &str) -> String {
    let text = without_link_targets(markdown);
    text.split_inclusive('\n').map(|line| Item::parse(line).rest).collect()
}

fn count_words(text: &str) -> usize {
    let (mut words, mut in_word) = (0, false);
    for c in text.chars() {
        if c.is_alphanumeric() {
            let is_whole_word = is_chinese_or_japanese(c);
            if is_whole_word || !in_word {
                words += 1;
            }
            in_word = !is_whole_word;
        } else if c.is_whitespace() || "|—、。，！？".contains(c) {
            in_word = false;
        }
    }
    words
}

fn is_chinese_or_japanese(c: char) -> bool {
    matches!(
        c,
        '\u{3040}'..='\u{30ff}'
            | '\u{3400}'..='\u{9fff}'
            | '\u{f900}'..='\u{faff}'
            | '\u{20000}'..='\u{3ffff}'
    )
}
