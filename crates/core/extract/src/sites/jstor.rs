//! JSTOR has no citation tags. It has data in a script, and a citation as its description.

use dom_query::Document;
use sidenote_model::{Date, Item, Name};

use super::{fixed, item, json_text};
use crate::{Page, byline, dom};

pub fn read(page: &Page) -> Option<Item> {
    page.path().strip_prefix("/stable/")?;
    let data = ["parentContentData =", "contentData ="]
        .iter()
        .filter_map(|mark| page.json_after(mark))
        .filter_map(|data| data.as_object().cloned())
        .flatten()
        .collect::<serde_json::Value>();
    let text = |key: &str| json_text(&data[key]);
    let tab = page.text_at("title")?;
    let tab = tab.trim_end_matches(" on JSTOR").trim_end_matches(" | JSTOR");
    let part = tab.split_once(" from ").filter(|_| page.path().contains('.'));
    let title =
        text("strippedDisplayTitle").unwrap_or_else(|| part.map_or(tab, |(title, _)| title).into());
    // "Authors, Title, Journal, Vol. 17, No. 2 (1831), pp. 171-177"
    let citation = page.meta(&["og:description"]).unwrap_or_default();
    let (byline, source) = citation.split_once(&format!("{title}, ")).unwrap_or_default();
    let journal = [", Vol. ", ", No. ", " ("]
        .iter()
        .find_map(|mark| source.split_once(mark))
        .map(|(journal, _)| journal);
    let number = |label| {
        dom::between(source, label, " ").map(|number| number.trim_end_matches(',').to_owned())
    };
    let kind = match (part, page.path().contains("resrep")) {
        (Some(_), _) => "chapter",
        (None, true) => "report",
        (None, false) if page.path().contains("/j.") => "book",
        (None, false) => "article-journal",
    };
    let mut item = item([
        ("type", fixed(kind)),
        ("container-title", part.map(|(_, whole)| whole).or(journal).map(Into::into)),
        ("title", Some(title)),
        ("volume", number("Vol. ")),
        ("issue", number("No. ")),
        ("page", number("pp. ")),
        ("publisher", text("publishedBy").map(|html| dom::text(&Document::from(html).root()))),
        ("DOI", text("doi").filter(|_| data["isCrossrefRegistered"] == true)),
    ]);
    let listed = data["authors"]
        .as_array()
        .into_iter()
        .flatten()
        .filter_map(|name| Name::parse(name.as_str()?));
    let credits = Document::from(text("contribRendition").unwrap_or_default());
    let credited =
        dom::all(&credits.root(), ".name").into_iter().filter_map(|name| Name::parse(&name.text()));
    let lists = [listed.collect(), credited.collect(), byline::parse(byline)];
    item.set_names(
        "author",
        &lists.into_iter().find(|names| !names.is_empty()).unwrap_or_default(),
    );
    let in_citation =
        source.rsplit_once('(').and_then(|(_, date)| Date::parse(dom::between(date, "", ")")?));
    item.set_date(
        "issued",
        text("publishedDate").and_then(|date| Date::parse(&date)).or(in_citation),
    );
    item.0.insert("abstract".into(), serde_json::Value::Null);
    Some(item)
}
