//! Comparing and joining text.

use sidenote_model::name::is_cjk;
use unicode_normalization::UnicodeNormalization;

/// Only the letters and digits, in lower case and without accents.
pub fn key(text: &str) -> String {
    text.nfkd().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// Whether `text` has one of the space-separated words of `list`, which are written as keys.
pub fn has_word(text: &str, list: &str) -> bool {
    let mut words = text.split(|c: char| !c.is_alphanumeric() && c != '-').map(key);
    words.any(|word| list.split(' ').any(|listed| listed == word))
}

/// Whether `text` has one of the bar-separated phrases of `list`, which are in lower case.
pub fn has_phrase(text: &str, list: &str) -> bool {
    let lower = text.to_lowercase();
    list.split('|').any(|phrase| lower.contains(phrase))
}

pub fn starts_with_phrase(text: &str, list: &str) -> bool {
    let lower = text.to_lowercase();
    list.split('|').any(|phrase| lower.starts_with(phrase))
}

pub fn years(text: &str) -> impl Iterator<Item = i32> {
    let numbers =
        text.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| digits.parse().ok());
    numbers.filter(|year| (1600..2100).contains(year))
}

/// Joins lines. A word that was broken loses its hyphen if `page_text` has it without one.
pub fn join_lines(lines: impl Iterator<Item = String>, page_text: &str) -> String {
    lines.fold(String::new(), |mut text, line| {
        if let Some(stem) = text.strip_suffix('-').filter(|stem| !stem.ends_with(' ')) {
            let start = stem.rsplit(' ').next().unwrap_or_default();
            let end = line.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
            if page_text.to_lowercase().contains(&format!("{start}{end}").to_lowercase()) {
                text.pop();
            }
        } else if !(text.is_empty() || text.ends_with(is_unspaced) && line.starts_with(is_unspaced))
        {
            text.push(' ');
        }
        text + &line
    })
}

/// Korean puts spaces between words, unlike Chinese and Japanese.
fn is_unspaced(c: char) -> bool {
    is_cjk(c) && !('가'..='힣').contains(&c)
}
