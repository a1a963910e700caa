//! Turns marks into what they mean where they stand: italics inside italics are upright,
//! and quotes inside quotes are the inner kind.

use citationberg::taxonomy::OtherTerm;
use citationberg::{FontStyle, FontVariant, FontWeight, Formatting, TextDecoration, VerticalAlign};

use super::token::{Mark, Token};
use super::{Look, Piece};
use crate::locale::Locale;

#[derive(Clone, Copy, Default)]
struct State {
    italic: bool,
    bold: bool,
    small_caps: bool,
    underline: bool,
    is_raised_or_lowered: bool,
    in_quote: bool,
    in_outer_quote: bool,
}

pub(super) fn pieces(tokens: &[Token], locale: &Locale) -> Vec<Piece> {
    let mut pieces = Vec::new();
    let mut state = State::default();
    let mut outer: Vec<(State, Vec<Look>)> = Vec::new();
    for token in tokens {
        match token {
            Token::Text(_, text) => push_text(&mut pieces, text),
            Token::Open(mark) => {
                let before = state;
                let looks = state.enter(*mark);
                pieces.extend(looks.iter().copied().map(Piece::Open));
                outer.push((before, looks));
                push_text(&mut pieces, quotation_marks(*mark, before, locale).0);
            }
            Token::Close(mark) => {
                let Some((before, looks)) = outer.pop() else { continue };
                state = before;
                push_text(&mut pieces, quotation_marks(*mark, before, locale).1);
                for look in looks.into_iter().rev() {
                    if pieces.pop_if(|last| *last == Piece::Open(look)).is_none() {
                        pieces.push(Piece::Close(look));
                    }
                }
            }
        }
    }
    pieces
}

fn quotation_marks(mark: Mark, around: State, locale: &Locale) -> (&str, &str) {
    let terms = match mark {
        Mark::WrittenQuote(open, close) if !around.in_quote => return (open, close),
        Mark::Quote | Mark::WrittenQuote(..) if around.in_outer_quote => {
            (OtherTerm::OpenInnerQuote, OtherTerm::CloseInnerQuote)
        }
        Mark::Quote | Mark::WrittenQuote(..) => (OtherTerm::OpenQuote, OtherTerm::CloseQuote),
        _ => return ("", ""),
    };
    (locale.term(terms.0), locale.term(terms.1))
}

fn push_text(pieces: &mut Vec<Piece>, text: &str) {
    match pieces.last_mut() {
        Some(Piece::Text(last)) => last.push_str(text),
        _ if text.is_empty() => {}
        _ => pieces.push(Piece::Text(text.into())),
    }
}

impl State {
    fn enter(&mut self, mark: Mark) -> Vec<Look> {
        match mark {
            Mark::Format(formatting) | Mark::Flip(formatting) => return self.format(formatting),
            Mark::Block(display) => return vec![Look::Block(display)],
            Mark::NoDecor => {
                return self.format(Formatting {
                    font_style: Some(FontStyle::Normal),
                    font_variant: Some(FontVariant::Normal),
                    font_weight: Some(FontWeight::Normal),
                    ..Formatting::default()
                });
            }
            Mark::WrittenQuote(open, _) if !self.in_quote => {
                (self.in_quote, self.in_outer_quote) = (true, open == "“");
            }
            Mark::Quote | Mark::WrittenQuote(..) => {
                (self.in_quote, self.in_outer_quote) = (true, !self.in_outer_quote)
            }
            Mark::NoCase => {}
        }
        Vec::new()
    }

    fn format(&mut self, formatting: Formatting) -> Vec<Look> {
        let mut looks = Vec::new();
        match formatting.vertical_align {
            Some(VerticalAlign::Sup) => looks.push(Look::Superscript),
            Some(VerticalAlign::Sub) => looks.push(Look::Subscript),
            Some(_) if self.is_raised_or_lowered => looks.push(Look::Baseline),
            _ => {}
        }
        if let Some(look) = looks.last() {
            self.is_raised_or_lowered = *look != Look::Baseline;
        }
        let mut switch = |is_on: &mut bool, wanted: Option<bool>, look: fn(bool) -> Look| {
            if wanted.is_some_and(|wanted| wanted || *is_on) {
                *is_on = !*is_on;
                looks.push(look(*is_on));
            }
        };
        let Formatting { font_style, font_variant, font_weight, text_decoration, .. } = formatting;
        switch(
            &mut self.underline,
            text_decoration.map(|it| it == TextDecoration::Underline),
            Look::Underline,
        );
        switch(&mut self.bold, font_weight.map(|it| it == FontWeight::Bold), Look::Bold);
        switch(
            &mut self.small_caps,
            font_variant.map(|it| it == FontVariant::SmallCaps),
            Look::SmallCaps,
        );
        switch(&mut self.italic, font_style.map(|it| it == FontStyle::Italic), Look::Italic);
        looks
    }
}
