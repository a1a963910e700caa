//! Splitting a file into entries and fields. No entry reaches past the start of the next, so a
//! missing brace costs one entry and the time stays linear.

use std::collections::BTreeMap;

use super::MONTHS;
use crate::import::{Import, Lines};
use crate::limits::MOST_NESTING;

/// Abbreviations built from abbreviations could double without end.
const LONGEST_ABBREVIATION: usize = 4096;

#[derive(Default)]
pub struct RawEntry {
    pub line: usize,
    pub kind: String,
    pub key: String,
    /// Names are in lower case, and values still TeX.
    pub fields: BTreeMap<String, String>,
}

pub fn starts_entry(text: &str) -> bool {
    let Some(rest) = text.strip_prefix('@').map(|rest| rest.trim_start_matches(' ')) else {
        return false;
    };
    let after = rest.trim_start_matches(|c: char| c.is_ascii_alphabetic() || c == '_' || c == '-');
    after.len() < rest.len() && after.trim_start().starts_with(['{', '('])
}

pub fn entries(text: &str, import: &mut Import) -> Vec<RawEntry> {
    let starts = starts(text);
    let mut strings: BTreeMap<String, String> =
        MONTHS.iter().map(|month| ((*month).into(), (*month).into())).collect();
    let (mut entries, mut lines) = (Vec::new(), Lines::new(text));
    for (index, &start) in starts.iter().enumerate() {
        let rest = &text[start + 1..starts.get(index + 1).copied().unwrap_or(text.len())];
        let mut parser = Parser { rest, strings: &strings, undefined: None };
        let mut entry = RawEntry {
            line: lines.at(start),
            kind: parser.word().to_lowercase(),
            ..RawEntry::default()
        };
        if entry.kind == "comment" || entry.kind == "preamble" {
            continue;
        }
        let outcome = parser.body(&mut entry);
        let name = if entry.key.is_empty() {
            format!("@{}", entry.kind)
        } else {
            entry.key.chars().take(80).collect()
        };
        if let Some(word) = parser.undefined {
            import.warn(
                entry.line,
                format!(
                    "Entry “{name}” uses “{word}”, which no @string defines. It is kept as text."
                ),
            );
        }
        match outcome {
            Err(reason) => import
                .report_lost_entry(entry.line, format!("Entry “{name}” was left out: {reason}.")),
            Ok(()) if entry.kind == "string" => strings.extend(
                entry.fields.into_iter().filter(|(_, value)| value.len() <= LONGEST_ABBREVIATION),
            ),
            Ok(()) => entries.push(entry),
        }
    }
    entries
}

/// An entry starts at the start of a line, or straight after the brace that closed the one before.
fn starts(text: &str) -> Vec<usize> {
    let (mut starts, mut depth) = (Vec::new(), 0usize);
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b'{' => depth += 1,
            b'}' => depth = depth.saturating_sub(1),
            b'@' => {
                let before = text[..at].trim_end_matches([' ', '\t', ',', '\u{a0}']);
                let may_start = before.is_empty()
                    || before.ends_with('\n')
                    || depth == 0 && before.ends_with('}');
                if may_start && starts_entry(&text[at..]) {
                    starts.push(at);
                    depth = 0;
                }
            }
            _ => {}
        }
    }
    starts
}

struct Parser<'a> {
    rest: &'a str,
    strings: &'a BTreeMap<String, String>,
    undefined: Option<String>,
}

impl<'a> Parser<'a> {
    fn body(&mut self, entry: &mut RawEntry) -> Result<(), String> {
        let close = if self.take('(') {
            ')'
        } else {
            self.take('{');
            '}'
        };
        let end = self.rest.find([',', '=', close]).unwrap_or(self.rest.len());
        if !self.rest[end..].starts_with('=') {
            entry.key = self.rest[..end].trim().into();
            self.rest = &self.rest[end..];
        }
        loop {
            while self.take(',') {}
            if self.take(close) {
                return Ok(());
            }
            if self.rest.is_empty() {
                return Err("a closing brace is missing".into());
            }
            let end = self
                .rest
                .find(['=', '{', '}', ',', '"'])
                .filter(|end| self.rest[*end..].starts_with('='));
            let end = end.ok_or_else(|| {
                format!(
                    "“=” is missing after “{}”",
                    self.word().chars().take(40).collect::<String>()
                )
            })?;
            let name = self.rest[..end].trim().to_lowercase();
            self.rest = &self.rest[end + 1..];
            let value = self.value(close).map_err(|reason| format!("{reason} in “{name}”"))?;
            // Some exporters write a field for each keyword.
            let is_list = name.starts_with("keyword");
            entry
                .fields
                .entry(name)
                .and_modify(|known| known.extend(is_list.then(|| format!("; {value}"))))
                .or_insert(value);
        }
    }

    fn value(&mut self, close: char) -> Result<String, String> {
        let mut value = String::new();
        loop {
            if self.take('{') {
                value.push_str(self.until(b'}')?);
            } else if self.take('"') {
                value.push_str(self.until(b'"')?);
            } else {
                let (word, rest) = self
                    .rest
                    .split_at(self.rest.find([',', '#', '\n', close]).unwrap_or(self.rest.len()));
                let (word, defined) = (word.trim(), self.strings.get(&word.trim().to_lowercase()));
                if defined.is_none()
                    && word.starts_with(char::is_alphabetic)
                    && sidenote_model::date::month_number(word).is_none()
                {
                    self.undefined = Some(word.chars().take(40).collect());
                }
                value.push_str(
                    defined
                        .filter(|_| value.len() < LONGEST_ABBREVIATION)
                        .map_or(word, String::as_str),
                );
                self.rest = rest;
            }
            if !self.take('#') {
                return Ok(value);
            }
        }
    }

    fn until(&mut self, end: u8) -> Result<&'a str, String> {
        let (mut depth, mut previous) = (0usize, 0);
        for (index, byte) in self.rest.bytes().enumerate() {
            // A value may end in a backslash, as a Windows path does.
            let ends_field = || {
                byte == end
                    && depth == 0
                    && self.rest[index + 1..].trim_start_matches([',', ' ']).starts_with('\n')
            };
            match byte {
                _ if previous == b'\\' && !ends_field() => {}
                _ if byte == end && depth == 0 => {
                    let value = &self.rest[..index];
                    self.rest = &self.rest[index + 1..];
                    return Ok(value);
                }
                b'{' if depth == MOST_NESTING => {
                    return Err(format!("braces nest more than {MOST_NESTING} deep"));
                }
                b'{' => depth += 1,
                b'}' => depth = depth.saturating_sub(1),
                _ => {}
            }
            previous = if previous == b'\\' { 0 } else { byte };
        }
        Err(format!("a closing {} is missing", if end == b'"' { "quote" } else { "brace" }))
    }

    fn word(&mut self) -> &'a str {
        let rest = self.rest.trim_start();
        let word;
        (word, self.rest) = rest.split_at(
            rest.find(|c: char| !c.is_alphanumeric() && !"_-".contains(c)).unwrap_or(rest.len()),
        );
        word
    }

    /// Skips spaces and comments, then takes `mark` if it is next.
    fn take(&mut self, mark: char) -> bool {
        self.rest = self.rest.trim_start();
        while self.rest.starts_with('%') {
            self.rest = self.rest.split_once('\n').map_or("", |(_, after)| after).trim_start();
        }
        self.rest.strip_prefix(mark).map(|rest| self.rest = rest).is_some()
    }
}
