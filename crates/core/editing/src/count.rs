//! Counting as word processors do: each Chinese or Japanese character is a word.

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Counts {
    pub words: usize,
    /// With spaces, without line breaks.
    pub characters: usize,
}

/// Markdown's marks and the addresses of links are not words.
pub fn words(markdown: &str) -> usize {
    let (mut words, mut in_word) = (0, false);
    for c in shown(markdown) {
        if c.is_ascii_alphanumeric() {
            words += usize::from(!std::mem::replace(&mut in_word, true));
        } else if c.is_whitespace() || "|—、。，！？".contains(c) {
            in_word = false;
        } else if c.is_alphanumeric() {
            let stands_alone = matches!(c, '\u{3040}'..='\u{30ff}' | '\u{3400}'..='\u{9fff}' | '\u{f900}'..='\u{faff}' | '\u{20000}'..='\u{3ffff}');
            words += usize::from(!std::mem::replace(&mut in_word, !stands_alone) || stands_alone);
        }
    }
    words
}

pub fn counts(markdown: &str) -> Counts {
    let is_counted =
        |c: &char| !matches!(c, '\n' | '\u{200d}' | '\u{fe0f}' | '\u{300}'..='\u{36f}');
    Counts { words: words(markdown), characters: shown(markdown).filter(is_counted).count() }
}

fn shown(markdown: &str) -> impl Iterator<Item = char> {
    let lines = markdown.split_inclusive('\n').map(|line| crate::lists::Item::parse(line).rest);
    let pieces = lines.flat_map(|line| line.split("](").enumerate());
    pieces.flat_map(|(place, piece)| {
        if place == 0 { piece } else { piece.split_once(')').map_or(piece, |(_, rest)| rest) }
            .chars()
    })
}
