//! Finds the title: the most prominent block of text that is not something else.

use sidenote_model::markup::collapse;
use sidenote_model::name::is_cjk;

use super::furniture::{is_furniture, is_institution, is_journal, is_label};
use super::names;
use super::words::{join_lines, key};
use crate::file::Metadata;
use crate::text::{Line, Page, RAISED_END, RAISED_START};

const MOST_LINES: usize = 6;
/// Only the largest blocks are weighed.
const MOST_CANDIDATES: usize = 16;
const FOOTNOTE_MARKS: [char; 11] = ['*', '∗', '⋆', '†', '‡', '§', '¶', '☆', '★', '✩', '＊'];

pub struct Title<'a> {
    pub text: String,
    /// Never empty.
    pub lines: Vec<&'a Line>,
    /// The metadata has the same title.
    pub is_embedded: bool,
}

impl<'a> Title<'a> {
    pub fn size(&self) -> f32 {
        self.lines[0].size
    }

    pub fn last(&self) -> &'a Line {
        self.lines[self.lines.len() - 1]
    }
}

pub fn find<'a>(page: &'a Page, metadata: &Metadata) -> Option<Title<'a>> {
    let (lines, page_text) = (page.top_down(), page.text());
    let mut blocks = blocks(&lines);
    blocks.sort_by(|a, b| b[0].size.total_cmp(&a[0].size));
    let printed = blocks.into_iter().filter(|block| block.len() <= MOST_LINES).map(|lines| {
        let text = join_lines(lines.iter().map(|line| without_marks(line)), &page_text);
        Title { text, lines, is_embedded: false }
    });
    let mut candidates: Vec<Title> =
        printed.filter(|title| is_wording(&title.text)).take(MOST_CANDIDATES).collect();
    for embedded in metadata.titles.iter().filter(|title| is_wording(title)) {
        let Some(lines) = printed_lines(embedded, &lines) else { continue };
        // An embedded title is often cut short. Then the block that it starts is the better one.
        let is_longer = |title: &Title| {
            std::ptr::eq(title.lines[0], lines[0])
                && title.lines.len() > lines.len()
                && names::in_line(title.lines[lines.len()]).is_empty()
        };
        if !candidates.iter().any(is_longer) {
            candidates.push(Title { text: embedded.clone(), lines, is_embedded: true });
        }
    }
    let scored = candidates.into_iter().map(|title| (score(&title, &lines, page, metadata), title));
    let best = scored.rev().max_by(|a, b| a.0.total_cmp(&b.0))?;
    // Text that nothing sets apart from the body is not a title.
    (best.0 > 1.02 * page.body_size || page.lines.len() == 1).then_some(best.1)
}

/// Groups each line with those that continue it.
fn blocks<'a>(lines: &[&'a Line]) -> Vec<Vec<&'a Line>> {
    let mut blocks: Vec<Vec<&Line>> = Vec::new();
    for line in lines {
        match blocks.iter_mut().rev().take(12).find(|block| continues(block, line)) {
            Some(block) => block.push(line),
            None => blocks.push(vec![line]),
        }
    }
    blocks
}

fn continues(block: &[&Line], next: &Line) -> bool {
    let last = block[block.len() - 1];
    let (drop, ratio) = ((next.y - last.y) / last.size, next.size / last.size);
    if drop.abs() < 0.25 {
        return next.has_style_of(last)
            && is_mostly_letters(&next.text)
            && (0.0..3.0 * last.size).contains(&(next.left - last.right));
    }
    let is_below =
        (0.6..2.4).contains(&drop) && block.iter().rev().take(3).any(|line| line.overlaps(next));
    if !is_below || !(0.55..1.15).contains(&ratio) {
        return false;
    }
    let last_word = last.text.rsplit(' ').next().unwrap_or_default().to_lowercase();
    let is_unfinished = last.text.ends_with([':', '：', '–', '—'])
        || ["of", "the", "for", "and", "in", "on", "with", "a", "to"].contains(&last_word.as_str());
    // Scanned text has no exact sizes, and a line of small capitals may have no full ones.
    let is_capitals =
        |line: &Line| !line.text.contains(char::is_lowercase) && !line.text.contains(is_cjk);
    let least_ratio = if is_capitals(last) && is_capitals(next) { 0.78 } else { 0.94 };
    let is_alike =
        (least_ratio..1.07).contains(&ratio) && (next.is_bold == last.is_bold || next.size > 15.0);
    if !is_alike && !is_unfinished && !next.text.starts_with("——") {
        return false;
    }
    let is_after_label = block.len() == 1 && is_furniture(&last.text) && last.text.len() < 60;
    let is_byline = names::is_certain_byline(next)
        || (drop > 1.7 || !next.has_style_of(last))
            && !is_unfinished
            && !names::in_line(next).is_empty();
    let is_notice = is_furniture(&next.text) && (drop > 1.6 || !is_label(&next.text));
    (is_unfinished || !is_after_label) && !is_byline && !is_notice
}

