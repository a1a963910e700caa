//! The ACM Digital Library has few tags, and names the proceedings in the tab's title.

use sidenote_model::{Date, Item};

use super::{fixed, item, names_at};
use crate::{Page, dom};

pub fn read(page: &Page) -> Option<Item> {
    let title = page.text_at("h1.citation__title, h1[property=name]")?;
    let container =
        page.text_at("title").and_then(|tab| Some(tab.rsplit_once(" | ")?.1.to_owned()));
    let is_proceedings = !page.all("a[href*='/doi/proceedings/']").is_empty()
        && page.meta(&["citation_journal_title"]).is_none();
    let pages = page.text_at(".epub-section__pagerange, .core-pagination");
    let mut item = item([
        ("type", fixed(if is_proceedings { "paper-conference" } else { "article-journal" })),
        ("title", Some(title)),
        ("container-title", container),
        ("publisher", fixed("Association for Computing Machinery")),
        (
            "page",
            pages.and_then(|text| {
                Some(dom::between(&text, "Pages", "http")?.replace(' ', "").replace('–', "-"))
            }),
        ),
    ]);
    item.set_names("author", &names_at(page, ".loa__author-name"));
    item.set_date(
        "issued",
        page.text_at(".epub-section__date, .core-date-published")
            .and_then(|text| Date::parse(&text)),
    );
    Some(item)
}
