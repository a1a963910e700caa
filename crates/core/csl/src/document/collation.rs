//! Alphabetical order: word by word, blind to case, accents and punctuation, numbers by value.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::{decompose_compatible, is_combining_mark};

const SPACE: u32 = 1;
const NUMBER: u32 = 2;
/// Leaves room after each letter for those that a language sorts there.
const STEP: u32 = 4;

/// Compare the keys as lists. An empty one has nothing to sort by.
pub fn key(text: &str, language: &str) -> Vec<u32> {
    let mut key = Vec::with_capacity(text.len() + 1);
    let text: String = if text.is_ascii() {
        text.to_ascii_lowercase()
    } else {
        text.to_lowercase().nfc().collect()
    };
    let mut rest = text.as_str();
    while let Some(c) = rest.chars().next() {
        let mut length = c.len_utf8();
        if c.is_ascii_digit() {
            length = rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len());
            let digits = rest[..length].trim_start_matches('0');
            key.extend([NUMBER, digits.len() as u32]);
            key.extend(digits.bytes().map(u32::from));
        } else if c.is_whitespace() {
            end_word(&mut key);
        } else if c.is_alphanumeric() {
            push_letter(&mut key, c, language);
        }
        rest = &rest[length..];
    }
    end_word(&mut key);
    key
}

fn end_word(key: &mut Vec<u32>) {
    if key.last().is_some_and(|last| *last != SPACE) {
        key.push(SPACE);
    }
}

fn push_letter(key: &mut Vec<u32>, c: char, language: &str) {
    let weight = |c: char| u32::from(c) * STEP;
    if c.is_ascii() {
        return key.push(weight(c));
    }
    if let Some((after, step)) = own_letter(c, language) {
        return key.push(weight(after) + step);
    }
    let plain = match c {
        'ß' => "ss",
        'æ' => "ae",
        'œ' => "oe",
        'ø' => "o",
        'ł' => "l",
        'đ' | 'ð' => "d",
        'ı' => "i",
        'ς' => "σ",
        _ => {
            return decompose_compatible(c, |part| {
                key.extend((!is_combining_mark(part)).then(|| weight(part)))
            });
        }
    };
    key.extend(plain.chars().map(weight));
}

/// Where a language counts an accented letter as one of its own: how far after which letter.
fn own_letter(c: char, language: &str) -> Option<(char, u32)> {
    let letters: &[&str] = match language {
        "sv" | "fi" => &["zåäö"],
        "da" | "nb" | "nn" | "no" => &["zæøå"],
        "es" | "gl" | "eu" => &["nñ"],
        "pl" => &["aą", "cć", "eę", "lł", "nń", "oó", "sś", "zźż"],
        "cs" | "sk" | "sl" | "hr" | "lt" | "lv" => &["cčć", "dđ", "rř", "sš", "zž"],
        "tr" => &["cç", "gğ", "hı", "oö", "sş", "uü"],
        "ro" => &["aăâ", "iî", "sș", "tț"],
        "hu" => &["oöő", "uüű"],
        "uk" => &["гґ", "еє", "иіїй"],
        _ => &["ий"],
    };
    letters.iter().find_map(|run| {
        let step = run.chars().position(|letter| letter == c)?;
        Some((run.chars().next()?, step as u32))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(language: &str, sorted: &[&str]) {
        assert!(sorted.is_sorted_by(|a, b| key(a, language) < key(b, language)), "{sorted:?}");
    }

    #[test]
    fn numbers_words_and_accents_sort_as_in_an_index() {
        check("en", &["9 eels", "10 eels", "Åberg", "Eel traps", "[Eels]", "Øre", "Ozone", "王"]);
    }

    #[test]
    fn a_language_keeps_its_own_alphabet() {
        check("sv", &["Zorn", "Åberg", "Öberg"]);
    }
}
