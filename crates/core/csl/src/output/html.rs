//! HTML in the form that CSL processors share, so that their style sheets and tests apply.

use citationberg::Display;
use unicode_normalization::UnicodeNormalization;

use super::{Look, Piece};

pub(super) fn write(pieces: &[Piece]) -> String {
    let mut html = String::new();
    for piece in pieces {
        match piece {
            Piece::Text(text) => text.chars().for_each(|c| push_letter(&mut html, c)),
            Piece::Open(look) => html.push_str(tags(*look).0),
            Piece::Close(look) => html.push_str(tags(*look).1),
        }
    }
    html
}

/// For text between tags, not for attributes.
pub fn escape_html(text: &str) -> String {
    let mut html = String::with_capacity(text.len());
    text.chars().for_each(|c| push_escaped(&mut html, c));
    html
}

fn push_escaped(html: &mut String, c: char) {
    match c {
        '&' => html.push_str("&#38;"),
        '<' => html.push_str("&#60;"),
        '>' => html.push_str("&#62;"),
        _ => html.push(c),
    }
}

/// Few fonts have Unicode's raised letters, such as the `ᵉ` of `2ᵉ`.
fn push_letter(html: &mut String, c: char) {
    let is_raised = matches!(c, 'ª' | '²' | '³' | '¹' | 'º' | 'ʰ'..='ʸ' | 'ˠ'..='ˤ' | 'ᴬ'..='ᵡ' | '⁰' | 'ⁱ' | '⁴'..='ⁿ' | '℠' | '™' | '㆒'..='㆟');
    if is_raised {
        html.push_str("<sup>");
        html.extend(c.nfkc());
        html.push_str("</sup>");
    } else {
        push_escaped(html, c);
    }
}

fn tags(look: Look) -> (&'static str, &'static str) {
    let (span, div) = ("</span>", "</div>");
    match look {
        Look::Italic(true) => ("<i>", "</i>"),
        Look::Bold(true) => ("<b>", "</b>"),
        Look::Superscript => ("<sup>", "</sup>"),
        Look::Subscript => ("<sub>", "</sub>"),
        Look::Italic(false) => ("<span style=\"font-style:normal;\">", span),
        Look::Bold(false) => ("<span style=\"font-weight:normal;\">", span),
        Look::SmallCaps(true) => ("<span style=\"font-variant:small-caps;\">", span),
        Look::SmallCaps(false) => ("<span style=\"font-variant:normal;\">", span),
        Look::Underline(true) => ("<span style=\"text-decoration:underline;\">", span),
        Look::Underline(false) => ("<span style=\"text-decoration:none;\">", span),
        Look::Baseline => ("<span style=\"vertical-align:baseline;\">", span),
        Look::Block(Display::Block) => ("<div class=\"csl-block\">", div),
        Look::Block(Display::LeftMargin) => ("<div class=\"csl-left-margin\">", div),
        Look::Block(Display::RightInline) => ("<div class=\"csl-right-inline\">", div),
        Look::Block(Display::Indent) => ("<div class=\"csl-indent\">", div),
    }
}
