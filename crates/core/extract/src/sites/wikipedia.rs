//! An encyclopaedia entry with no author, dated by the revision that was read.

use serde_json::Value;
use sidenote_model::{Date, Item};

use super::{fixed, item};
use crate::Page;
use crate::tags::linked_data::Thing;

pub fn read(page: &Page) -> Option<Item> {
    let is_dictionary = page.is_on("wiktionary.org");
    let mut item = item([
        ("type", fixed(if is_dictionary { "entry-dictionary" } else { "entry-encyclopedia" })),
        ("title", Some(page.text_at("#firstHeading")?)),
        ("container-title", fixed(if is_dictionary { "Wiktionary" } else { "Wikipedia" })),
    ]);
    let in_footer = page.text_at("#footer-info-lastmod").and_then(|text| Date::parse(&text));
    let revised = in_footer.or_else(|| Thing::of(page)?.modified());
    item.0.insert("issued".into(), revised.map(Date::to_csl).into());
    item.0.extend(["author", "abstract", "DOI"].map(|field| (field.into(), Value::Null)));
    Some(item)
}
