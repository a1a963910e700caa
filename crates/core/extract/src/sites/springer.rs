//! SpringerLink gives a conference paper the meeting's name where the book's title belongs, and a
//! whole book no citation tags.

use sidenote_model::{Date, Item};

use super::{fixed, item, names_at};
use crate::Page;

pub fn read(page: &Page) -> Option<Item> {
    if page.path().starts_with("/book/") {
        let title = [page.text_at("h1"), page.text_at("[data-test=book-subtitle]")];
        let title = title.into_iter().flatten().collect::<Vec<_>>().join(": ");
        let mut item = item([
            ("type", fixed("book")),
            ("title", Some(title)),
            ("publisher", fixed("Springer")),
        ]);
        item.set_names(
            "author",
            &names_at(page, "[data-test=authors-listing] [data-test=author-name]"),
        );
        item.set_names(
            "editor",
            &names_at(page, "[data-test=editors-listing] [data-test=author-name]"),
        );
        let year = page
            .linked_data
            .iter()
            .find_map(|thing| Date::parse(&super::json_text(&thing["copyrightYear"])?));
        item.set_date("issued", year);
        return Some(item);
    }
    Some(item([
        ("container-title", page.meta(&["citation_inbook_title"])),
        ("event-title", page.meta(&["citation_conference_title"])),
        ("abstract", page.text_at("#Abs1-content")),
    ]))
}
