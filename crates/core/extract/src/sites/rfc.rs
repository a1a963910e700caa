//! RFCs, from the RFC Editor or the IETF's Datatracker.

use sidenote_model::{Date, Item};

use super::{fixed, item, names_at};
use crate::Page;

pub fn read(page: &Page) -> Option<Item> {
    let number = page
        .path()
        .split(['/', '.'])
        .find_map(|segment| segment.strip_prefix("rfc")?.parse::<u32>().ok())?;
    let title = page
        .meta(&["citation_title"])
        .or_else(|| page.text_at("h1#title, span.h1"))
        .or_else(|| page.text_at("title"))?;
    let title = title
        .strip_prefix(&format!("RFC {number}"))
        .unwrap_or(&title)
        .trim_start_matches([':', '-', ' ']);
    let mut item = item([
        ("type", fixed("report")),
        ("title", fixed(title)),
        ("number", Some(format!("RFC {number}"))),
        ("genre", fixed("Request for Comments")),
        ("publisher", fixed("RFC Editor")),
        ("DOI", Some(format!("10.17487/RFC{number:04}"))),
    ]);
    if page.meta(&["citation_author"]).is_none() {
        let mut names = names_at(page, "#identifiers .author-name");
        names.iter_mut().for_each(|name| name.given = name.given.trim_end_matches(" Ed.").into());
        item.set_names("author", &names);
    }
    // In the plain-text layout, the month ends a line of the first page's header.
    let header = page.all("pre").first().map(|pre| pre.text().to_string()).unwrap_or_default();
    let line_ends = header.lines().take(30).filter_map(|line| line.trim_end().rsplit("  ").next());
    let mut dates = page
        .attribute_at("time.published", "datetime")
        .into_iter()
        .chain(line_ends.map(Into::into));
    item.set_date(
        "issued",
        dates.find_map(|text| Date::parse(&text).filter(|date| date.month.is_some())),
    );
    Some(item)
}
