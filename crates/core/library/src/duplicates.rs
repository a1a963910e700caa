//! Finding the sources that are one work, and making one record of them.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::Value;
use sidenote_model::source::Status;
use sidenote_model::{Id, Item, Record, Source};

use crate::recapture::{add_address_of, add_missing, add_saved_page};
use crate::revise::json;
use crate::same_work::{Catalogue, Sameness, Work};

/// Sources that are, or may be, one work. The oldest is first.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DuplicateSet<T = Id> {
    pub members: Vec<T>,
    /// Each is the same as each other, and none could as well belong elsewhere.
    pub is_certain: bool,
}

/// Takes sources one at a time, as a large library does not fit in memory whole.
#[derive(Default)]
pub struct Finder {
    catalogue: Catalogue,
    entries: Vec<Entry>,
}

#[derive(Default)]
struct Entry {
    id: Id,
    distinct_from: Vec<Id>,
    /// The fields and the bibliography entries that the user typed, each under its name.
    typed: BTreeMap<String, Value>,
    earlier_look_alikes: Vec<(usize, Sameness)>,
}

impl Finder {
    pub fn add(&mut self, item: &Item) {
        self.add_work(Work::of_item(item), Entry::default());
    }

    pub fn add_source(&mut self, Record { id, data, .. }: &Record<Source>) {
        let (id, distinct_from) = (id.clone(), data.distinct_from.clone());
        let fields = data.edited.iter().map(|name| (name.clone(), json(&data.item.0.get(name))));
        let entries = data.edited_entries.iter();
        let entries = entries.map(|(style, entry)| (format!("/{style}"), json(&entry.spans)));
        let typed = fields.chain(entries).collect();
        self.add_work(Work::of(data), Entry { id, distinct_from, typed, ..Entry::default() });
    }

    /// The sets, certain or not, as the items' places in the order of adding.
    pub fn sets(&self) -> Vec<Vec<usize>> {
        self.sets_of_places().into_iter().map(|set| set.members).collect()
    }

    /// The certain sets first. In an uncertain one, a certain set appears as its first source.
    pub fn sets_of_sources(&self) -> Vec<DuplicateSet> {
        let id = |place: &usize| self.entries[*place].id.clone();
        let with_ids = |set: DuplicateSet<usize>| DuplicateSet {
            members: set.members.iter().map(id).collect(),
            is_certain: set.is_certain,
        };
        self.sets_of_places().into_iter().map(with_ids).collect()
    }

    fn add_work(&mut self, work: Work, entry: Entry) {
        let earlier_look_alikes = self.catalogue.look_alikes(&work);
        self.catalogue.add(work);
        self.entries.push(Entry { earlier_look_alikes, ..entry });
    }

    fn sets_of_places(&self) -> Vec<DuplicateSet<usize>> {
        let alone: Vec<_> = (0..self.entries.len()).collect();
        let same = self.group(&alone, Sameness::Same);
        // A record too bare to tell two works apart is the same as both.
        let mut is_ambiguous = vec![false; same.len()];
        for (place, other) in self.links(Sameness::Same).filter(|(a, b)| same[*a] != same[*b]) {
            (is_ambiguous[same[place]], is_ambiguous[same[other]]) = (true, true);
        }
        let certain: Vec<_> = alone
            .iter()
            .map(|&place| if is_ambiguous[same[place]] { place } else { same[place] })
            .collect();
        let possible = self.group(&certain, Sameness::Perhaps);
        let firsts = alone.iter().copied().filter(|place| certain[*place] == *place);
        let mut sets = sets_by_head(alone.iter().map(|&place| (certain[place], place)), true);
        sets.extend(sets_by_head(firsts.map(|place| (possible[place], place)), false));
        sets
    }

    /// Joins groups in which every pair is at least this alike. A group is named by its first place.
    fn group(&self, heads: &[usize], least: Sameness) -> Vec<usize> {
        const MOST_CHECKED: usize = 50;
        let mut heads = heads.to_vec();
        let mut groups = vec![Vec::new(); heads.len()];
        heads.iter().enumerate().for_each(|(place, head)| groups[*head].push(place));
        for (place, other) in self.links(least) {
            let (first, second) = (heads[place].min(heads[other]), heads[place].max(heads[other]));
            let checked = |head: usize| groups[head].iter().rev().take(MOST_CHECKED);
            let fits = |a: &usize| checked(second).all(|b| self.compare(*a, *b) >= least);
            if first != second && checked(first).all(fits) {
                let joining = std::mem::take(&mut groups[second]);
                joining.iter().for_each(|member| heads[*member] = first);
                groups[first].extend(joining);
            }
        }
        heads
    }

    fn links(&self, least: Sameness) -> impl Iterator<Item = (usize, usize)> {
        self.entries.iter().enumerate().flat_map(move |(place, entry)| {
            let alike = entry.earlier_look_alikes.iter().filter(move |(_, how)| *how >= least);
            alike.map(move |(other, _)| (place, *other)).filter(|(a, b)| !self.are_distinct(*a, *b))
        })
    }

