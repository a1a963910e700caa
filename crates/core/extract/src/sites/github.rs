//! A repository is software by its owner. An issue or a pull request is a post.

use sidenote_model::{Date, Item, Name};

use super::{fixed, item};
use crate::Page;

pub fn read(page: &Page) -> Option<Item> {
    let segments: Vec<&str> =
        page.path().split('/').filter(|segment| !segment.is_empty()).collect();
    let own_pages =
        ["about", "features", "topics", "orgs", "settings", "marketplace", "resources", "sponsors"];
    if page.host != "github.com" || own_pages.contains(segments.first()?) {
        return None;
    }
    match segments[..] {
        [owner, name] | [owner, name, "tree", _] => Some(repository(page, owner, name, None)),
        [owner, name, "releases", "tag", version] => {
            Some(repository(page, owner, name, Some(version)))
        }
        [_, _, "issues" | "pull" | "discussions", _, ..] => Some(thread(page)),
        _ => None,
    }
}

fn repository(page: &Page, owner: &str, name: &str, version: Option<&str>) -> Item {
    let tab = page.text_at("title").unwrap_or_default();
    let about = tab
        .split_once(": ")
        .filter(|_| version.is_none())
        .map(|(_, about)| about.trim_end_matches(" · GitHub").to_owned());
    let mut item = item([
        ("type", fixed("software")),
        ("title", fixed(name)),
        ("abstract", about),
        ("version", version.map(|version| version.trim_start_matches('v').into())),
        ("publisher", fixed("GitHub")),
    ]);
    item.set_names("author", &[Name::organisation(owner)]);
    item.set("issued", Some(first_timestamp(page).map(Date::to_csl).into()));
    item
}

fn thread(page: &Page) -> Item {
    let title = page.text_at("[data-testid=issue-title], .js-issue-title, h1 .markdown-title");
    let mut item =
        item([("type", fixed("post")), ("title", title), ("container-title", fixed("GitHub"))]);
    let author = page
        .text_at("[data-testid=issue-body-header-author], a.author")
        .or_else(|| page.meta(&["og:author:username"]));
    item.set_names("author", &Vec::from_iter(author.map(|login| Name::organisation(&login))));
    item.set_date("issued", first_timestamp(page));
    item
}

fn first_timestamp(page: &Page) -> Option<Date> {
    Date::parse(&page.attribute_at("relative-time[datetime]", "datetime")?)
}
