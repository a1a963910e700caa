//! PubMed's tags abbreviate names and leave out pages. PubMed Central's leave out its own id.

use sidenote_model::{Item, Name};

use super::item;
use crate::{Page, dom};

pub fn read(page: &Page) -> Option<Item> {
    page.meta(&["citation_pmid", "citation_title"])?;
    // "2020 Jul-Sep;27(3):242-247."
    let citation = page.text_at(".article-source .cit").unwrap_or_default();
    let mut item = item([
        ("page", dom::between(&citation, ":", ".").map(Into::into)),
        ("container-title-short", page.meta(&["citation_publisher"])),
        ("abstract", page.text_at(".abstract-content")),
        ("PMCID", page.text_at(".identifier.pmc a")),
    ]);
    // The list is on the page twice.
    let list = dom::first(&page.root(), ".authors-list");
    let names = list
        .iter()
        .flat_map(|list| dom::all(list, ".full-name"))
        .filter_map(|name| Name::parse(&name.text()));
    item.set_names("author", &names.collect::<Vec<_>>());
    // The publisher's tag holds the journal's abbreviation.
    item.0.insert("publisher".into(), serde_json::Value::Null);
    Some(item)
}

pub fn read_central(page: &Page) -> Option<Item> {
    let id = page.path().split('/').find(|segment| segment.starts_with("PMC"))?;
    Some(item([("PMCID", Some(id.into()))]))
}
