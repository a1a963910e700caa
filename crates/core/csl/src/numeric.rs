//! Number variables: text such as `2`, `12-15, 19` or `vol. 3`.

use citationberg::taxonomy::Locator;

/// The abbreviations that may label a number inside its text.
const LABELS: [(&str, Locator); 24] = [
    ("p.", Locator::Page),
    ("pp.", Locator::Page),
    ("vol.", Locator::Volume),
    ("vols.", Locator::Volume),
    ("ch.", Locator::Chapter),
    ("chap.", Locator::Chapter),
    ("chaps.", Locator::Chapter),
    ("sec.", Locator::Section),
    ("secs.", Locator::Section),
    ("para.", Locator::Paragraph),
    ("paras.", Locator::Paragraph),
    ("fig.", Locator::Figure),
    ("figs.", Locator::Figure),
    ("col.", Locator::Column),
    ("fol.", Locator::Folio),
    ("bk.", Locator::Book),
    ("l.", Locator::Line),
    ("n.", Locator::Note),
    ("no.", Locator::Issue),
    ("op.", Locator::Opus),
    ("pt.", Locator::Part),
    ("sv.", Locator::SubVerbo),
    ("vrs.", Locator::Verse),
    ("tbl.", Locator::Table),
];

/// One value of a list or range, and what joins it to the next: `,`, `&`, `-`, or nothing.
#[derive(Clone, Copy)]
pub struct Piece<'a> {
    pub text: &'a str,
    pub joiner: Option<char>,
    /// The joiner as it was written, with its spaces.
    pub written: &'a str,
}

pub fn pieces(text: &str) -> Vec<Piece<'_>> {
    let is_joiner = |c| matches!(c, ',' | '&' | '-' | '–');
    let (mut pieces, mut start) = (Vec::new(), 0);
    for (at, joiner) in text.char_indices().filter(|(_, c)| is_joiner(*c)) {
        if at <= start || text[..at].ends_with('\\') {
            continue;
        }
        let value = text[start..at].trim_end();
        let mut rest = &text[at + joiner.len_utf8()..];
        if joiner == '-' {
            rest = rest.trim_start_matches('-');
        }
        let next = text.len() - rest.trim_start().len();
        let joiner = Some(if joiner == '–' { '-' } else { joiner });
        pieces.push(Piece { text: value, joiner, written: &text[start + value.len()..next] });
        start = next;
    }
    pieces.push(Piece { text: &text[start..], joiner: None, written: "" });
    pieces
}

/// Only numbers, each perhaps with letters before or after it: `2nd`, `D2`, `2-4 & 6`.
pub fn is_numeric(text: &str) -> bool {
    let text = text.replace(" and ", " & ");
    pieces(text.trim_end_matches(['-', '–'])).iter().all(|piece| is_number(piece.text))
}

pub fn is_number(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit())
        && text.chars().all(|c| c.is_ascii_alphanumeric() || "/\\-".contains(c))
}

pub fn is_roman(text: &str) -> bool {
    let made_of = |letters: &str| text.chars().all(|c| letters.contains(c));
    !text.is_empty() && (made_of("ivxlcdm") || made_of("IVXLCDM"))
}

/// Whether its first label stands for more than one number.
pub fn is_plural(text: &str, and: &str) -> bool {
    let text = [and, "and"].iter().fold(text.to_owned(), |text, and| {
        text.replace(&format!(", {and} "), " & ").replace(&format!(" {and} "), " & ")
    });
    let pieces = pieces(&text);
    let under_one_label = pieces.iter().take_while(|piece| leading_label(piece.text).is_none());
    let counts = |text: &str| is_number(text.split(' ').next().unwrap_or(text)) || is_roman(text);
    under_one_label.filter(|piece| counts(piece.text)).count() > 1
}

/// `chap. 3` is a chapter, `3`.
pub fn leading_label(text: &str) -> Option<(Locator, &str)> {
    let (word, rest) = text.split_once(' ')?;
    LABELS
        .iter()
        .find(|(label, _)| *label == word)
        .map(|(_, locator)| (*locator, rest.trim_start()))
}

pub fn roman(mut number: u32) -> String {
    const DIGITS: [(u32, &str); 13] = [
        (1000, "m"),
        (900, "cm"),
        (500, "d"),
        (400, "cd"),
        (100, "c"),
        (90, "xc"),
        (50, "l"),
        (40, "xl"),
        (10, "x"),
        (9, "ix"),
        (5, "v"),
        (4, "iv"),
        (1, "i"),
    ];
    if !(1..6000).contains(&number) {
        return number.to_string();
    }
    let mut numeral = String::new();
    for (value, digit) in DIGITS {
        numeral.push_str(&digit.repeat((number / value) as usize));
        number %= value;
    }
    numeral
}

/// `a` for 0, `z` for 25, `aa` for 26.
pub fn letters(index: u32) -> String {
    let last = char::from(b'a' + (index % 26) as u8);
    if index < 26 { last.into() } else { format!("{}{last}", letters(index / 26 - 1)) }
}
