//! arXiv: a preprint, under its own DOI whichever version or view is open.

use sidenote_model::{Item, identifier};

use super::{fixed, item, names_at};
use crate::Page;

pub fn read(page: &Page) -> Option<Item> {
    let id = identifier::arxiv(&page.url)?;
    let stem = identifier::without_version(&id);
    let mut item = item([
        ("type", fixed("article")),
        ("publisher", fixed("arXiv")),
        ("number", Some(format!("arXiv:{stem}"))),
        ("DOI", Some(format!("10.48550/arXiv.{stem}"))),
        ("URL", Some(format!("https://arxiv.org/abs/{id}"))),
    ]);
    item.set_names("author", &names_at(page, ".ltx_authors .ltx_personname"));
    Some(item)
}
