//! Finding the look-alikes of a work among many, without comparing it with each.

use std::collections::HashMap;

use super::{Sameness, Work};

/// A journal's home page can be the address of thousands. Their other clues tell those apart.
const MOST_PER_CLUE: usize = 50;

/// Works by their place in the order of adding.
#[derive(Default)]
pub struct Catalogue {
    works: Vec<Work>,
    by_clue: HashMap<String, Vec<usize>>,
}

impl Catalogue {
    pub fn add(&mut self, work: Work) -> usize {
        let place = self.works.len();
        for clue in work.clues() {
            self.by_clue.entry(clue).or_default().push(place);
        }
        self.works.push(work);
        place
    }

    pub fn work(&self, place: usize) -> &Work {
        &self.works[place]
    }

    /// Each that is the same work or perhaps so, in order.
    pub fn look_alikes(&self, work: &Work) -> Vec<(usize, Sameness)> {
        let sharing = work.clues().into_iter().filter_map(|clue| self.by_clue.get(&clue));
        let mut places: Vec<usize> =
            sharing.flat_map(|places| places.iter().rev().take(MOST_PER_CLUE)).copied().collect();
        places.sort_unstable();
        places.dedup();
        let compared = places.into_iter().map(|place| (place, self.works[place].compare(work)));
        compared.filter(|(_, sameness)| *sameness != Sameness::Different).collect()
    }
}
