//! What a note's Markdown points at: sources by `@key`, and other notes by `[[Title]]`.

use std::ops::Range;

use crate::fold::fold;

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
    replace(markdown, Kind::Key, |key| of_key(key) == of_key(old), new)
}

pub fn rename_title(markdown: &str, old: &str, new: &str) -> String {
    replace(markdown, Kind::Title, |title| of_title(title) == of_title(old), new)
}

/// Each `[[link]]` as its label, for a reader that has no notes to link to.
pub fn without_links(markdown: &str) -> String {
    let mut text = markdown.to_owned();
    for (_, title) in places(markdown).into_iter().rev().filter(|(kind, _)| *kind == Kind::Title) {
        let Some((link, _)) = markdown[title.start..].split_once("]]") else { continue };
        let label = link.split_once('|').map_or(link, |(_, label)| label);
        text.replace_range(title.start - 2..title.start + link.len() + 2, label);
    }
    text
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

fn replace(markdown: &str, wanted: Kind, is_old: impl Fn(&str) -> bool, new: &str) -> String {
    let mut text = markdown.to_owned();
    for (kind, place) in places(markdown).into_iter().rev() {
        if kind == wanted && is_old(&markdown[place.clone()]) {
            text.replace_range(place, new);
        }
    }
    text
}

/// Code is passed over: an `@` there is a decorator.
fn places(markdown: &str) -> Vec<(Kind, Range<usize>)> {
    let mut places = Vec::new();
    let (mut start, mut in_fence) = (0, false);
    for line in markdown.split_inclusive('\n') {
        if line.trim_start().starts_with("```") || line.trim_start().starts_with("~~~") {
            in_fence = !in_fence;
        } else if !in_fence {
            in_line(line, |kind, at, length| places.push((kind, start + at..start + at + length)));
        }
        start += line.len();
    }
    places
}

fn in_line(line: &str, mut found: impl FnMut(Kind, usize, usize)) {
    let mut at = 0;
    while let Some(offset) = line[at..].find(['@', '[', '`']) {
        let (before, rest) = line.split_at(at + offset);
        at += offset + 1;
        if let Some(code) = rest.strip_prefix('`') {
            at += code.find('`').map_or(0, |end| end + 1);
        } else if let Some(link) = rest.strip_prefix("[[") {
            let end = link.find(['[', ']']).filter(|end| link[*end..].starts_with("]]"));
            let title = link[..end.unwrap_or(0)].split('|').next().unwrap_or_default();
            if !title.trim().is_empty() {
                found(Kind::Title, at + 1, title.len());
                at += title.len();
            }
        } else if let Some(key) =
            rest.strip_prefix('@').and_then(key_at).filter(|_| may_start_key(before))
        {
            found(Kind::Key, at, key.len());
        }
    }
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
