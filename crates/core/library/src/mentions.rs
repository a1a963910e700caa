//! What a note's Markdown points at: sources by `@key`, and other notes by `[[Title]]`.

use std::ops::Range;

use pulldown_cmark::{Event, LinkType, Options, Parser, Tag, TagEnd};

use crate::fold::fold;

/// The Markdown of notes.
pub const SYNTAX: Options = Options::ENABLE_TABLES
    .union(Options::ENABLE_FOOTNOTES)
    .union(Options::ENABLE_STRIKETHROUGH)
    .union(Options::ENABLE_TASKLISTS)
    .union(Options::ENABLE_MATH)
    .union(Options::ENABLE_WIKILINKS);

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Key,
    Title,
}

/// Each mention once, in the form that [`of_key`] and [`of_title`] give.
pub fn all(markdown: &str) -> Vec<String> {
    let mention = |(kind, place): (Kind, Range<usize>)| match kind {
        Kind::Key => of_key(&markdown[place]),
        Kind::Title => of_title(&markdown[place]),
    };
    let mut all: Vec<_> = places(markdown).into_iter().map(mention).collect();
    all.sort_unstable();
    all.dedup();
    all
}

pub fn of_key(key: &str) -> String {
    format!("@{}", key.to_lowercase())
}

pub fn of_title(title: &str) -> String {
    format!("[{}", fold(title.trim()))
}

pub fn rename_key(markdown: &str, old: &str, new: &str) -> String {
    rename_keys(markdown, |key, _| (of_key(key) == of_key(old)).then(|| new.into()))
}

/// Replaces, all at once, each key for which `rename` gives another. It is told the key's offset.
pub fn rename_keys(markdown: &str, rename: impl FnMut(&str, usize) -> Option<String>) -> String {
    replace(markdown, Kind::Key, rename)
}

pub fn rename_title(markdown: &str, old: &str, new: &str) -> String {
    let rename = |title: &str, _| (of_title(title) == of_title(old)).then(|| new.into());
    replace(markdown, Kind::Title, rename)
}

/// Whether `[[title]]` is read as a link to that title, wherever it stands.
pub fn can_be_linked(title: &str) -> bool {
    !title.trim().is_empty() && !title.contains(['[', ']', '|', '`', '$', '<', '\\', '\n'])
}

/// Each `[[link]]` as its label, for a reader that has no notes to link to.
pub fn without_links(markdown: &str) -> String {
    let (mut text, mut done) = (String::new(), 0);
    for (_, title) in places(markdown).into_iter().filter(|(kind, _)| *kind == Kind::Title) {
        let Some(before) = markdown.get(done..title.start - 2) else { continue };
        let Some((link, _)) = markdown[title.start..].split_once("]]") else { continue };
        text.extend([before, link.split_once('|').map_or(link, |(_, label)| label)]);
        done = title.start + link.len() + 2;
    }
    text + &markdown[done..]
}

/// The citation key at the start of `text`, which follows an `@`. As in Pandoc, punctuation counts
/// only inside a key.
pub fn key_at(text: &str) -> Option<&str> {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let mut end = 0;
    for (index, c) in text.char_indices() {
        match c {
            _ if is_word(c) => end = index + c.len_utf8(),
            '-' | ':' | '.' | '/' | '+' if end == index && end > 0 => {}
            _ => break,
        }
    }
    Some(&text[..end]).filter(|key| !key.is_empty())
}

/// Whether an `@` after this text starts a citation, as it does not in an address.
pub fn may_start_key(before: &str) -> bool {
    !before.ends_with(|c: char| c.is_ascii_alphanumeric() || "/\\._=".contains(c))
}

fn replace(
    markdown: &str,
    wanted: Kind,
    mut rename: impl FnMut(&str, usize) -> Option<String>,
) -> String {
    let (mut text, mut done) = (String::new(), 0);
    for (_, place) in places(markdown).into_iter().filter(|(kind, _)| *kind == wanted) {
        let Some(before) = markdown.get(done..place.start) else { continue };
        if let Some(new) = rename(&markdown[place.clone()], place.start) {
            text.extend([before, &new]);
            done = place.end;
        }
    }
    text + &markdown[done..]
}

