//! Which of a file's entries are new to the library, and the key that each gets.
//! In doubt an entry is new: a duplicate can be merged later, and a skipped work is gone.

use std::collections::{HashMap, HashSet, VecDeque};

use sidenote_model::source::is_same_key;
use sidenote_model::{Record, Source};

use crate::citation_key;
use crate::duplicates::absorb;
use crate::plan::keys::Holder;
use crate::plan::{Plan, Records, Result};
use crate::same_work::{self, Catalogue, Sameness, Work};

/// Bounds the comparisons for a file that repeats one work thousands of times.
const MOST_REPEATS: usize = 50;

/// What becomes of an entry.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Placed {
    New,
    /// Added too, and then offered under Duplicates.
    LookAlike,
    /// The library, or an earlier entry, has this work.
    Duplicate,
}

/// Takes records and entries one at a time, as both may be very many.
#[derive(Default)]
pub struct ImportPlan {
    /// The library's sources, then the new ones.
    catalogue: Catalogue,
    known: usize,
    new: Vec<Source>,
    /// By place in the catalogue, the entries that were taken for that work.
    repeats: HashMap<usize, Vec<Work>>,
    /// In lower case.
    taken: HashSet<String>,
    /// The works in the trash or erased, by their keys. Imported again, they get those back.
    deleted: HashMap<String, Work>,
}

impl ImportPlan {
    /// Call it with each stored source and each record of retired keys, before any entry.
    pub fn add_existing(&mut self, record: &Record) {
        let Some(Holder { source, is_live, .. }) = Holder::of(record) else { return };
        self.taken.extend(source.keys().map(str::to_lowercase));
        let work = Work::of(&source);
        if is_live {
            self.known = self.catalogue.add(work) + 1;
        } else {
            self.deleted.extend(source.keys().map(|key| (key.to_lowercase(), work.clone())));
        }
    }

    pub fn place(&mut self, entry: Source) -> Placed {
        let work = Work::of(&entry);
        let look_alikes = self.catalogue.look_alikes(&work);
        let same = look_alikes.iter().filter(|(_, sameness)| *sameness == Sameness::Same);
        let same: Vec<_> = same.map(|(place, _)| (*place, self.catalogue.work(*place))).collect();
        // An entry too bare to tell two works apart is not known to be either.
        let is_clear = |(place, one): &&(usize, &Work)| {
            // Nor can a bare record stand for two entries that differ from each other.
            let mut repeats = self.repeats.get(place).into_iter().flatten();
            one.is_identified_as(&work)
                || same.iter().all(|(_, other)| one.compare(other) != Sameness::Different)
                    && repeats.all(|repeat| repeat.compare(&work) != Sameness::Different)
        };
        if let Some(&(place, one)) = same.iter().find(is_clear) {
            if !one.is_identified_as(&work) {
                let repeats = self.repeats.entry(place).or_default();
                repeats.extend((repeats.len() < MOST_REPEATS).then_some(work));
            }
            let earlier = place.checked_sub(self.known).and_then(|place| self.new.get_mut(place));
            earlier.into_iter().for_each(|earlier| absorb(earlier, &entry));
            return Placed::Duplicate;
        }
        self.catalogue.add(work);
        self.new.push(entry);
        if look_alikes.is_empty() { Placed::New } else { Placed::LookAlike }
    }

    /// The sources to add. `rekeyed` hears of each that could not keep its key, and of that key.
    /// `true` beside a source says that it needs [`reclaim_keys`].
    pub fn finish(mut self, mut rekeyed: impl FnMut(&Source, &str)) -> VecDeque<(Source, bool)> {
        let mut sources: Vec<_> = std::mem::take(&mut self.new);
        let mut reclaims = vec![false; sources.len()];
        // Keys from the file go first, so that none is lost to a key that was made up.
        let mut keyless = Vec::new();
        for (place, source) in sources.iter().enumerate() {
            let is_usable = citation_key::validate(&source.key).is_ok();
            if !is_usable || !self.claim(&source.key, place, &mut reclaims[place]) {
                keyless.push(place);
            }
        }
        for (place, source) in sources.iter_mut().enumerate() {
            source.other_keys.retain(|key| {
                citation_key::validate(key).is_ok() && self.claim(key, place, &mut reclaims[place])
            });
        }
        let mut tried = HashMap::<String, usize>::new();
        for place in keyless {
            let wanted = citation_key::wanted(&sources[place]);
            let tried = tried.entry(wanted.to_lowercase()).or_default();
            let free = loop {
                let key = citation_key::candidate(&wanted, *tried);
                *tried += 1;
                if self.claim(&key, place, &mut reclaims[place]) {
                    break key;
                }
            };
            let own = std::mem::replace(&mut sources[place].key, free);
            if !own.is_empty() {
                rekeyed(&sources[place], &own);
            }
        }
        sources.into_iter().zip(reclaims).collect()
    }

    fn claim(&mut self, key: &str, place: usize, reclaims: &mut bool) -> bool {
        let (key, work) = (key.to_lowercase(), self.catalogue.work(self.known + place));
        if self.deleted.get(&key).is_some_and(|deleted| deleted.compare(work) == Sameness::Same) {
            self.deleted.remove(&key);
            *reclaims = true;
            return true;
        }
        self.taken.insert(key)
    }
}

/// Frees the keys that an entry's own earlier record holds in the trash.
pub async fn reclaim_keys(plan: &mut Plan<impl Records>, entry: &Source) -> Result<()> {
    for key in entry.keys() {
        for holder in plan.holders(key).await? {
            let is_same = same_work::compare(&holder.source, entry) == Sameness::Same;
            if is_same && !holder.is_live && !holder.is_retired() {
                // The usual suffixes may be promised to entries that are still to be written.
                let mut source = holder.source;
                source.other_keys.retain(|other| !is_same_key(other, key));
                if is_same_key(&source.key, key) {
                    source.key = plan.free_key(&format!("{key}-old")).await?;
                }
                plan.set_keys(&holder.record, &source).await?;
            }
        }
    }
    Ok(())
}
