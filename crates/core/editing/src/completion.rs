//! What is being completed at the cursor: a citation after `@`, or a note's title after `[[`.

use std::ops::Range;

use sidenote_library::mentions::may_start_key;

use crate::splice::{Splice, lines_around, within};

const LONGEST_QUERY: usize = 60;

#[derive(Clone, Debug, PartialEq)]
pub struct Completion {
    pub wants: Wants,
    /// Where its `@` or `[[` is.
    pub start: usize,
    pub query: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wants {
    Source,
    Note,
}

pub fn at(text: &str, cursor: usize) -> Option<Completion> {
    let cursor = text.floor_char_boundary(cursor);
    let line_start = lines_around(text, cursor..cursor)
        .start
        .max(text.ceil_char_boundary(cursor.saturating_sub(LONGEST_QUERY)));
    let line = &text[line_start..cursor];
    let completion = |wants, start: usize, query: &str| Completion {
        wants,
        start: line_start + start,
        query: query.into(),
    };
    if let Some(start) = line.rfind("[[").filter(|start| !line[*start..].contains([']', '|'])) {
        return Some(completion(Wants::Note, start, &line[start + 2..]));
    }
    let start = line.rfind('@').filter(|start| may_start_key(&text[..line_start + start]))?;
    let query = &line[start + 1..];
    let has_ended = query.starts_with(' ')
        || query.contains([']', ';', ',', '`', ')'])
        || query.matches(' ').count() > 2;
    (!has_ended).then(|| completion(Wants::Source, start, query))
}

impl Completion {
    /// A citation goes in brackets, unless it is in some already or is part of the sentence.
    pub fn accept(&self, text: &str, name: &str, in_sentence: bool) -> Splice {
        let cursor = self.start + self.query.len() + if self.wants == Wants::Note { 2 } else { 1 };
        let Range { start, end: cursor } = within(text, self.start..cursor);
        let before = &text[lines_around(text, start..start).start..start];
        match self.wants {
            Wants::Note => Splice::new(
                start..cursor + if text[cursor..].starts_with("]]") { 2 } else { 0 },
                format!("[[{name}]]"),
            ),
            Wants::Source if in_sentence || before.rfind('[') > before.rfind(']') => {
                Splice::new(start..cursor, format!("@{name}"))
            }
            Wants::Source => Splice::new(start..cursor, format!("[@{name}]")),
        }
    }
}
