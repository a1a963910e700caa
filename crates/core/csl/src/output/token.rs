//! Rendered text before it is tidied. A flat list makes it cheap to take output back.

use std::borrow::Cow;

use citationberg::{Display, Formatting};

#[derive(Clone, Debug, PartialEq)]
pub enum Token<'a> {
    Text(Role, Cow<'a, str>),
    Open(Mark),
    Close(Mark),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Content,
    /// Takes a capital at the start of a note or an entry.
    Term,
    /// A prefix, suffix or delimiter. Its punctuation gives way to its neighbour's.
    Affix,
    /// A cite's own prefix or suffix.
    Typed,
    /// An address or identifier, which nothing may change.
    Verbatim,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    /// From the style.
    Format(Formatting),
    /// From a field's own markup: inside the same formatting, it switches it off.
    Flip(Formatting),
    Quote,
    /// Curly marks in a field, which stay as they were written unless they are inside others.
    WrittenQuote(&'static str, &'static str),
    NoCase,
    NoDecor,
    Block(Display),
}

/// The text alone, for comparing and sorting.
pub fn plain(tokens: &[Token]) -> String {
    let mut plain = String::new();
    for token in tokens {
        if let Token::Text(_, text) = token {
            plain.push_str(text);
        }
    }
    plain
}

pub fn letters<'t>(tokens: &'t [Token]) -> impl Iterator<Item = char> + 't {
    let texts =
        tokens.iter().map(|token| if let Token::Text(_, text) = token { &**text } else { "" });
    texts.flat_map(str::chars).filter(|c| c.is_alphabetic())
}

pub fn push<'a>(tokens: &mut Vec<Token<'a>>, role: Role, text: impl Into<Cow<'a, str>>) {
    let text = text.into();
    if !text.is_empty() {
        tokens.push(Token::Text(role, text));
    }
}

/// Puts a mark around everything from `start` on.
pub fn enclose(tokens: &mut Vec<Token>, start: usize, mark: Mark) {
    tokens.insert(start, Token::Open(mark));
    tokens.push(Token::Close(mark));
}
