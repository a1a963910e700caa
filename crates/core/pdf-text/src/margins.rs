//! Running heads and page numbers: what a page carries besides the work's own text.

use crate::numbering::numbers_in;
use crate::page::{Line, Page};

/// How far into the page, as a share of its height, a head or a foot may stand.
const MARGIN: f64 = 0.2;
/// Lines whose baselines are closer than this stand in one row.
const SAME_ROW: f64 = 3.0;
/// A library may have stamped two rows of its own outside the head.
const ROWS: usize = 3;

/// The lines in the highest and the lowest rows, where those are near the page's edge.
pub fn edge_lines(page: &Page) -> Vec<&Line> {
    let upright = || page.lines.iter().filter(|line| !line.is_sideways);
    let mut rows: Vec<_> = upright().map(|line| line.baseline).collect();
    rows.sort_by(f64::total_cmp);
    rows.dedup_by(|a, b| (*a - *b).abs() < SAME_ROW);
    let high = rows.iter().take(ROWS).filter(|row| **row < page.height * MARGIN);
    let low = rows.iter().rev().take(ROWS).filter(|row| **row > page.height * (1.0 - MARGIN));
    let rows: Vec<_> = high.chain(low).collect();
    upright()
        .filter(|line| rows.iter().any(|row| (line.baseline - **row).abs() < SAME_ROW))
        .collect()
}

/// The baselines of the rows that are this page's head or foot. `pages` holds its neighbours.
pub fn running_rows(page: &Page, pages: &[Page]) -> Vec<f64> {
    let others = pages.iter().filter(|other| other.index != page.index);
    let others: Vec<_> = others.map(|other| (other.index, edge_lines(other))).collect();
    let recurs = |line: &Line| {
        others.iter().any(|(index, theirs)| {
            let step = i64::from(*index) - i64::from(page.index);
            let mut level =
                theirs.iter().filter(|it| (it.baseline - line.baseline).abs() < SAME_ROW);
            level.any(|other| has_same_words(line, other) || counts_on(line, other, step))
        })
    };
    let is_running =
        |line: &&Line| is_bare_number(line) && is_outermost(line, page) || recurs(line);
    edge_lines(page).into_iter().filter(is_running).map(|line| line.baseline).collect()
}

pub fn is_in_rows(line: &Line, rows: &[f64]) -> bool {
    rows.iter().any(|row| (line.baseline - row).abs() < SAME_ROW)
}

fn has_same_words(a: &Line, b: &Line) -> bool {
    let letters = |line: &Line| line.text.replace(|c: char| !c.is_alphabetic(), "");
    let own = letters(a);
    own.chars().count() >= 4 && own == letters(b)
}

fn counts_on(line: &Line, other: &Line, step: i64) -> bool {
    let theirs = numbers_in(&other.text);
    numbers_in(&line.text).iter().any(|own| theirs.contains(&own.plus(step)))
}

fn is_bare_number(line: &Line) -> bool {
    let text = line.text.trim_matches([' ', '-', '–', '—', '·']);
    !text.is_empty() && text.chars().all(char::is_numeric)
}

fn is_outermost(line: &Line, page: &Page) -> bool {
    let others = || page.lines.iter().filter(|other| !other.is_sideways);
    others().all(|other| other.baseline > line.baseline - SAME_ROW)
        || others().all(|other| other.baseline < line.baseline + SAME_ROW)
}
