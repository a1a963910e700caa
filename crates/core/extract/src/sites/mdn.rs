//! MDN is written by many, and dated by its last change.

use sidenote_model::{Date, Item, Name};

use super::{fixed, item};
use crate::Page;

pub fn read(page: &Page) -> Option<Item> {
    page.path().contains("/docs/").then_some(())?;
    let mut item = item([
        ("type", fixed("webpage")),
        ("title", page.text_at("main h1, article h1")),
        ("container-title", fixed("MDN Web Docs")),
    ]);
    item.set_names("author", &[Name::organisation("MDN contributors")]);
    let changed = page.attribute_at(".last-modified-date time, .article-footer time", "datetime");
    item.set_date("issued", changed.and_then(|time| Date::parse(&time)));
    Some(item)
}
