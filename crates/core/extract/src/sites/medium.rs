//! Medium calls its posts news articles, and puts the author into their titles.

use sidenote_model::Item;

use super::{fixed, item};
use crate::{Page, byline};

pub fn read(page: &Page) -> Option<Item> {
    page.meta(&["article:published_time"])?;
    let title = page.text_at("h1[data-testid=storyTitle], h1.pw-post-title, h1.graf--title");
    let mut item = item([("type", fixed("post-weblog")), ("title", title)]);
    item.set_names("author", &byline::parse(&page.meta(&["author"]).unwrap_or_default()));
    Some(item)
}
