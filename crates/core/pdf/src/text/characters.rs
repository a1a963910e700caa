//! Turns typeset characters into plain Unicode.

use unicode_normalization::UnicodeNormalization;

/// The combining form of an accent that is drawn as a glyph of its own, as TeX does.
pub fn combining_accent(text: &str) -> Option<char> {
    let spacing = ["`", "´", "ˆ", "˜", "¯", "˘", "˙", "¨", "˚", "˝", "ˇ", "¸", "˛", "^", "~"];
    let combining = "\u{300}\u{301}\u{302}\u{303}\u{304}\u{306}\u{307}\u{308}\u{30A}\u{30B}\u{30C}\
                     \u{327}\u{328}\u{302}\u{303}";
    combining.chars().nth(spacing.iter().position(|accent| *accent == text)?)
}

/// Expands ligatures, narrows full-width letters and digits, and drops what cannot be shown.
pub fn plain(text: &str) -> String {
    let mut plain = String::new();
    for c in text.chars() {
        match c {
            'ﬀ'..='ﬆ' | '０'..='９' | 'Ａ'..='Ｚ' | 'ａ'..='ｚ' | '\u{2F00}'..='\u{2FDF}' =>
            {
                plain.extend(c.nfkc());
            }
            '\u{1D400}'..='\u{1D7FF}' => plain.extend(c.nfkc()),
            '\u{AD}' | '‐' | '‑' => plain.push('-'),
            // An accent replaces the dot.
            '\u{300}'..='\u{36F}' if plain.ends_with('ı') => {
                plain.pop();
                plain.extend(['i', c]);
            }
            '\u{200B}'..='\u{200D}' | '\u{2060}' | '\u{FEFF}' | '\u{E000}'..='\u{F8FF}' => {}
            '\u{FFFD}'..='\u{FFFF}' => {}
            _ if c.is_control() && !c.is_whitespace() => {}
            _ => plain.push(c),
        }
    }
    plain.nfc().collect()
}
