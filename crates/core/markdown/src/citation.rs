//! Pandoc's citations: `[see @key, p. 4; -@other]`, and `@key [p. 4]` as part of a sentence.

use std::ops::Range;

use sidenote_library::mentions::{key_at, may_start_key};
use sidenote_model::citation::{Cite, CiteMode};

/// A bracket longer than this is prose.
const LONGEST: usize = 2000;

#[rustfmt::skip]
const LABELS: [(&str, &[&str]); 13] = [
    ("page", &["p.", "pp.", "page", "pages"]), ("chapter", &["ch.", "chap.", "chaps.", "chapter", "chapters"]),
    ("section", &["sec.", "secs.", "section", "sections", "§§", "§"]), ("figure", &["fig.", "figs.", "figure", "figures"]),
    ("paragraph", &["para.", "paras.", "paragraph", "paragraphs", "¶¶", "¶"]), ("volume", &["vol.", "vols.", "volume", "volumes"]),
    ("line", &["l.", "ll.", "line", "lines"]), ("note", &["n.", "nn.", "note", "notes"]), ("book", &["bk.", "bks.", "book"]),
    ("column", &["col.", "cols.", "column"]), ("part", &["pt.", "pts.", "part"]), ("verse", &["v.", "vv.", "verse", "verses"]),
    ("table", &["tbl.", "table", "tables"]),
];

#[derive(Clone, Debug)]
pub struct Citation {
    /// Each with its key. The cite's `item` is not yet set.
    pub cites: Vec<(String, Cite)>,
    pub written: String,
}

/// Each citation in a run of text, with its place.
pub fn find(text: &str) -> Vec<(Range<usize>, Citation)> {
    let (mut found, mut at) = (Vec::new(), 0);
    while let Some(offset) = text[at..].find(['[', '@']) {
        let (before, rest) = text.split_at(at + offset);
        let parsed = match rest.strip_prefix('@') {
            Some(rest) if may_start_key(before) => in_sentence(rest),
            _ => bracket(rest).and_then(|inside| {
                Some((inside.len() + 2, inside.split(';').map(cite).collect::<Option<_>>()?))
            }),
        };
        at += offset + parsed.as_ref().map_or(1, |(length, _)| *length);
        found.extend(parsed.map(|(length, cites)| {
            (before.len()..at, Citation { cites, written: rest[..length].into() })
        }));
    }
    found
}

fn in_sentence(after_at: &str) -> Option<(usize, Vec<(String, Cite)>)> {
    let key = key_at(after_at)?;
    let detail = after_at[key.len()..]
        .strip_prefix(' ')
        .and_then(bracket)
        .filter(|inside| !inside.contains('@'));
    let cite = detail
        .map(|detail| with_locator(&format!(", {detail}")))
        .filter(|cite| !cite.locator.is_empty());
    let length =
        1 + key.len() + detail.filter(|_| cite.is_some()).map_or(0, |detail| detail.len() + 3);
    Some((
        length,
        vec![(key.into(), Cite { mode: CiteMode::Narrative, ..cite.unwrap_or_default() })],
    ))
}

/// What is inside the brackets that `text` starts with.
fn bracket(text: &str) -> Option<&str> {
    let inside = &text.strip_prefix('[')?[..text.floor_char_boundary(LONGEST) - 1];
    inside.find(['[', ']']).filter(|end| inside[*end..].starts_with(']')).map(|end| &inside[..end])
}

fn cite(text: &str) -> Option<(String, Cite)> {
    let (at, _) = text.match_indices('@').find(|(at, _)| may_start_key(&text[..*at]))?;
    let key = key_at(&text[at + 1..])?;
    let (prefix, mode) = text[..at]
        .strip_suffix('-')
        .map_or((&text[..at], CiteMode::Normal), |prefix| (prefix, CiteMode::SuppressAuthor));
    Some((
        key.into(),
        Cite {
            prefix: prefix.trim_start().into(),
            mode,
            ..with_locator(text[at + 1 + key.len()..].trim_end())
        },
    ))
}

/// Splits what follows a key into a locator, such as `pp. 4-6, 9`, and the words after that.
fn with_locator(tail: &str) -> Cite {
    let rest = tail.trim_start_matches([',', ' ', '\u{a0}']);
    let labelled = LABELS
        .iter()
        .flat_map(|(label, forms)| forms.iter().map(move |form| (*label, *form)))
        .find_map(|(label, form)| {
            let after =
                rest.get(form.len()..).filter(|_| rest[..form.len()].eq_ignore_ascii_case(form))?;
            (!form.ends_with(char::is_alphabetic) || !after.starts_with(char::is_alphabetic))
                .then(|| (label, after.trim_start()))
        });
    let (label, numbers) = labelled.unwrap_or(("page", rest));
    let is_number = |word: &&str| {
        let word = word.trim_end().trim_end_matches(',');
        let is_roman = labelled.is_some()
            && word.chars().all(|c| "ivxlcdm-–".contains(c.to_ascii_lowercase()));
        word.contains(|c: char| c.is_ascii_digit()) || is_roman || word == "&"
    };
    let length = numbers.split_inclusive(' ').take_while(is_number).map(str::len).sum();
    match numbers[..length].trim_end_matches([',', ' ']) {
        "" => Cite { suffix: tail.into(), ..Cite::default() },
        locator => Cite {
            label: label.into(),
            locator: locator.into(),
            suffix: numbers[locator.len()..].into(),
            ..Cite::default()
        },
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn check(text: &str, expected: &[&str]) {
        let describe = |(key, cite): &(String, Cite)| {
            format!(
                "{}|{key}|{:?}|{} {}|{}",
                cite.prefix, cite.mode, cite.label, cite.locator, cite.suffix
            )
        };
        let found: Vec<_> = find(text)
            .iter()
            .map(|(_, citation)| citation.cites.iter().map(describe).collect::<Vec<_>>().join(";"))
            .collect();
        assert_eq!(found, expected);
    }

    #[test]
    fn reads_prefix_locator_and_suffix() {
        check(
            "[see @a, pp. 4-6, 9, and later; -@b 12]",
            &["see |a|Normal|page 4-6, 9|, and later;|b|SuppressAuthor|page 12|"],
        );
        check("[@a, chap. iv] [@b, passim]", &["|a|Normal|chapter iv|", "|b|Normal| |, passim"]);
    }

    #[test]
    fn a_bare_key_is_part_of_the_sentence() {
        check("@a [p. 4] and @b [sic].", &["|a|Narrative|page 4|", "|b|Narrative| |"]);
    }

    #[test]
    fn addresses_and_plain_brackets_are_no_citations() {
        check("me@fen.example [so] [a@b] @ [", &[]);
    }
}
