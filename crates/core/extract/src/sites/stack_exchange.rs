//! A question on Stack Overflow or its sister sites, or the answer that the address points at.

use sidenote_model::{Date, Item, Name};

use super::{fixed, item};
use crate::{Page, dom};

pub fn read(page: &Page) -> Option<Item> {
    let question = page.text_at("#question-header h1")?;
    let answer_id = page
        .url
        .split_once('#')
        .map(|(_, id)| id.trim_start_matches("answer-"))
        .filter(|id| id.parse::<u64>().is_ok());
    let answer = answer_id.and_then(|id| dom::first(&page.root(), &format!("#answer-{id}")));
    let post = answer.or_else(|| dom::first(&page.root(), "#question, .question"))?;
    let mut item = item([
        ("type", fixed("post")),
        (
            "title",
            Some(if answer.is_some() { format!("Answer to “{question}”") } else { question }),
        ),
        ("genre", fixed("Online forum post")),
        ("URL", answer.and(answer_id).map(|id| format!("https://{}/a/{id}", page.host))),
    ]);
    // An editor signs first, and the author last.
    let signature = dom::all(&post, ".post-signature").pop()?;
    let author = dom::text_at(&signature, ".user-details a, .user-details [itemprop=name]");
    item.set_names("author", &Vec::from_iter(author.map(|name| Name::organisation(&name))));
    let time =
        dom::first(&signature, ".relativetime").and_then(|time| dom::attribute(&time, "title"));
    item.set_date("issued", time.and_then(|time| Date::parse(&time)));
    Some(item)
}
