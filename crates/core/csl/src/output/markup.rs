//! The markup that fields may hold: a few HTML tags, and quotation marks.

use std::borrow::Cow;

use citationberg::{FontStyle, FontVariant, FontWeight, Formatting, VerticalAlign};

use super::token::{Mark, Role, Token, push};

const PLAIN: Formatting = Formatting {
    font_style: None,
    font_variant: None,
    font_weight: None,
    text_decoration: None,
    vertical_align: None,
};
const SMALL_CAPS: Mark =
    Mark::Flip(Formatting { font_variant: Some(FontVariant::SmallCaps), ..PLAIN });
const TAGS: [(&str, &str, Mark); 9] = [
    ("<i>", "</i>", Mark::Flip(Formatting { font_style: Some(FontStyle::Italic), ..PLAIN })),
    ("<b>", "</b>", Mark::Flip(Formatting { font_weight: Some(FontWeight::Bold), ..PLAIN })),
    (
        "<sup>",
        "</sup>",
        Mark::Flip(Formatting { vertical_align: Some(VerticalAlign::Sup), ..PLAIN }),
    ),
    (
        "<sub>",
        "</sub>",
        Mark::Flip(Formatting { vertical_align: Some(VerticalAlign::Sub), ..PLAIN }),
    ),
    ("<sc>", "</sc>", SMALL_CAPS),
    ("<span style=\"font-variant:small-caps;\">", "</span>", SMALL_CAPS),
    ("<span style=\"font-variant: small-caps;\">", "</span>", SMALL_CAPS),
    ("<span class=\"nocase\">", "</span>", Mark::NoCase),
    ("<span class=\"nodecor\">", "</span>", Mark::NoDecor),
];

/// Deeper openers stay text, as each later mark is compared with all that are open.
const DEEPEST: usize = 32;

/// An opening tag or quotation mark. It stays text until its closer is found.
struct Opened {
    token: usize,
    closer: &'static str,
    mark: Mark,
}

pub fn append<'a>(tokens: &mut Vec<Token<'a>>, text: Cow<'a, str>) {
    match text {
        _ if !text.contains(is_special) => push(tokens, Role::Content, text),
        Cow::Borrowed(text) => parse(tokens, text, Cow::Borrowed),
        Cow::Owned(text) => parse(tokens, &text, |part| part.to_owned().into()),
    }
}

fn is_special(c: char) -> bool {
    matches!(c, '<' | '"' | '\'' | '“' | '”' | '‘' | '’' | '«' | '»')
}

fn parse<'a, 't>(tokens: &mut Vec<Token<'a>>, text: &'t str, keep: fn(&'t str) -> Cow<'a, str>) {
    let first = tokens.len();
    let mut open: Vec<Opened> = Vec::new();
    let mut at = 0;
    while let Some(offset) = text[at..].find(is_special) {
        push(tokens, Role::Content, keep(&text[at..at + offset]));
        at += offset;
        let (before, rest) = text.split_at(at);
        let closed = open.iter().rposition(|opened| closes(opened.closer, before, rest));
        // A quotation mark that was never closed does not hold up the tag around it.
        let closed = closed
            .filter(|index| open[index + 1..].iter().all(|inner| !inner.closer.starts_with('<')));
        if let Some(Opened { token, closer, mark }) =
            closed.and_then(|index| open.drain(index..).next())
        {
            tokens[token] = Token::Open(mark);
            tokens.push(Token::Close(mark));
            at += closer.len();
            continue;
        }
        let opener = opener(before, rest);
        let length = opener
            .map_or_else(|| rest.chars().next().map_or(1, char::len_utf8), |(tag, ..)| tag.len());
        let opener = opener.filter(|_| open.len() < DEEPEST);
        open.extend(opener.map(|(_, closer, mark)| Opened { token: tokens.len(), closer, mark }));
        push(
            tokens,
            Role::Content,
            if rest.starts_with('\'') { "’".into() } else { keep(&rest[..length]) },
        );
        at += length;
    }
    push(tokens, Role::Content, keep(&text[at..]));
    join_neighbours(tokens, first);
}

fn opener(before: &str, rest: &str) -> Option<(&'static str, &'static str, Mark)> {
    let quotes = [
        ("\"", "\"", Mark::Quote),
        ("'", "'", Mark::Quote),
        ("“", "”", Mark::WrittenQuote("“", "”")),
        ("‘", "’", Mark::WrittenQuote("‘", "’")),
    ];
    let found = TAGS.into_iter().chain(quotes).find(|(tag, ..)| rest.starts_with(tag))?;
    let is_straight = matches!(found.0, "\"" | "'");
    let starts_word =
        starts_word(before) && rest[found.0.len()..].starts_with(|c: char| !c.is_whitespace());
    (!is_straight || starts_word).then_some(found)
}

fn starts_word(before: &str) -> bool {
    let last = before.chars().next_back();
    let is_closing_tag = || TAGS.iter().any(|(_, closer, _)| before.ends_with(closer));
    last.is_none_or(|c| {
        c.is_whitespace() || "([\"'“‘".contains(c) || (c == '>' && !is_closing_tag())
    })
}

fn closes(closer: &str, before: &str, rest: &str) -> bool {
    let Some(after) = rest.strip_prefix(closer) else { return false };
    match closer {
        "\"" => !before.ends_with(' '),
        "'" | "’" => !before.ends_with(' ') && !after.starts_with(char::is_alphanumeric),
        _ => true,
    }
}

/// Changing case needs whole words, which an apostrophe has cut in two.
fn join_neighbours(tokens: &mut Vec<Token>, first: usize) {
    for token in tokens.split_off(first) {
        match (tokens[first..].last_mut(), token) {
            (Some(Token::Text(_, left)), Token::Text(_, right)) => left.to_mut().push_str(&right),
            (_, token) => tokens.push(token),
        }
    }
    for token in &mut tokens[first..] {
        if let Token::Text(_, text) = token
            && text.contains(['«', '»'])
        {
            *text = text.replace("« ", "«\u{202f}").replace(" »", "\u{202f}»").into();
        }
    }
}
