//! Where a source differs from another account of it, field by field.

use serde::{Deserialize, Serialize};
use serde_json::Value;
use sidenote_model::item::without_markup;
use sidenote_model::{Item, Name, Source};

use crate::recapture::add_missing;
use crate::works::words;

const COMPARED: [&str; 8] =
    ["title", "author", "issued", "container-title", "volume", "issue", "page", "DOI"];

/// A value that a field could take.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Proposal {
    pub field: String,
    pub label: String,
    pub value: Value,
    /// The value as it reads.
    pub shown: String,
    /// What the source has now, or the words that support the value.
    pub remark: String,
}

impl Proposal {
    /// `field` as `theirs` has it.
    pub fn of(ours: &Item, theirs: &Item, field: &str, remark: String) -> Option<Self> {
        let mut both = ours.clone();
        both.fill_from(theirs.clone());
        let label = crate::fields::of(&both).into_iter().find(|known| known.name == field)?.label;
        let value = theirs.0.get(field)?.clone();
        Some(Self { field: field.into(), label, value, shown: shown(theirs, field)?, remark })
    }

    /// As the user's own edit, which a new capture leaves alone.
    pub fn apply(&self, source: &mut Source) {
        source.item.set(&self.field, Some(self.value.clone()));
        add_missing(&mut source.edited, std::slice::from_ref(&self.field));
    }
}

/// What the registry has otherwise. Case, accents, initials and short page ranges are no difference.
pub fn differences(ours: &Item, registry: &Item) -> Vec<Proposal> {
    let differing = COMPARED.into_iter().filter(|field| !agree(ours, registry, field));
    let proposal = |field| {
        let remark =
            shown(ours, field).map_or("Yours is empty".into(), |ours| format!("Yours: {ours}"));
        Proposal::of(ours, registry, field, remark)
    };
    differing.filter_map(proposal).collect()
}

fn agree(ours: &Item, theirs: &Item, field: &str) -> bool {
    let both = |read: &dyn Fn(&Item) -> String| read(ours) == read(theirs);
    let text = |item: &Item| words(&shown(item, field).unwrap_or_default());
    let initialled = |name: &Name| {
        format!(
            "{}{}",
            words(&name.short()),
            words(&name.given).chars().take(2).collect::<String>()
        )
    };
    match field {
        "author" => both(&|item| item.names(field).iter().map(initialled).collect()),
        "issued" => ours.year() == theirs.year(),
        "page" => both(&|item| whole_range(&text(item))),
        _ => both(&|item| text(item).replace(" and ", " ").trim_start_matches(" the").into()),
    }
}

/// `113 25` is `113 125`.
fn whole_range(range: &str) -> String {
    let Some((first, last)) = range.trim().split_once(' ') else { return range.into() };
    let shared = first.get(..first.len().saturating_sub(last.len())).unwrap_or_default();
    format!("{first} {shared}{last}")
}

fn shown(item: &Item, field: &str) -> Option<String> {
    let names: Vec<_> = item.names(field).iter().map(Name::full).collect();
    if !names.is_empty() {
        return Some(names.join(", "));
    }
    let text = item.text(field).map(|text| without_markup(&text));
    text.or_else(|| item.date(field).map(|date| date.to_string()))
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn only_real_differences_are_reported() {
        let ours = json!({ "type": "article-journal", "title": "Eels & Gates", "author": [{ "family": "Moller", "given": "B." }], "page": "113-25", "volume": "7", "issue": "2" });
        let theirs = json!({ "title": "Eels and <i>gates</i>", "author": [{ "family": "Möller", "given": "Bola" }], "page": "113–125", "volume": "8", "DOI": "10.5555/a" });
        let [ours, theirs] = [ours, theirs].map(|item| serde_json::from_value(item).unwrap());
        let found: Vec<_> =
            differences(&ours, &theirs).into_iter().map(|one| [one.shown, one.remark]).collect();
        assert_eq!(found, [["8", "Yours: 7"], ["10.5555/a", "Yours is empty"]]);
    }
}
