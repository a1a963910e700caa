//! Text to TeX that compiles, with braces that always balance.

use unicode_normalization::char::decompose_canonical;

use super::Dialect;
use super::symbols::{ACCENTS, MARKUP, MATH, TEXT};

pub fn text(text: &str, dialect: Dialect) -> String {
    let mut tex = String::with_capacity(text.len());
    let mut open = Vec::new();
    let mut rest = text;
    while let Some(c) = rest.chars().next() {
        let tag = MARKUP.iter().find(|(start, ..)| c == '<' && rest.starts_with(start));
        let mut length = c.len_utf8();
        if let Some((start, end, command)) = tag {
            tex.push_str(command);
            tex.push('{');
            open.push(*end);
            length = start.len();
        } else if let Some(end) = open.pop_if(|end| rest.starts_with(*end)) {
            tex.push('}');
            length = end.len();
        } else {
            push_char(&mut tex, c, dialect);
        }
        rest = &rest[length..];
    }
    tex + &"}".repeat(open.len())
}

/// Braces the words whose capitals a style must not lower: `DNA`, `iPhone`, and the proper nouns
/// of a title in sentence case.
pub fn title(title: &str, dialect: Dialect) -> String {
    let is_capital = |word: &&str| word.starts_with(char::is_uppercase);
    let long_words: Vec<_> = title.split(' ').skip(1).filter(|word| word.len() > 4).collect();
    let is_sentence_case =
        long_words.iter().copied().filter(is_capital).count() * 2 <= long_words.len();
    let mut depth = 0usize;
    let mut pieces: Vec<String> = Vec::new();
    for (index, word) in title.split(' ').enumerate() {
        let keeps_case = word.chars().skip(1).any(char::is_uppercase)
            || index > 0 && is_sentence_case && is_capital(&word);
        let is_plain =
            depth == 0 && !word.contains(['<', '>']) && word.starts_with(|c: char| c.is_ascii());
        depth =
            (depth + word.matches("<span").count()).saturating_sub(word.matches("</span").count());
        let is_braced = keeps_case && is_plain;
        pieces.push(if is_braced {
            format!("<span class=\"nocase\">{word}</span>")
        } else {
            word.into()
        });
    }
    text(&pieces.join(" "), dialect)
}

/// For `url` and `doi`, which TeX takes as they are.
pub fn verbatim(text: &str) -> String {
    let text = text.replace('{', "%7B").replace('}', "%7D").replace('\\', "%5C");
    text.replace(char::is_control, "")
}

fn push_char(tex: &mut String, c: char, dialect: Dialect) {
    let named = |table: &[(&'static str, char)]| {
        table.iter().find(|(_, symbol)| *symbol == c).map(|(name, _)| *name)
    };
    match c {
        '&' | '%' | '$' | '#' | '_' => tex.extend(['\\', c]),
        '\\' | '~' | '^' | '{' | '}' | '<' | '>' | '|' | '`' => {
            tex.extend(["{\\", named(TEXT).unwrap_or_default(), "}"]);
        }
        '\u{a0}' => tex.push('~'),
        '\u{ad}' | '\u{200b}' | '\u{feff}' => {}
        '‐' | '‑' | '−' => tex.push('-'),
        _ if c.is_whitespace() || c.is_control() => tex.push(' '),
        _ if c.is_ascii() || dialect == Dialect::BibLaTex => tex.push(c),
        '–' => tex.push_str("--"),
        '—' => tex.push_str("---"),
        _ => match (named(TEXT), named(MATH), accented(c)) {
            (Some(name), ..) => tex.extend(["{\\", name, "}"]),
            (_, Some(name), _) => tex.extend(["{$\\", name, "$}"]),
            (.., Some((accent, letter))) => tex.push_str(&format!("{{\\{accent}{{{letter}}}}}")),
            _ => tex.push(c),
        },
    }
}

/// A Latin letter with one accent.
fn accented(c: char) -> Option<(&'static str, char)> {
    let mut parts = Vec::new();
    decompose_canonical(c, |part| parts.push(part));
    let &[letter, mark] = parts.as_slice() else { return None };
    let (accent, _) = ACCENTS.iter().find(|(_, known)| *known == mark)?;
    letter.is_ascii_alphabetic().then_some((accent, letter))
}
