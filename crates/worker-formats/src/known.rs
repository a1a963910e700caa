//! The works that an import must not add again. In doubt a work is new: a duplicate can be merged
//! later, and a skipped work is gone.

use std::collections::{HashMap, HashSet};

use sidenote_library::fold::fold;
use sidenote_library::lookup;
use sidenote_model::Item;

#[derive(Default)]
pub struct Known {
    identifiers: HashSet<String>,
    /// Each description, with the DOI of the first work that had it.
    descriptions: HashMap<String, Option<String>>,
}

impl Known {
    /// Whether the work is new.
    pub fn insert(&mut self, item: &Item) -> bool {
        let title = fold(&item.plain_title()).replace(|c: char| !c.is_alphanumeric(), "");
        // Files give one address, such as a journal's home page, to many works.
        let (addresses, identifiers): (Vec<_>, Vec<_>) =
            lookup::identity(item).into_iter().partition(|key| key.starts_with("url:"));
        let mut descriptions: Vec<String> =
            addresses.into_iter().map(|address| address + &title).collect();
        descriptions.push(description(item, &title));
        let doi = item.text("DOI").map(|doi| doi.to_lowercase());
        let agrees = |other: &Option<String>| other.is_none() || doi.is_none() || *other == doi;
        let is_known = identifiers.iter().any(|key| self.identifiers.contains(key))
            || descriptions.iter().any(|key| self.descriptions.get(key).is_some_and(agrees));
        self.identifiers.extend(identifiers);
        for description in descriptions {
            self.descriptions.entry(description).or_insert_with(|| doi.clone());
        }
        !is_known
    }
}

fn description(item: &Item, title: &str) -> String {
    if title.is_empty() {
        return serde_json::to_string(item).unwrap_or_default();
    }
    let author = item.creators().first().map(|name| fold(&name.short()));
    let parts = [
        author,
        item.year().map(|year| year.to_string()),
        item.text("volume"),
        item.text("page"),
        item.text("edition"),
    ];
    parts.into_iter().fold(title.to_owned(), |text, part| text + "|" + &part.unwrap_or_default())
}
