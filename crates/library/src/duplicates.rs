//! Finding the sources that are one work, and making one record of them.

use std::collections::{BTreeMap, HashMap};

use sidenote_model::source::Status;
use sidenote_model::{Item, Source};

use crate::fold::fold;
use crate::lookup;
use crate::recapture::{add_address, add_missing};

/// Takes items one at a time, as a large library does not fit in memory whole.
#[derive(Default)]
pub struct Finder {
    /// For each item, an earlier one of the same set, or itself.
    parents: Vec<usize>,
    /// The DOI of the set that each item heads.
    dois: Vec<Option<String>>,
    seen: HashMap<String, Vec<usize>>,
}

impl Finder {
    pub fn add(&mut self, item: &Item) {
        let number = self.parents.len();
        self.parents.push(number);
        self.dois.push(item.text("DOI").map(|doi| doi.trim().to_lowercase()));
        for key in lookup::identity(item).into_iter().chain(title_key(item)) {
            let mut earlier = self.seen.remove(&key).unwrap_or_default();
            // A journal's home page can be the address of thousands: the latest few are enough.
            if !earlier.iter().rev().take(20).any(|other| self.join(*other, number)) {
                earlier.push(number);
            }
            self.seen.insert(key, earlier);
        }
    }

    /// The sets of two or more, as the items' places in the order of adding.
    pub fn sets(&self) -> Vec<Vec<usize>> {
        let mut sets = BTreeMap::<_, Vec<_>>::new();
        (0..self.parents.len())
            .for_each(|number| sets.entry(self.head(number)).or_default().push(number));
        sets.into_values().filter(|set| set.len() > 1).collect()
    }

    /// Two DOIs are two works, whatever else agrees.
    fn join(&mut self, a: usize, b: usize) -> bool {
        let (a, b) = (self.head(a), self.head(b));
        let (first, second) = (a.min(b), a.max(b));
        match (&self.dois[first], &self.dois[second]) {
            (Some(one), Some(other)) if one != other => return false,
            (None, doi) => self.dois[first] = doi.clone(),
            _ => {}
        }
        self.parents[second] = first;
        true
    }

    fn head(&self, mut number: usize) -> usize {
        while self.parents[number] != number {
            number = self.parents[number];
        }
        number
    }
}

/// Adds to `kept` whatever only `other` has. A field that the user edited wins over a captured one.
pub fn absorb(kept: &mut Source, other: &Source) {
    for (field, value) in &other.item.0 {
        if !kept.item.0.contains_key(field)
            || other.edited.contains(field) && !kept.edited.contains(field)
        {
            kept.item.0.insert(field.clone(), value.clone());
        }
    }
    for url in other.item.text("URL").iter().chain(&other.addresses) {
        add_address(kept, url);
    }
    add_missing(&mut kept.other_keys, std::slice::from_ref(&other.key));
    add_missing(&mut kept.other_keys, &other.other_keys);
    kept.other_keys.retain(|key| *key != kept.key);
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

fn title_key(item: &Item) -> Option<String> {
    let letters =
        |text: &str| fold(text).chars().filter(|c| c.is_alphanumeric()).collect::<String>();
    let title = Some(letters(&item.plain_title())).filter(|title| !title.is_empty())?;
    Some(format!("title:{title}/{}/{}", letters(&item.creators().first()?.short()), item.year()?))
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    fn sets(items: Value) -> Vec<Vec<usize>> {
        let mut finder = Finder::default();
        sidenote_model::json::from_value::<Vec<Item>>(items)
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
    fn matches_a_title_only_with_its_author_and_year() {
        let items = json!([
            work("Eel <i>passage</i>.", 2020, None),
            work("eel passage", 2021, None),
            work("Eel Passage", 2020, None)
        ]);
        assert_eq!(sets(items), [[0, 2]]);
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
