//! The `text-case` attribute.

use std::sync::LazyLock;

use citationberg::{TextCase, VerticalAlign};

use super::token::{Mark, Role, Token};

/// Title case leaves these as they are: articles, conjunctions, prepositions and name particles.
/// In alphabetical order.
const STOP_WORDS: &str = "a about above across afore after against al along alongside amid amidst \
    among amongst an and anenst apropos apud around as aside astride at athwart atop barring before \
    behind below beneath beside besides between beyond but by c ca circa de despite down during et \
    except for forenenst from given in inside into lest like modulo near next nor notwithstanding \
    of off on onto or out over per plus pro qua sans since so than the through throughout thru \
    thruout till to toward towards under underneath until unto up upon v van versus via von vs \
    with within without yet";

/// Where a word stands in the text.
#[derive(Clone, Copy)]
struct Place {
    is_first: bool,
    is_last: bool,
    follows_break: bool,
}

/// `language` is the item's, in two letters.
pub fn apply(tokens: &mut [Token], case: TextCase, language: &str) {
    if case == TextCase::TitleCase && language != "en" {
        return;
    }
    let is_turkic = matches!(language, "tr" | "az");
    let has_words = |token: &Token| matches!(token, Token::Text(_, text) if text.contains(char::is_alphanumeric));
    let last_token = tokens.iter().rposition(has_words);
    let mut place = Place { is_first: true, is_last: false, follows_break: false };
    let mut protection = 0;
    for (index, token) in tokens.iter_mut().enumerate() {
        let (role, text) = match token {
            Token::Text(role, text) => (role, text),
            Token::Open(mark) | Token::Close(mark) if !protects(*mark) => continue,
            Token::Open(_) | Token::Close(_) => {
                protection += if matches!(token, Token::Open(_)) { 1 } else { -1 };
                continue;
            }
        };
        let is_open = protection == 0 && matches!(role, Role::Content | Role::Term);
        let splits =
            |c| c == ' ' || c == '\u{a0}' || (case == TextCase::TitleCase && "-–—/".contains(c));
        let mut changed = String::with_capacity(text.len());
        let mut words = text.split_inclusive(splits).peekable();
        while let Some(word) = words.next() {
            place.is_last = words.peek().is_none() && Some(index) == last_token;
            if is_open {
                change(&mut changed, word, case, place, is_turkic);
            }
            if word.contains(char::is_alphanumeric) {
                (place.is_first, place.follows_break) = (false, false);
            }
            place.follows_break |= word.trim_end().ends_with([':', '?', '!']);
        }
        if is_open {
            (*role, *text) = (Role::Content, changed.into());
        }
    }
}

pub fn capitalise(word: &str) -> String {
    let mut capitalised = String::new();
    push_capitalised(&mut capitalised, word, false);
    capitalised
}

pub fn is_stop_word(word: &str) -> bool {
    static SORTED: LazyLock<Vec<&str>> = LazyLock::new(|| STOP_WORDS.split(' ').collect());
    SORTED.binary_search(&word).is_ok()
}

fn protects(mark: Mark) -> bool {
    match mark {
        Mark::NoCase | Mark::NoDecor => true,
        Mark::Flip(look) => {
            look.font_variant.is_some()
                || matches!(look.vertical_align, Some(VerticalAlign::Sup | VerticalAlign::Sub))
        }
        _ => false,
    }
}

fn change(into: &mut String, word: &str, case: TextCase, place: Place, is_turkic: bool) {
    let is_lower = || !word.contains(char::is_uppercase);
    let lower = || {
        if is_turkic {
            word.replace('I', "ı").replace('İ', "i").to_lowercase()
        } else {
            word.to_lowercase()
        }
    };
    match case {
        TextCase::Lowercase => into.push_str(&lower()),
        TextCase::Uppercase if is_turkic => into.push_str(&word.replace('i', "İ").to_uppercase()),
        TextCase::Uppercase => into.push_str(&word.to_uppercase()),
        TextCase::SentenceCase if place.is_first => push_capitalised(into, &lower(), is_turkic),
        TextCase::SentenceCase => into.push_str(&lower()),
        TextCase::CapitalizeFirst if place.is_first && is_lower() => {
            push_capitalised(into, word, is_turkic)
        }
        TextCase::CapitalizeAll if is_lower() => push_capitalised(into, word, is_turkic),
        TextCase::TitleCase if is_lower() && takes_title_capital(word, place) => {
            push_capitalised(into, word, false)
        }
        _ => into.push_str(word),
    }
}

fn takes_title_capital(word: &str, place: Place) -> bool {
    let bare = word.trim_matches(|c: char| !c.is_alphanumeric());
    let is_single = bare.chars().nth(1).is_none();
    if word.starts_with(['@', '#']) {
        return false;
    }
    // A Greek letter alone is a symbol, and its capital is another symbol.
    if is_single && bare.starts_with(|c| ('α'..='ω').contains(&c)) {
        return false;
    }
    let is_minor = || is_stop_word(bare) || bare.starts_with("d’");
    place.is_first || place.follows_break || (!is_single && (place.is_last || !is_minor()))
}

fn push_capitalised(into: &mut String, word: &str, is_turkic: bool) {
    let start = word.find(char::is_alphanumeric).unwrap_or(word.len());
    let mut letters = word[start..].chars();
    into.push_str(&word[..start]);
    match letters.next() {
        Some('i') if is_turkic => into.push('İ'),
        first => into.extend(first.into_iter().flat_map(char::to_uppercase)),
    }
    into.push_str(letters.as_str());
}
