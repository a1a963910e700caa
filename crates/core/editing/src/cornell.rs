//! Reviewing a Cornell sheet.

use crate::lists::Item;

/// Each cue with the notes that answer it: the first line of the cues with the first paragraph
/// of the notes, and so on. The last cue takes all that are left.
pub fn cards(cues: &str, notes: &str) -> Vec<(String, String)> {
    let cues: Vec<_> = cues
        .lines()
        .map(|line| Item::parse(line).rest.trim())
        .filter(|cue| !cue.is_empty())
        .collect();
    let mut answers: Vec<_> =
        notes.split("\n\n").filter(|paragraph| !paragraph.trim().is_empty()).collect();
    let mut gap = "\n\n";
    // Notes written as one list go an item to a cue.
    if answers.len() == 1 {
        (answers, gap) = (notes.trim().lines().collect(), "\n");
    }
    let card = |(place, cue): (usize, &&str)| {
        let count = if place + 1 == cues.len() { usize::MAX } else { 1 };
        (
            (*cue).to_owned(),
            answers.iter().skip(place).take(count).copied().collect::<Vec<_>>().join(gap),
        )
    };
    cues.iter().enumerate().map(card).collect()
}
