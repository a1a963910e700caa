//! Joins glyphs into lines. Distances are in ems: multiples of the font's size.

use sidenote_model::markup::collapse;
use sidenote_model::name::is_cjk;

use super::characters::{combining_accent, plain};
use super::content::Glyph;

pub const RAISED_START: char = '⟦';
pub const RAISED_END: char = '⟧';
/// A space much wider than those between words.
pub const GAP: char = '\t';

const WORD_GAP: f32 = 0.14;
const WIDE_GAP: f32 = 0.85;
const COLUMN_GAP: f32 = 2.2;
const LONGEST_LINE: usize = 400;

#[derive(Debug)]
pub struct Line {
    pub text: String,
    /// The text with its superscripts between [`RAISED_START`] and [`RAISED_END`], and its [`GAP`]s.
    pub marked: String,
    pub left: f32,
    pub right: f32,
    /// From the top of the page to the baseline.
    pub y: f32,
    pub size: f32,
    pub is_bold: bool,
}

impl Line {
    pub fn overlaps(&self, other: &Self) -> bool {
        self.left < other.right && other.left < self.right
    }

    pub fn has_style_of(&self, other: &Self) -> bool {
        (self.size - other.size).abs() < 0.04 * self.size && self.is_bold == other.is_bold
    }
}

pub fn assemble(glyphs: &[Glyph]) -> Vec<Line> {
    let mut runs: Vec<Vec<&Glyph>> = Vec::new();
    for glyph in glyphs {
        // A word that is drawn late, such as one in another font, rejoins a recent line.
        let recent = runs.iter_mut().rev().take(8).enumerate();
        let mut open = recent.filter(|(age, run)| continues(run, glyph, *age == 0));
        match open.next() {
            Some((_, run)) => run.push(glyph),
            None if is_blank(glyph) => {}
            None => runs.push(vec![glyph]),
        }
    }
    runs.iter().filter_map(|run| line(run)).collect()
}

fn is_blank(glyph: &Glyph) -> bool {
    glyph.text.trim().is_empty()
}

fn continues(run: &[&Glyph], next: &Glyph, is_latest: bool) -> bool {
    let Some(last) = run.iter().rev().find(|glyph| !is_blank(glyph)) else { return false };
    let (large, small) = (last.size.max(next.size), last.size.min(next.size));
    let (gap, drop) = ((next.x - last.x - last.width) / large, (next.y - last.y).abs() / large);
    let is_near = if is_latest {
        (-1.3..COLUMN_GAP).contains(&gap) && drop < 0.62 && large < 3.2 * small
    } else {
        (-0.1..0.6).contains(&gap) && drop < 0.1 && large < 1.1 * small
    };
    is_near && last.turns == next.turns && run.len() < LONGEST_LINE
}

fn line(run: &[&Glyph]) -> Option<Line> {
    let mut by_size: Vec<&Glyph> = run.iter().copied().filter(|glyph| !is_blank(glyph)).collect();
    let (left, right) = (by_size.first()?.x, by_size.last().map(|last| last.x + last.width)?);
    let is_bold = 2 * by_size.iter().filter(|glyph| glyph.is_bold).count() > by_size.len();
    by_size.retain(|glyph| glyph.text.contains(char::is_alphanumeric));
    if by_size.iter().any(|glyph| glyph.text.contains(char::is_alphabetic)) {
        by_size.retain(|glyph| glyph.text.contains(char::is_alphabetic));
    }
    by_size.sort_by(|a, b| a.size.total_cmp(&b.size));
    let usual = by_size.get(by_size.len() * 2 / 3).unwrap_or(&run[0]);
    // With small capitals, the size of the line is that of its few full capitals.
    let is_capitals = !run.iter().any(|glyph| glyph.text.contains(char::is_lowercase));
    let largest = by_size.last().filter(|largest| is_capitals && largest.size < 1.45 * usual.size);
    let size = largest.unwrap_or(usual).size;
    let marked = plain(&marked_text(run, usual.y, size));
    let text = collapse(&marked.replace([RAISED_START, RAISED_END], ""));
    (!text.is_empty()).then_some(Line { text, marked, left, right, y: usual.y, size, is_bold })
}

fn marked_text(run: &[&Glyph], baseline: f32, size: f32) -> String {
    let word_gap = WORD_GAP + letter_spacing(run);
    let (mut text, mut previous) = (String::new(), None::<&Glyph>);
    let (mut accent, mut is_raised, mut has_space) = (None, false, false);
    for (index, glyph) in run.iter().enumerate() {
        if is_blank(glyph) {
            has_space |= !glyph.text.is_empty() && glyph.width > 0.05 * glyph.size;
            continue;
        }
        if let Some(mark) = combining_accent(&glyph.text) {
            let middle = glyph.x + glyph.width / 2.0;
            let is_under = |base: &&Glyph| (base.x..base.x + base.width).contains(&middle);
            if run.get(index + 1).is_some_and(is_under) {
                accent = Some(mark);
                continue;
            } else if previous.as_ref().is_some_and(is_under) {
                text.push(mark);
                continue;
            }
        }
        // Some programs make bold type by drawing each glyph again.
        if previous
            .is_some_and(|last| last.text == glyph.text && (last.x - glyph.x).abs() < 0.1 * size)
        {
            continue;
        }
        let raised = glyph.size < 0.9 * size && baseline - glyph.y > 0.15 * size;
        if is_raised && !raised {
            text.push(RAISED_END);
        }
        if let Some(last) = previous {
            let gap = (glyph.x - last.x - last.width) / size;
            let is_ideographic = last.text.contains(is_cjk) && glyph.text.contains(is_cjk);
            if gap > WIDE_GAP + word_gap - WORD_GAP {
                text.push(GAP);
            } else if has_space || gap > if is_ideographic { 0.4 } else { word_gap } {
                text.push(' ');
            }
        }
        if raised && !is_raised {
            text.push(RAISED_START);
        }
        text.push_str(&glyph.text);
        text.extend(accent.take());
        (previous, is_raised, has_space) = (Some(*glyph), raised, false);
    }
    text.extend(is_raised.then_some(RAISED_END));
    text
}

/// The usual gap between letters, which is not zero in a spaced-out heading.
fn letter_spacing(run: &[&Glyph]) -> f32 {
    let gap = |pair: &[&Glyph]| (pair[1].x - pair[0].x - pair[0].width) / pair[0].size;
    let mut gaps: Vec<f32> = run.windows(2).map(gap).collect();
    gaps.sort_by(f32::total_cmp);
    if gaps.len() < 5 { 0.0 } else { gaps[gaps.len() / 3].clamp(0.0, 0.5) }
}