/// In order. Code, maths and the text of links are passed over, as they are when a note is shown.
fn places(markdown: &str) -> Vec<(Kind, Range<usize>)> {
    let mut places = Vec::new();
    if !markdown.contains('@') && !markdown.contains("[[") {
        return places;
    }
    // The parser cuts running text at every character that might have been a mark.
    let (mut run, mut skipped_depth) = (0..0, 0usize);
    for (event, range) in Parser::new_ext(markdown, SYNTAX).into_offset_iter() {
        match event {
            Event::Text(_) | Event::Html(_) | Event::InlineHtml(_) if skipped_depth == 0 => {
                if run.end != range.start {
                    places.extend(keys_in(markdown, run));
                    run = range.clone();
                }
                run.end = range.end;
            }
            Event::Start(Tag::Link { link_type, .. } | Tag::Image { link_type, .. }) => {
                places.extend(keys_in(markdown, std::mem::take(&mut run)));
                if matches!(link_type, LinkType::WikiLink { .. }) {
                    places.extend(title_in(markdown, range));
                }
                skipped_depth += 1;
            }
            Event::Start(Tag::CodeBlock(_)) => skipped_depth += 1,
            Event::End(TagEnd::Link | TagEnd::Image | TagEnd::CodeBlock) => {
                skipped_depth = skipped_depth.saturating_sub(1);
            }
            _ => {}
        }
    }
    places.extend(keys_in(markdown, run));
    places
}

fn keys_in(markdown: &str, run: Range<usize>) -> impl Iterator<Item = (Kind, Range<usize>)> {
    let text = markdown.get(run.clone()).unwrap_or_default();
    text.match_indices('@').filter_map(move |(at, _)| {
        let is_escaped = markdown[..run.start + at].ends_with('\\');
        let key = key_at(&text[at + 1..]).filter(|_| may_start_key(&text[..at]) && !is_escaped)?;
        let start = run.start + at + 1;
        Some((Kind::Key, start..start + key.len()))
    })
}

fn title_in(markdown: &str, link: Range<usize>) -> Option<(Kind, Range<usize>)> {
    let (before, rest) = markdown.get(link.clone())?.split_once("[[")?;
    let title = rest.strip_suffix("]]")?.split('|').next()?;
    // In a table, the bar before a label is escaped.
    let title = title.strip_suffix('\\').unwrap_or(title);
    let start = link.start + before.len() + 2;
    (!title.trim().is_empty()).then_some((Kind::Title, start..start + title.len()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_keys_and_titles_but_not_addresses_or_code() {
        let text = "@Okoro2020. See [-@li:2019, p. 4; @b] and [[Tidal Gätes|gates]].\n\
                    me@fen.example, https://x.example/@user, `@inline`\n```\n@fenced\n```";
        assert_eq!(all(text), ["@b", "@li:2019", "@okoro2020", "[tidal gates"]);
    }

    #[test]
    fn titles_and_keys_may_end_in_any_letter() {
        let text = "[[Café]] [[東京]]@田中2023 [[مدّ|tide]] _@müller_";
        assert_eq!(all(text), ["@müller", "@田中2023", "[cafe", "[مدّ", "[東京"]);
        assert_eq!(rename_title("[[Café]]é", "cafe", "東京"), "[[東京]]é");
        assert_eq!(without_links("[[Café]] [[東京|é]]"), "Café é");
    }

    #[test]
    fn what_is_not_shown_as_a_citation_is_no_mention() {
        assert!(all("\\@a ``x ` @b`` $@c$ [@d](https://x.example)\n\n    @e").is_empty());
    }

    #[test]
    fn keys_can_trade_places() {
        let other = |key: &str, _| Some(if key == "a" { "b" } else { "a" }.into());
        assert_eq!(rename_keys("[@a; @b]", other), "[@b; @a]");
    }

    #[test]
    fn a_link_can_give_way_to_its_label() {
        assert_eq!(without_links("[[Tides]], [[Eels|them]] `[[x]]`"), "Tides, them `[[x]]`");
    }

    #[test]
    fn renames_whole_keys_only() {
        let renamed = rename_key("[@eel; @eels] @Eel. `@eel`", "eel", "okoro2020");
        assert_eq!(renamed, "[@okoro2020; @eels] @okoro2020. `@eel`");
    }

    #[test]
    fn renames_a_link_and_keeps_its_label() {
        assert_eq!(rename_title("[[old|this]] [[Older]]", "Old", "New"), "[[New|this]] [[Older]]");
    }
}
