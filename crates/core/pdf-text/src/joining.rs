//! Joining lines into running text.

use std::collections::HashSet;

use crate::characters::{SOFT_HYPHEN, is_unspaced, repaired};
use crate::page::{Line, Page, PdfText};

const HYPHENS: [char; 2] = ['-', '‐'];

/// Each page as running text, for search. A page that could not be read is empty.
pub fn page_texts(text: &PdfText) -> Vec<String> {
    let vocabulary = Vocabulary::of(&text.pages);
    let count = text.pages.iter().map(|page| page.index as usize + 1).max().unwrap_or(0);
    let mut texts = vec![String::new(); count.min(text.page_count as usize)];
    for page in &text.pages {
        if let Some(place) = texts.get_mut(page.index as usize) {
            *place = vocabulary.join(page.lines.iter().map(|line| (line, line.text.as_str())));
        }
    }
    texts
}

/// The words that some pages spell out within a line. They tell a word's own hyphen from a break.
pub struct Vocabulary(HashSet<String>);

impl Vocabulary {
    pub fn of(pages: &[Page]) -> Self {
        let mut words = HashSet::new();
        let mut follows_break = false;
        for line in pages.iter().flat_map(|page| &page.lines) {
            let text = repaired(&line.text).to_lowercase();
            let is_broken = text.ends_with(HYPHENS) || text.ends_with(SOFT_HYPHEN);
            let mut whole: Vec<_> = text.split(' ').skip(usize::from(follows_break)).collect();
            whole.truncate(whole.len().saturating_sub(usize::from(is_broken)));
            words.extend(whole.into_iter().map(|word| bare(word).replace(HYPHENS, "-")));
            follows_break = is_broken;
        }
        Self(words)
    }

    /// Takes each line with the part of it that is wanted.
    pub fn join<'a>(&self, lines: impl Iterator<Item = (&'a Line, &'a str)>) -> String {
        let mut text = String::new();
        let mut above: Option<&Line> = None;
        for (line, part) in lines {
            let part = repaired(part);
            if part.is_empty() {
                continue;
            }
            match above {
                Some(above) if starts_paragraph(&text, above, line) => text.push('\n'),
                Some(_) => self.end_line(&mut text, &part),
                None => {}
            }
            text.push_str(&part);
            above = Some(line);
        }
        text.replace(SOFT_HYPHEN, "")
    }

    /// Leaves `text` so that `next` can follow it directly.
    fn end_line(&self, text: &mut String, next: &str) {
        let mut ending = text.chars().rev();
        let (last, before) = (ending.next().unwrap_or(' '), ending.next().unwrap_or(' '));
        let first = next.chars().next().unwrap_or(' ');
        let is_dash = HYPHENS.contains(&last) || "–—/".contains(last);
        if last == SOFT_HYPHEN {
            text.pop();
        } else if HYPHENS.contains(&last) && before.is_alphabetic() && first.is_alphabetic() {
            let stem = &text[..text.len() - last.len_utf8()];
            let left = bare(stem.rsplit([' ', '\n']).next().unwrap_or_default());
            match self.hyphen_between(left, bare(next.split(' ').next().unwrap_or_default())) {
                Hyphen::Break => _ = text.pop(),
                Hyphen::Own => {}
                Hyphen::Suspended => text.push(' '),
            }
        } else if !(is_dash && before != ' ' || is_unspaced(last) && is_unspaced(first)) {
            text.push(' ');
        }
    }

    fn hyphen_between(&self, left: &str, right: &str) -> Hyphen {
        let starts_name =
            right.starts_with(char::is_uppercase) && left.contains(char::is_lowercase);
        let follows_acronym =
            !left.contains(char::is_lowercase) && right.contains(char::is_lowercase);
        let (left, right) = (left.to_lowercase(), right.to_lowercase());
        let has = |word: &str| self.0.contains(word);
        let is_word = |word: &str| word.chars().count() >= 4 && has(word);
        if has(&format!("{left}{right}")) {
            Hyphen::Break
        } else if ["and", "und", "oder"].contains(&right.as_str()) {
            Hyphen::Suspended
        } else if has(&format!("{left}-{right}"))
            || starts_name
            || follows_acronym
            || left.contains(HYPHENS)
            || ["self", "well"].contains(&left.as_str())
            || is_word(&left) && is_word(&right)
        {
            Hyphen::Own
        } else {
            Hyphen::Break
        }
    }
}

enum Hyphen {
    /// `hy-phen`
    Break,
    /// `well-known`
    Own,
    /// `pre- and post-war`
    Suspended,
}

fn starts_paragraph(text: &str, above: &Line, line: &Line) -> bool {
    let is_below = line.shares_column_with(above) && line.baseline > above.baseline;
    let is_indented = line.left > above.left + 0.8 * line.size;
    let follows_short_line = above.right < line.right - 4.0 * line.size;
    let ends_sentence = text.ends_with(['.', '?', '!', ':', '。', '”']);
    is_below && ends_sentence && (is_indented || follows_short_line)
}

fn bare(word: &str) -> &str {
    word.trim_matches(|c: char| !c.is_alphanumeric())
}