    fn compare(&self, a: usize, b: usize) -> Sameness {
        if self.are_distinct(a, b) {
            return Sameness::Different;
        }
        let sameness = self.catalogue.work(a).compare(self.catalogue.work(b));
        // A merge keeps one value, and only the user may choose between two of their own.
        let [ours, theirs] = [a, b].map(|place| &self.entries[place].typed);
        let clash = ours.iter().any(|(name, value)| theirs.get(name).is_some_and(|it| it != value));
        if clash { sameness.min(Sameness::Perhaps) } else { sameness }
    }

    fn are_distinct(&self, a: usize, b: usize) -> bool {
        let (a, b) = (&self.entries[a], &self.entries[b]);
        a.distinct_from.contains(&b.id) || b.distinct_from.contains(&a.id)
    }
}

fn sets_by_head(
    places: impl Iterator<Item = (usize, usize)>,
    is_certain: bool,
) -> Vec<DuplicateSet<usize>> {
    let mut sets = BTreeMap::<_, Vec<_>>::new();
    places.for_each(|(head, place)| sets.entry(head).or_default().push(place));
    let sets = sets.into_values().filter(|members| members.len() > 1);
    sets.map(|members| DuplicateSet { members, is_certain }).collect()
}

/// Adds to `kept` whatever only `other` has. A field that the user edited wins over a captured one.
pub fn absorb(kept: &mut Source, other: &Source) {
    let own_item = kept.item.clone();
    let remarks = kept.item.text("note").zip(other.item.text("note"));
    for (field, value) in &other.item.0 {
        let is_edited_here = kept.edited.contains(field);
        if !is_edited_here && (!kept.item.0.contains_key(field) || other.edited.contains(field)) {
            kept.item.0.insert(field.clone(), value.clone());
        }
    }
    if let Some((ours, theirs)) = remarks {
        let both = if ours.contains(&theirs) { ours } else { format!("{ours}\n{theirs}") };
        kept.item.set_text("note", &both);
    }
    [&own_item, &other.item].into_iter().for_each(|item| add_address_of(kept, item));
    other.addresses.iter().for_each(|url| add_saved_page(kept, url));
    other.keys().for_each(|key| kept.add_alias(key));
    for (style, entry) in &other.edited_entries {
        kept.edited_entries.entry(style.clone()).or_insert_with(|| entry.clone());
    }
    add_missing(&mut kept.distinct_from, &other.distinct_from);
    add_missing(&mut kept.edited, &other.edited);
    add_missing(&mut kept.tags, &other.tags);
    add_missing(&mut kept.collections, &other.collections);
    kept.pdf_url = kept.pdf_url.take().or_else(|| other.pdf_url.clone());
    kept.zotero_key = kept.zotero_key.take().or_else(|| other.zotero_key.clone());
    kept.is_retracted |= other.is_retracted;
    kept.archived &= other.archived;
    if kept.status == Status::ToRead || other.status == Status::Done {
        kept.status = other.status;
    }
    let progress = [other.progress.clone(), kept.progress.take()];
    kept.progress = progress.into_iter().flatten().max_by_key(|progress| progress.at);
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn sets(items: Value) -> Vec<Vec<usize>> {
        let mut finder = Finder::default();
        serde_json::from_value::<Vec<Item>>(items)
            .unwrap()
            .iter()
            .for_each(|item| finder.add(item));
        finder.sets()
    }

    fn work(title: &str, year: i32, doi: Option<&str>) -> Value {
        json!({ "title": title, "author": [{ "family": "Möller" }], "issued": { "date-parts": [[year]] }, "DOI": doi })
    }

    #[test]
    fn matches_by_doi_isbn_and_address() {
        let items = json!([
            { "DOI": "10.5555/AB" }, { "type": "book", "ISBN": "0-306-40615-2" }, { "URL": "https://fen.example/a" },
            { "DOI": "10.5555/ab" }, { "type": "book", "ISBN": "9780306406157" }, { "URL": "http://www.fen.example/a/?utm_source=x" },
        ]);
        assert_eq!(sets(items), [[0, 3], [1, 4], [2, 5]]);
    }

    #[test]
    fn a_look_alike_from_another_year_is_a_set_of_its_own() {
        let items = json!([
            work("Eel <i>passage</i>.", 2020, None),
            work("eel passage", 2021, None),
            work("Eel Passage", 2020, None)
        ]);
        assert_eq!(sets(items), [[0, 2], [0, 1]]);
    }

    #[test]
    fn never_joins_two_dois_through_a_third_record() {
        let items = json!([
            work("Reply", 2020, None),
            work("Reply", 2020, Some("10.5555/a")),
            work("Reply", 2020, Some("10.5555/b"))
        ]);
        assert_eq!(sets(items), [[0, 1]]);
    }

    #[test]
    fn merging_keeps_keys_tags_and_edits() {
        let source = |value| serde_json::from_value::<Source>(value).unwrap();
        let mut kept = source(
            json!({ "key": "a", "tags": ["x"], "item": { "title": "Typo", "volume": "1" } }),
        );
        let other = json!({ "key": "b", "tags": ["y"], "edited": ["title"], "item": { "title": "Fixed", "volume": "2", "page": "3" } });
        absorb(&mut kept, &source(other));
        assert_eq!(json!(kept.item), json!({ "title": "Fixed", "volume": "1", "page": "3" }));
        assert_eq!((kept.other_keys, kept.tags), (vec!["b".into()], vec!["x".into(), "y".into()]));
    }
}
