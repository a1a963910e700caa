//! Comparing text without regard to case or accents.
//!
//! Look-up keys and the search index store folded text. A change here needs a database migration
//! and a new search `FORMAT`.

use unicode_normalization::char::{decompose_canonical, decompose_compatible};

/// Lower case, with Latin and Greek letters stripped of their accents.
pub fn fold(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    text.chars().for_each(|c| push_folded(&mut folded, c));
    folded
}

pub fn push_folded(folded: &mut String, c: char) {
    if c.is_ascii() {
        return folded.push(c.to_ascii_lowercase());
    }
    let mut push_part = |part: char| match plain_spelling(part) {
        Some(spelling) => folded.push_str(spelling),
        None if is_combining_accent(part) => {}
        None => folded.push(part),
    };
    for lower in c.to_lowercase() {
        if is_ligature_or_variant(lower) {
            decompose_compatible(lower, &mut push_part);
        } else if can_lose_accents(lower) {
            decompose_canonical(lower, &mut push_part);
        } else {
            push_part(lower);
        }
    }
}

pub fn is_combining_accent(c: char) -> bool {
    ('\u{300}'..='\u{36f}').contains(&c)
}

/// In other scripts a mark makes another letter, as in `й` and `が`.
fn can_lose_accents(c: char) -> bool {
    let is_latin_or_greek = matches!(c, '\u{c0}'..='\u{3ff}' | '\u{1e00}'..='\u{1fff}');
    is_latin_or_greek && c.is_alphabetic() || matches!(c, 'ё' | 'ѐ' | 'ѝ')
}

/// The last range is full-width ASCII, as East Asian text has it.
fn is_ligature_or_variant(c: char) -> bool {
    matches!(c, 'ĳ' | 'ſ' | 'ẛ' | 'ﬀ'..='ﬆ' | '！'..='～')
}

/// Letters that Unicode does not decompose, as they are typed on an English keyboard.
fn plain_spelling(c: char) -> Option<&'static str> {
    Some(match c {
        'æ' => "ae",
        'ð' | 'đ' => "d",
        'ə' => "e",
        'ħ' => "h",
        'ı' => "i",
        'ŀ' | 'ł' => "l",
        'ø' => "o",
        'œ' => "oe",
        'ß' => "ss",
        'ŧ' => "t",
        'þ' => "th",
        'ς' => "σ",
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn accents_and_case_fold_away() {
        assert_eq!(
            fold("Möller Mo\u{308}ller Łódź Straße İzmir Nguyễn ＡＩ Ἀθῆναι"),
            "moller moller lodz strasse izmir nguyen ai αθηναι"
        );
    }

    #[test]
    fn marks_that_make_another_letter_stay() {
        assert_eq!(fold("й が 한 鰻 ≠"), "й が 한 鰻 ≠");
    }

    #[test]
    fn no_character_folds_further_a_second_time() {
        for c in '\0'..='\u{ffff}' {
            let folded = fold(&c.to_string());
            assert_eq!(fold(&folded), folded, "{c}");
        }
    }
}
