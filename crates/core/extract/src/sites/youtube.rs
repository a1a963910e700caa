//! A video by its channel. YouTube never reloads, so its tags count only if they name this video.

use sidenote_model::{Date, Item, Name};

use super::{fixed, item, json_text};
use crate::{Page, address};

pub fn read(page: &Page) -> Option<Item> {
    let in_path =
        || ["/shorts/", "/live/"].iter().find_map(|start| page.path().strip_prefix(start));
    let in_query = address::parameter(&page.url, "v");
    let id = in_query.as_deref().or_else(in_path)?;
    let player = page
        .json_after("var ytInitialPlayerResponse")
        .filter(|player| player["videoDetails"]["videoId"] == id)
        .unwrap_or_default();
    let details = |key: &str| json_text(&player["videoDetails"][key]);
    let is_fresh = page.canonical.as_ref().is_some_and(|url| url.contains(id));
    let tagged = |selector| page.attribute_at(selector, "content").filter(|_| is_fresh);
    let in_tab =
        || page.text_at("title").map(|title| title.trim_end_matches(" - YouTube").to_owned());
    let mut item = item([
        ("type", fixed("motion_picture")),
        (
            "title",
            details("title").or_else(|| page.text_at("ytd-watch-metadata h1")).or_else(in_tab),
        ),
        ("publisher", fixed("YouTube")),
        ("medium", fixed("Video")),
        ("URL", Some(format!("https://www.youtube.com/watch?v={id}"))),
    ]);
    let channel = details("author")
        .or_else(|| page.text_at("#owner ytd-channel-name a"))
        .or_else(|| tagged("[itemprop=author] [itemprop=name]"));
    item.set_names("author", &Vec::from_iter(channel.map(|channel| Name::organisation(&channel))));
    let published = json_text(&player["microformat"]["playerMicroformatRenderer"]["publishDate"])
        .or_else(|| tagged("[itemprop=datePublished], [itemprop=uploadDate]"))
        .or_else(|| page.text_at("#info-strings yt-formatted-string"));
    item.0.insert(
        "issued".into(),
        published.and_then(|text| Date::parse(&text)).map(Date::to_csl).into(),
    );
    Some(item)
}
