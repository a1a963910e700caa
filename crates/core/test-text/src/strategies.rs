//! Text in which syntax stands next to characters of every width and direction.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use sidenote_model::{Date, Item, Name};

/// The marks and words that the code under test looks for.
pub type Syntax = &'static [&'static str];

/// All are in NFC, and none means anything to a parser.
#[rustfmt::skip]
const WORDS: [&str; 16] = [
    "eel", "Café", "Łódź", "ελος", "Угорь", "鰻", "うなぎ", "장어", "ปลา", "मछली",
    // Right to left.
    "צלופח", "سمك",
    // Outside the basic plane: a Chinese character, and a capital with a lower case.
    "𠮷", "𐐀",
    // A change of case changes their length in bytes.
    "İz", "ȺẞΣ",
];

#[rustfmt::skip]
const ODDITIES: [&str; 24] = [
    // Combining marks, with and without a letter to sit on.
    "e\u{301}", "\u{301}", "\u{64e}", "\u{94d}", "\u{fe0f}",
    // Emoji: alone, joined, and a flag.
    "🐟", "👩\u{200d}🔬", "🇳🇬",
    // Marks of direction, and other characters that show as nothing.
    "\u{200f}", "\u{202e}", "\u{ad}", "\u{feff}",
    // Spaces of two and three bytes.
    "\u{a0}", "\u{85}", "\u{3000}", "\u{2028}",
    // Digits that are not ASCII.
    "٣", "２", "²",
    // Letters whose other case is ASCII, or is several letters.
    "\u{212a}", "ſ", "ß", "ﬃ", "ǅ",
];

/// Up to 16 pieces, of which about half are `syntax`.
pub fn text(syntax: Syntax) -> impl Strategy<Value = String> {
    let piece = prop_oneof![
        8 => select(syntax).prop_map(String::from),
        3 => select(&WORDS[..]).prop_map(String::from),
        3 => select(&ODDITIES[..]).prop_map(String::from),
        2 => Just(" ".to_owned()),
        1 => any::<char>().prop_map(String::from),
    ];
    vec(piece, 0..=16).prop_map(|pieces| pieces.concat())
}

/// Longer than `bytes`, so that a limit of that size falls inside some character.
pub fn long_text(syntax: Syntax, bytes: usize) -> impl Strategy<Value = String> {
    (text(syntax), word(), text(syntax)).prop_map(move |(start, filling, end)| {
        start + &filling.repeat(bytes / filling.len() + 1) + &end
    })
}

/// Letters of mixed scripts with no space or syntax, which every format must carry unchanged.
pub fn word() -> impl Strategy<Value = String> {
    vec(select(&WORDS[..]), 1..=3).prop_map(|words| words.concat())
}

/// A place in a [`text`], in bytes or in UTF-16 units. It may be inside a character or past the end.
pub fn offset() -> impl Strategy<Value = usize> {
    prop_oneof![10 => 0..16usize, 10 => 0..64usize, 1 => Just(u32::MAX as usize)]
}

/// A work with such text in each kind of field.
pub fn item(syntax: Syntax) -> impl Strategy<Value = Item> {
    #[rustfmt::skip]
    const FIELDS: [&str; 12] = [
        "title", "container-title", "publisher", "volume", "page", "edition", "DOI", "ISBN", "URL",
        "abstract", "note", "language",
    ];
    let kind = select(&["article-journal", "article", "book", "chapter", "webpage"][..]);
    let name =
        (text(syntax), text(syntax)).prop_map(|(family, given)| Name::person(&family, &given));
    let parts = (kind, vec(text(syntax), FIELDS.len()), vec(name, 0..4), 1990..2030);
    parts.prop_map(|(kind, texts, names, year)| {
        let mut item = Item::new(kind);
        FIELDS.iter().zip(texts).for_each(|(field, text)| item.set_text(field, &text));
        item.set_names("author", &names);
        item.set_date("issued", Some(Date::new(year, None, None)));
        item
    })
}
