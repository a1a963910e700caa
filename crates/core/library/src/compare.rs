//! Where a source differs from another account of it, field by field.

use serde::{Deserialize, Serialize};
use serde_json::Value;
use sidenote_model::item::without_markup;
use sidenote_model::{Date, Item, Name, Source};

use crate::recapture::{add_address_of, add_missing};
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
        Some(Self {
            field: field.into(),
            label,
            value,
            shown: display_value(theirs, field)?,
            remark,
        })
    }

    /// As the user's own edit, which a new capture leaves alone.
    pub fn apply(&self, source: &mut Source) {
        source.item.set(&self.field, Some(self.value.clone()));
        add_missing(&mut source.edited, std::slice::from_ref(&self.field));
    }
}

/// One field of several items.
#[derive(Clone, Debug, PartialEq)]
pub struct FieldRow {
    pub field: String,
    pub label: String,
    /// For each item, the value written out in full.
    pub values: Vec<Option<String>>,
}

impl FieldRow {
    pub fn differs(&self) -> bool {
        self.values.iter().any(|value| Some(value) != self.values.first())
    }
}

/// Every field that any of the items has, in the order of the form.
pub fn side_by_side(items: &[&Item]) -> Vec<FieldRow> {
    let mut all = Item::default();
    items.iter().for_each(|item| all.fill_from(Item::clone(item)));
    let types = items.iter().map(|item| Some(crate::fields::type_label(item.csl_type()))).collect();
    let row = |crate::fields::Field { name, label, .. }| {
        let values = items.iter().map(|item| in_full(item, &name)).collect();
        FieldRow { field: name, label, values }
    };
    let rows = crate::fields::of(&all).into_iter().map(row);
    let rows = rows.filter(|row| row.values.iter().any(Option::is_some));
    [FieldRow { field: "type".into(), label: "Type".into(), values: types }]
        .into_iter()
        .chain(rows)
        .collect()
}

/// Gives the source these fields as `other` has them, empty or not, as the user's own edit.
pub fn take_fields(source: &mut Source, other: &Item, fields: &[String]) {
    let former = source.item.clone();
    fields.iter().for_each(|field| source.item.set(field, other.0.get(field).cloned()));
    add_missing(&mut source.edited, fields);
    add_address_of(source, &former);
}

/// Unlike [`shown`], it hides no difference that would reach a citation.
fn in_full(item: &Item, field: &str) -> Option<String> {
    let inverted = |name: &Name| {
        let given = [&*name.given, &name.dropping_particle].join(" ");
        let parts = [name.short(), given.trim().into(), name.suffix.clone()];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
    };
    let names: Vec<_> = item.names(field).iter().map(inverted).collect();
    if !names.is_empty() {
        return Some(names.join("; "));
    }
    let value = item.0.get(field)?;
    let end = value.pointer("/date-parts/1").map(|end| serde_json::json!({ "date-parts": [end] }));
    let end = end.and_then(|end| Date::from_csl(&end)).map(|end| format!("/{end}"));
    let date = || Some(item.date(field)?.to_string() + &end.unwrap_or_default());
    item.text(field).or_else(date).or_else(|| Some(value.get("literal")?.as_str()?.into()))
}

/// What the registry has otherwise. Case, accents, initials and short page ranges are no difference.
pub fn differences(ours: &Item, registry: &Item) -> Vec<Proposal> {
    let differing = COMPARED.into_iter().filter(|field| !agree(ours, registry, field));
    let proposal = |field| {
        let remark = display_value(ours, field)
            .map_or("Yours is empty".into(), |ours| format!("Yours: {ours}"));
        Proposal::of(ours, registry, field, remark)
    };
    differing.filter_map(proposal).collect()
}

fn agree(ours: &Item, theirs: &Item, field: &str) -> bool {
    let both = |read: &dyn Fn(&Item) -> String| read(ours) == read(theirs);
    let text = |item: &Item| words(&display_value(item, field).unwrap_or_default());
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

fn display_value(item: &Item, field: &str) -> Option<String> {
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
