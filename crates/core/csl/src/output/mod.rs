//! Finished citations, and the formats they are written in.

pub(crate) mod case;
mod html;
mod markdown;
pub(crate) mod markup;
mod punctuation;
mod resolve;
pub(crate) mod token;

use citationberg::Display;
use sidenote_model::citation::Span;

pub use self::html::escape_html;
use self::token::Token;
use crate::locale::Locale;

/// Formatted text. Every `Open` has its `Close`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Output(Vec<Piece>);

#[derive(Clone, Debug, PartialEq)]
enum Piece {
    Text(String),
    Open(Look),
    Close(Look),
}

/// A change from the text around it. `false` switches the formatting off.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Look {
    Italic(bool),
    Bold(bool),
    SmallCaps(bool),
    Underline(bool),
    Superscript,
    Subscript,
    Baseline,
    Block(Display),
}

impl Output {
    pub(crate) fn new(mut tokens: Vec<Token>, locale: &Locale) -> Self {
        punctuation::tidy(&mut tokens, locale.punctuation_in_quote);
        Self(resolve::pieces(&tokens, locale))
    }

    pub fn from_spans(spans: &[Span]) -> Self {
        let mut pieces = Vec::new();
        for span in spans.iter().filter(|span| !span.text.is_empty()) {
            let looks = [
                (span.superscript, Look::Superscript),
                (span.subscript, Look::Subscript),
                (span.underline, Look::Underline(true)),
                (span.bold, Look::Bold(true)),
                (span.small_caps, Look::SmallCaps(true)),
                (span.italic, Look::Italic(true)),
            ];
            let looks = looks.into_iter().filter_map(|(is_on, look)| is_on.then_some(look));
            pieces.extend(looks.clone().map(Piece::Open));
            pieces.push(Piece::Text(span.text.clone()));
            pieces.extend(looks.rev().map(Piece::Close));
        }
        Self(pieces)
    }

    pub fn is_empty(&self) -> bool {
        !self.0.iter().any(|piece| matches!(piece, Piece::Text(_)))
    }

    /// On one line.
    pub fn text(&self) -> String {
        self.spans().iter().map(|span| span.text.as_str()).collect()
    }

    /// Escaped, with the `csl-left-margin` and other blocks that the style asks for.
    pub fn html(&self) -> String {
        html::write(&self.0)
    }

    /// Escaped, on one line, and with no tag that a word processor would misread.
    pub fn inline_html(&self) -> String {
        Self::from_spans(&self.spans()).html()
    }

    pub fn markdown(&self) -> String {
        markdown::write(&self.spans())
    }

    /// On one line: a space stands between blocks.
    pub fn spans(&self) -> Vec<Span> {
        let (mut spans, mut looks) = (Vec::<Span>::new(), Vec::new());
        let mut at_block_edge = false;
        for piece in &self.0 {
            match piece {
                Piece::Open(Look::Block(_)) | Piece::Close(Look::Block(_)) => at_block_edge = true,
                Piece::Open(look) => looks.push(*look),
                Piece::Close(_) => drop(looks.pop()),
                Piece::Text(text) => {
                    if std::mem::take(&mut at_block_edge)
                        && !text.starts_with([' ', '.', ','])
                        && spans
                            .last()
                            .is_some_and(|last| !last.text.ends_with(char::is_whitespace))
                    {
                        spans.push(Span { text: " ".into(), ..Span::default() });
                    }
                    spans.push(span(text, &looks));
                }
            }
        }
        spans
    }

    /// Its label, such as `[1]`, if the style sets one in the margin, and the rest.
    pub fn split_label(&self) -> (Option<Self>, Self) {
        let is_edge_of = |piece: &Piece, display| matches!(piece, Piece::Open(look) | Piece::Close(look) if *look == Look::Block(display));
        let margin_end = Piece::Close(Look::Block(Display::LeftMargin));
        let starts_in_margin =
            self.0.first().is_some_and(|first| is_edge_of(first, Display::LeftMargin));
        let Some(end) =
            self.0.iter().position(|piece| *piece == margin_end).filter(|_| starts_in_margin)
        else {
            return (None, self.clone());
        };
        let rest =
            self.0[end + 1..].iter().filter(|piece| !is_edge_of(piece, Display::RightInline));
        (Some(Self(self.0[1..end].to_vec())), Self(rest.cloned().collect()))
    }

    /// The separator is left out if either side is empty.
    pub fn joined(&self, separator: &str, next: &Self) -> Self {
        let separator =
            (!self.is_empty() && !next.is_empty()).then(|| Piece::Text(separator.into()));
        Self(self.0.iter().cloned().chain(separator).chain(next.0.iter().cloned()).collect())
    }
}

fn span(text: &str, looks: &[Look]) -> Span {
    let mut span = Span { text: text.into(), ..Span::default() };
    for look in looks {
        match *look {
            Look::Italic(on) => span.italic = on,
            Look::Bold(on) => span.bold = on,
            Look::SmallCaps(on) => span.small_caps = on,
            Look::Underline(on) => span.underline = on,
            Look::Superscript | Look::Subscript | Look::Baseline => {
                (span.superscript, span.subscript) =
                    (*look == Look::Superscript, *look == Look::Subscript);
            }
            Look::Block(_) => {}
        }
    }
    span
}
