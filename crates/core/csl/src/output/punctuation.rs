//! Where two pieces of text meet: doubled punctuation and spaces, and marks that go inside quotes.

use super::token::{Mark, Role, Token};

pub fn tidy(tokens: &mut Vec<Token>, punctuation_in_quote: bool) {
    let mut tidied: Vec<Token> = Vec::with_capacity(tokens.len());
    for token in tokens.drain(..) {
        let Token::Text(role, mut text) = token else {
            tidied.push(token);
            continue;
        };
        let mut taken = 0;
        if role != Role::Verbatim {
            for mark in text.chars().take_while(|c| ".,;:!? ".contains(*c)) {
                if !absorb(&mut tidied, mark, role, punctuation_in_quote) {
                    break;
                }
                taken += 1;
            }
        }
        if taken > 0 {
            text.to_mut().drain(..taken);
        }
        if !text.is_empty() {
            tidied.push(Token::Text(role, text));
        }
    }
    *tokens = tidied;
}

/// Whether the text so far has dealt with `mark`, by taking it in or by making it needless.
fn absorb(tokens: &mut Vec<Token>, mark: char, role: Role, punctuation_in_quote: bool) -> bool {
    let Some(index) = tokens.iter().rposition(|token| matches!(token, Token::Text(..))) else {
        return false;
    };
    let is_quote = |mark: &Mark| matches!(mark, Mark::Quote | Mark::WrittenQuote(..));
    let between = &tokens[index + 1..];
    if between.iter().any(|token| matches!(token, Token::Open(mark) if is_quote(mark))) {
        return false;
    }
    let quote_end =
        between.iter().position(|token| matches!(token, Token::Close(mark) if is_quote(mark)));
    let ends_in_single_quote =
        between.iter().rfind(|token| matches!(token, Token::Close(mark) if is_quote(mark)))
            == Some(&Token::Close(Mark::WrittenQuote("‘", "’")));
    let Token::Text(earlier_role, earlier) = &mut tokens[index] else { return false };
    let last = earlier.chars().next_back().unwrap_or_default();
    if mark == ' ' {
        return matches!(last, ' ' | '\u{a0}') && quote_end.is_none();
    }
    let is_affix = |role| matches!(role, Role::Affix | Role::Typed);
    if !is_affix(role) && !is_affix(*earlier_role) && quote_end.is_none() {
        return false;
    }
    // The writer's own prefix or suffix is printed as it was typed.
    let is_typed = role == Role::Typed && *earlier_role == Role::Typed;
    let moves_inside =
        punctuation_in_quote && ".,!?".contains(mark) && !ends_in_single_quote && !is_typed;
    match (last, mark) {
        _ if last == mark => return true,
        (':' | ';' | '!' | '?', '.') | (';' | '!' | '?', ':') => return true,
        (':' | ';', '!' | '?') if earlier.len() == 1 => {
            tokens.remove(index);
            return absorb(tokens, mark, role, punctuation_in_quote);
        }
        (':' | ';', '!' | '?') => drop(earlier.to_mut().pop()),
        _ => {}
    }
    let Some(offset) = quote_end.filter(|_| moves_inside) else { return false };
    tokens.insert(index + 1 + offset, Token::Text(Role::Affix, mark.to_string().into()));
    true
}
