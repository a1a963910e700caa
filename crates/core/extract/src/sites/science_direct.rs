//! ScienceDirect's tags leave out the authors.

use sidenote_model::{Item, Name};

use super::{item, json_text};
use crate::{Page, dom};

pub fn read(page: &Page) -> Option<Item> {
    let shown = page.all(".author-group .surname").into_iter().filter_map(|surname| {
        let given = dom::text_at(&surname.parent()?, ".given-name").unwrap_or_default();
        Some(Name::from_parts(&surname.text(), &given))
    });
    let (shown, stored) = (shown.collect::<Vec<_>>(), stored_authors(page).unwrap_or_default());
    let mut item = item([("abstract", page.text_at(".abstract.author > div"))]);
    // A long list is shown cut short.
    item.set_names("author", if stored.len() > shown.len() { &stored } else { &shown });
    Some(item)
}

/// The page's state holds Elsevier's XML as JSON: `#name` is the tag, `$$` its children.
fn stored_authors(page: &Page) -> Option<Vec<Name>> {
    let groups = page.scripts.iter().find_map(|script| {
        let json =
            &script.text[script.text.find("\"authors\":{\"content\":")? + "\"authors\":".len()..];
        serde_json::Deserializer::from_str(json).into_iter::<serde_json::Value>().next()?.ok()
    })?;
    let children = |node: &serde_json::Value| node["$$"].as_array().cloned().unwrap_or_default();
    let authors = groups["content"]
        .as_array()?
        .iter()
        .flat_map(children)
        .filter(|node| node["#name"] == "author");
    let name = |author| {
        let parts = children(&author);
        let part = |tag: &str| json_text(&parts.iter().find(|part| part["#name"] == tag)?["_"]);
        Some(Name::from_parts(&part("surname")?, &part("given-name").unwrap_or_default()))
    };
    Some(authors.filter_map(name).collect())
}
