//! Turning a typesetter's characters back into those that the author typed.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::{compose, decompose_compatible};

pub const SOFT_HYPHEN: char = '\u{ad}';

/// With single spaces between its words. A soft hyphen stays only at the end.
pub fn repaired(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut chars = text.chars().peekable();
    while let Some(c) = chars.next() {
        if let Some(accented) = chars.peek().and_then(|next| with_accent(*next, c)) {
            plain.push(accented);
            chars.next();
        } else if is_presentation_form(c) {
            decompose_compatible(c, |part| plain.push(part));
        } else if c.is_whitespace() || !c.is_control() && c != SOFT_HYPHEN {
            plain.push(c);
        }
    }
    let mut words = plain.split_whitespace().collect::<Vec<_>>().join(" ");
    words.extend(text.trim_end().ends_with(SOFT_HYPHEN).then_some(SOFT_HYPHEN));
    words.nfc().collect()
}

/// Chinese, Japanese and Thai put no space where a line breaks.
pub fn is_unspaced(c: char) -> bool {
    matches!(
        c,
        '\u{e00}'..='\u{e7f}' | '\u{2e80}'..='\u{9fff}' | '\u{ff00}'..='\u{ffef}' | '\u{20000}'..='\u{3ffff}'
    )
}

/// TeX draws an accent by itself, before its letter.
fn with_accent(letter: char, accent: char) -> Option<char> {
    let combining = match accent {
        '´' => '\u{301}',
        'ˆ' => '\u{302}',
        '˜' => '\u{303}',
        '˘' => '\u{306}',
        '¨' => '\u{308}',
        '˚' => '\u{30a}',
        '˝' => '\u{30b}',
        'ˇ' => '\u{30c}',
        '¸' => '\u{327}',
        _ => return None,
    };
    // People also type `´s` for `'s`.
    let is_apostrophe = accent == '´' && letter == 's';
    compose(if letter == 'ı' { 'i' } else { letter }, combining).filter(|_| !is_apostrophe)
}

/// Ligatures, Arabic letter forms, and the radicals that some fonts give for Chinese characters.
fn is_presentation_form(c: char) -> bool {
    matches!(c, '\u{2f00}'..='\u{2fdf}' | '\u{fb00}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}')
}
