//! First, subsequent, ibid and near-note.

use citationberg::taxonomy::Locator;
use sidenote_model::citation::{Cite, CiteMode, Cluster};

use super::Registry;
use crate::numeric;
use crate::render::{Place, Position};

#[derive(Clone, Copy)]
pub(super) struct PlacedCite<'c> {
    pub cite: &'c Cite,
    pub locator: Option<(Locator, &'c str)>,
    pub place: Place,
}

impl Registry<'_> {
    /// Each cluster's note, or 0 for the main text. Records where each item is first cited.
    pub(super) fn number_notes(&mut self, clusters: &[Cluster]) -> Vec<u32> {
        let mut highest = 0u32;
        let mut notes = Vec::new();
        for cluster in clusters {
            let next = if self.processor.style.is_note { highest.saturating_add(1) } else { 0 };
            let note = cluster.note.unwrap_or(next);
            highest = highest.max(note);
            for cite in cluster.cites.iter().filter(|_| note > 0) {
                self.first_notes[cite.item].get_or_insert(note);
            }
            notes.push(note);
        }
        notes
    }

    /// Each cluster's cites, sorted, with their positions.
    pub(super) fn place<'c>(
        &self,
        clusters: &'c [Cluster],
        notes: &[u32],
    ) -> Vec<Vec<PlacedCite<'c>>> {
        let style = &self.processor.style;
        let mut last_notes: Vec<Option<u32>> = vec![None; self.items.len()];
        let mut placed: Vec<Vec<PlacedCite>> = Vec::new();
        for (cluster, &note) in clusters.iter().zip(notes) {
            let mut cites = self.sorted(cluster);
            let mut previous = sole_previous_cite(&placed, notes, note);
            for current in &mut cites {
                let item = current.cite.item;
                if let Some(last_note) = last_notes[item].replace(note) {
                    current.place = Place {
                        position: position_after(previous, current),
                        is_near_note: last_note > 0
                            && note
                                .checked_sub(last_note)
                                .is_some_and(|gap| gap <= style.citing.near_note_distance),
                        first_note: self.first_notes[item]
                            .filter(|first| note == 0 || *first <= note),
                    };
                }

                previous = Some(*current);
            }
            placed.push(cites);
        }
        placed
    }

    fn sorted<'c>(&self, cluster: &'c Cluster) -> Vec<PlacedCite<'c>> {
        let unplaced = |cite| PlacedCite { cite, locator: locator(cite), place: Place::default() };
        let mut cites: Vec<_> = cluster.cites.iter().map(unplaced).collect();
        // A narrative cite's author is already in the sentence, so it stays first.
        let fixed =
            usize::from(cluster.cites.first().is_some_and(|cite| cite.mode == CiteMode::Narrative));
        self.sort(&mut cites[fixed..], &self.processor.style.citation.sort, false, |placed| {
            placed.cite.item
        });
        self.sort_year_suffixes(&mut cites[fixed..]);
        cites
    }
}

/// The cite that "ibid." would point to, if there is no doubt which that is.
/// The main text and the notes are read apart.
fn sole_previous_cite<'c>(
    placed: &[Vec<PlacedCite<'c>>],
    notes: &[u32],
    note: u32,
) -> Option<PlacedCite<'c>> {
    let mut earlier =
        placed.iter().zip(notes).rev().filter(|(_, other)| (**other == 0) == (note == 0));
    let (cites, &previous_note) = earlier.next()?;
    let shares_its_note = earlier.next().is_some_and(|(_, other)| *other == previous_note);
    let is_adjacent =
        previous_note == note || (note.checked_sub(previous_note) == Some(1) && !shares_its_note);
    cites.first().copied().filter(|_| cites.len() == 1 && is_adjacent)
}

fn position_after(previous: Option<PlacedCite>, current: &PlacedCite) -> Position {
    match previous.filter(|previous| previous.cite.item == current.cite.item) {
        Some(previous) if previous.locator == current.locator => Position::Ibid,
        Some(_) if current.locator.is_some() => Position::IbidWithLocator,
        _ => Position::Subsequent,
    }
}

fn locator(cite: &Cite) -> Option<(Locator, &str)> {
    let text = Some(cite.locator.trim()).filter(|text| !text.is_empty())?;
    let label = cite.label.parse().unwrap_or(Locator::Page);
    Some(numeric::leading_label(text).filter(|_| label == Locator::Page).unwrap_or((label, text)))
}
