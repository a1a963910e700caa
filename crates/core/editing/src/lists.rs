//! Enter and Tab inside lists and quotes.

use std::ops::Range;

use crate::Format;
use crate::splice::{Splice, lines_around, within};
use crate::syntax::is_in_fenced_code;

/// A line, split around its list marker. It is read without the parser, as a line that is being
/// typed may not be a list item yet.
pub(crate) struct Item<'a> {
    /// Indentation and quote marks.
    pub lead: &'a str,
    /// Such as `- `, `2. ` or nothing.
    marker: &'a str,
    is_task: bool,
    pub rest: &'a str,
}

impl<'a> Item<'a> {
    pub fn parse(line: &'a str) -> Self {
        let body = line.trim_start_matches([' ', '\t', '>']);
        let digits = body.bytes().take_while(u8::is_ascii_digit).count();
        let length = match body.as_bytes()[digits..] {
            [b'-' | b'*' | b'+', b' ', ..] if digits == 0 => 2,
            [b'.' | b')', b' ', ..] if (1..=9).contains(&digits) => digits + 2,
            _ => 0,
        };
        let (marker, rest) = body.split_at(length);
        let task = ["[ ] ", "[x] ", "[X] "]
            .iter()
            .find_map(|mark| rest.strip_prefix(mark))
            .filter(|_| length > 0);
        Self {
            lead: &line[..line.len() - body.len()],
            marker,
            is_task: task.is_some(),
            rest: task.unwrap_or(rest),
        }
    }

    pub fn format(&self) -> Option<Format> {
        match self.marker.len() {
            0 => None,
            _ if self.is_task => Some(Format::Task),
            2 => Some(Format::Bullets),
            _ => Some(Format::Numbers),
        }
    }

    fn next_marker(&self) -> String {
        let (digits, punctuation) = self.marker.split_at(self.marker.len().saturating_sub(2));
        let number =
            digits.parse::<u32>().map(|number| (number + 1).to_string()).unwrap_or_default();
        format!("{number}{punctuation}{}", if self.is_task { "[ ] " } else { "" })
    }
}

/// What Enter does at `cursor`, if more than a line break: the next item, or the list's end.
pub fn continue_list(text: &str, cursor: usize) -> Option<Splice> {
    let cursor = text.floor_char_boundary(cursor);
    let line = lines_around(text, cursor..cursor);
    let item = Item::parse(&text[line.clone()]);
    let is_list_or_quote = !item.marker.is_empty() || item.lead.contains('>');
    let is_past_marker = cursor >= line.end - item.rest.len();
    if !is_list_or_quote || !is_past_marker || is_in_fenced_code(text, &line) {
        return None;
    }
    if item.rest.trim().is_empty() {
        return Some(Splice::new(line, "\n"));
    }
    Some(Splice::new(cursor..cursor, format!("\n{}{}", item.lead, item.next_marker())))
}

/// What Tab, or Shift+Tab with `outward`, does. Outside a list it moves the focus as usual.
pub fn indent(text: &str, selection: Range<usize>, outward: bool) -> Option<Splice> {
    const STEP: &str = "    ";
    let range = lines_around(text, within(text, selection));
    let lines = &text[range.clone()];
    let first = Item::parse(lines);
    let above = Item::parse(text[..range.start].lines().next_back().unwrap_or_default());
    // An item can go only one step below the one above it, so Tab always leads out in the end.
    let can_move = if outward {
        lines.starts_with(' ')
    } else {
        above.format().is_some() && above.lead.len() >= first.lead.len()
    };
    if first.format().is_none() || !can_move {
        return None;
    }
    let shift = |line: &str| {
        if outward {
            let spaces = line.len() - line.trim_start_matches(' ').len();
            line[spaces.min(STEP.len())..].to_owned()
        } else {
            format!("{STEP}{line}")
        }
    };
    Some(Splice::new(range, lines.split('\n').map(shift).collect::<Vec<_>>().join("\n")))
}