/// The lines that spell out `title`, where it is set largest.
fn printed_lines<'a>(title: &str, lines: &[&'a Line]) -> Option<Vec<&'a Line>> {
    let wanted = key(title);
    let keys: Vec<String> = lines.iter().map(|line| key(&without_marks(line))).collect();
    let starting_at = |start: usize| {
        let (mut rest, mut found) = (wanted.as_str(), Vec::new());
        for (line, key) in lines.iter().zip(&keys).skip(start).take(3 * MOST_LINES) {
            match rest.strip_prefix(key.as_str()).filter(|_| !key.is_empty()) {
                Some(after) => {
                    rest = after;
                    found.push(*line);
                }
                None if found.is_empty() => return None,
                None => {}
            }
        }
        (rest.is_empty() && !found.is_empty()).then_some(found)
    };
    (0..lines.len()).rev().filter_map(starting_at).max_by(|a, b| a[0].size.total_cmp(&b[0].size))
}

/// The type size, raised or lowered by each other sign of a title.
fn score(title: &Title, lines: &[&Line], page: &Page, metadata: &Metadata) -> f32 {
    let (first, last) = (title.lines[0], title.last());
    let words = title.text.split(' ').count() + title.text.matches(is_cjk).count() / 2;
    let mut below =
        lines.iter().filter(|line| line.y > last.y + 1.0 && line.overlaps(last)).take(2);
    let is_declared = |value: &Option<String>| value.as_deref().map(key) == Some(key(&title.text));
    let signs = [
        (title.is_embedded && words > 2, 1.5),
        (title.is_embedded, 1.02),
        (below.any(|line| !names::in_line(line).is_empty()), 1.25),
        (first.is_bold, 1.08),
        (!title.text.contains(char::is_lowercase) && words > 4, 1.05),
        (words == 1, 0.55),
        (words == 2, 0.8),
        (words > 40, 0.5),
        (first.y > 0.6 * page.height, 0.65),
        (title.text.starts_with(char::is_lowercase), 0.85),
        (title.text.starts_with("1 ") || title.text.starts_with("1. "), 0.6),
        (words < 9 && is_institution(&title.text), 0.55),
        (names::is_certain_byline(first) || is_declared(&metadata.author), 0.5),
        (is_declared(&metadata.journal) || is_journal(&title.text, last, page), 0.3),
    ];
    let factor: f32 = signs.iter().filter(|sign| sign.0).map(|sign| sign.1).product();
    // Beyond this, larger type is a logo more often than a title.
    first.size.min(3.0 * page.body_size) * factor
}

fn is_wording(text: &str) -> bool {
    let letters = text.matches(char::is_alphabetic).count();
    letters >= 4 && is_mostly_letters(text) && text.len() < 800 && !is_furniture(text)
}

fn is_mostly_letters(text: &str) -> bool {
    5 * text.matches(char::is_alphabetic).count() >= 3 * text.chars().filter(|c| *c != ' ').count()
}

/// Drops footnote marks. A superscript inside the line, as in ¹³C, belongs to the title.
fn without_marks(line: &Line) -> String {
    let mut text = line.marked.trim_end();
    while let Some((before, _)) =
        text.rsplit_once(RAISED_START).filter(|_| text.ends_with(RAISED_END))
    {
        text = before.trim_end();
    }
    let text = text.trim_end_matches(FOOTNOTE_MARKS);
    collapse(&text.replace([RAISED_START, RAISED_END], ""))
}
