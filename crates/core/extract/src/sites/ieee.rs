//! IEEE Xplore keeps its metadata in a script.

use sidenote_model::{Date, Item, Name, markup};

use super::{fixed, item, json_text};
use crate::Page;

pub fn read(page: &Page) -> Option<Item> {
    let data = page.json_after("document.metadata")?;
    let text = |key: &str| json_text(&data[key]);
    // The script stays as it was when the app moves to another document.
    if text("articleNumber").is_some_and(|number| !page.url.contains(&number)) {
        return None;
    }
    let kind = match text("contentType").unwrap_or_default().to_lowercase() {
        kind if kind.contains("conference") => "paper-conference",
        kind if kind.contains("standard") => "standard",
        kind if kind.contains("book") => "chapter",
        _ => "article-journal",
    };
    let mut item = item([
        ("type", fixed(kind)),
        ("title", text("title").map(|title| markup::from_html(&title))),
        ("container-title", text("publicationTitle")),
        ("volume", text("volume")),
        ("issue", text("issue")),
        (
            "page",
            text("startPage").zip(text("endPage")).map(|(first, last)| format!("{first}-{last}")),
        ),
        ("DOI", text("doi")),
        ("publisher", text("publisher")),
        ("abstract", text("abstract").map(|text| markup::from_html(&text))),
    ]);
    let authors = data["authors"].as_array().into_iter().flatten().filter_map(|author| {
        let parts = json_text(&author["lastName"]).zip(json_text(&author["firstName"]));
        parts
            .map(|(family, given)| Name::from_parts(&family, &given))
            .or_else(|| Name::parse(&json_text(&author["name"])?))
    });
    item.set_names("author", &authors.collect::<Vec<_>>());
    item.set_date(
        "issued",
        ["publicationDate", "publicationYear"].iter().find_map(|key| Date::parse(&text(key)?)),
    );
    Some(item)
}
