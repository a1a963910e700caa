//! Edit distances, in which swapping two neighbours is one edit.

use std::ops::Range;

pub fn distance(wanted: &[u16], text: &[u16]) -> usize {
    last_row(wanted, text, false)[text.len()]
}

/// The edits that turn `wanted` into some start of `text`.
pub fn distance_from_start(wanted: &[u16], text: &[u16]) -> usize {
    if text.starts_with(wanted) {
        return 0;
    }
    last_row(wanted, text, false).into_iter().min().unwrap_or_default()
}

/// The part of `text` that is most like `wanted`; of equals, that which ends nearest to `end`.
pub fn best_within(wanted: &[u16], text: &[u16], end: usize) -> Range<usize> {
    let best = |row: Vec<usize>, near: usize| {
        (0..row.len()).min_by_key(|at| (row[*at], at.abs_diff(near))).unwrap_or_default()
    };
    let end = best(last_row(wanted, text, true), end);
    let length = best(last_row(&reversed(wanted), &reversed(&text[..end]), false), wanted.len());
    end - length..end
}

fn reversed(units: &[u16]) -> Vec<u16> {
    units.iter().rev().copied().collect()
}

/// For each end in `text`, the cost of matching all of `wanted` up to there.
fn last_row(wanted: &[u16], text: &[u16], starts_anywhere: bool) -> Vec<usize> {
    let mut above: Vec<usize> =
        (0..=text.len()).map(|at| if starts_anywhere { 0 } else { at }).collect();
    let (mut two_above, mut row) = (above.clone(), above.clone());
    for (i, unit) in wanted.iter().enumerate() {
        row[0] = i + 1;
        for (j, other) in text.iter().enumerate() {
            let mut cost =
                (above[j] + usize::from(unit != other)).min(above[j + 1].min(row[j]) + 1);
            if i > 0 && j > 0 && wanted[i - 1] == *other && text[j - 1] == *unit {
                cost = cost.min(two_above[j - 1] + 1);
            }
            row[j + 1] = cost;
        }
        std::mem::swap(&mut two_above, &mut above);
        std::mem::swap(&mut above, &mut row);
    }
    above
}
