//! The keys under which the database's one index finds a record.

use serde_json::Value;
use sidenote_model::file::Attachment;
use sidenote_model::reading::ReadingSession;
use sidenote_model::source::RetiredKeys;
use sidenote_model::{Entity, Item, Note, Record, Source};

use crate::address::page_key;
use crate::file_link::{images_in, short_hash};
use crate::fold::fold;
use crate::same_work::title_key;

/// Every record in the trash has this key.
pub const TRASH: &str = "trash";

/// The kinds of record that have a `source` field.
pub const BELONGINGS: [&str; 3] = [Note::KIND, ReadingSession::KIND, Attachment::KIND];

/// Starts the keys from [`users_of_content`].
pub const CONTENT: &str = "content:";

/// A record in the trash keeps its keys, so that saving its page again brings it back.
pub fn keys(record: &Record) -> Vec<String> {
    if record.is_purged() {
        return Vec::new();
    }
    let text = |field| record.data.get(field).and_then(Value::as_str);
    let mut keys = match record.kind.as_str() {
        Source::KIND => record.typed().map(|source| source_keys(&source.data)).unwrap_or_default(),
        Note::KIND => record.typed().map(|note| note_keys(&note.data)).unwrap_or_default(),
        Attachment::KIND => Vec::from_iter(text("hash").map(users_of_content)),
        RetiredKeys::KIND => {
            record.typed().map(|retired| retired_keys(&retired.data)).unwrap_or_default()
        }
        _ => Vec::new(),
    };
    keys.extend(text("source").map(|source| of_source(&record.kind, source)));
    keys.extend(record.deleted.map(|_| TRASH.into()));
    keys
}

/// The keys that say which work an item is, the surest first.
pub fn identity(item: &Item) -> Vec<String> {
    let doi = item.text("DOI").map(|doi| format!("doi:{}", doi.trim().to_lowercase()));
    let pmid = item.text("PMID").map(|pmid| format!("pmid:{}", pmid.trim()));
    let isbns = isbns(item).map(|isbn| format!("isbn:{isbn}"));
    let url = item.text("URL").and_then(|url| source_at(&url));
    doi.into_iter().chain(pmid).chain(isbns).chain(url).collect()
}

#[deprecated(note = "use `same_work::compare`")]
pub fn are_different_works(a: &Item, b: &Item) -> bool {
    let dois = a.text("DOI").zip(b.text("DOI"));
    dois.is_some_and(|(a, b)| !a.trim().eq_ignore_ascii_case(b.trim()))
}

pub fn source_at(url: &str) -> Option<String> {
    page_key(url).map(|page| format!("url:{page}"))
}

/// BibTeX ignores case in keys, so uniqueness does too.
pub fn source_with_key(citation_key: &str) -> String {
    format!("key:{}", citation_key.to_lowercase())
}

pub fn source_from_zotero(key: &str) -> String {
    format!("zotero:{key}")
}

pub fn notes_on_page(url: &str) -> Option<String> {
    page_key(url).map(|page| format!("note@{page}"))
}

/// The records that keep a file's bytes stored: a PDF's attachments, or the notes with an image.
pub fn users_of_content(hash: &str) -> String {
    format!("{CONTENT}{}", short_hash(hash))
}

pub fn highlights_in(hash: &str) -> String {
    format!("marks:{}", short_hash(hash))
}

/// The notes that `[[title]]` could mean.
pub fn notes_linked_as(title: &str) -> String {
    format!("link:{}", fold(title.trim()))
}

/// The records of a kind whose `source` field holds this id. With no kind, a prefix for all kinds.
pub fn of_source(kind: &str, source: &str) -> String {
    format!("of:{source}/{kind}")
}

pub fn source_keys(source: &Source) -> Vec<String> {
    let mut keys = identity(&source.item);
    keys.extend(source.addresses.iter().filter_map(|url| source_at(url)));
    keys.extend(source.zotero_key.as_deref().map(source_from_zotero));
    keys.extend(title_key(&source.item).map(|title| format!("title:{title}")));
    keys.extend(source.keys().map(source_with_key));
    keys.sort_unstable();
    keys.dedup();
    keys
}

/// A book's ISBNs, as the digits that the 10-digit and 13-digit forms share.
pub(crate) fn isbns(item: &Item) -> impl Iterator<Item = String> {
    // A chapter has its book's ISBN, and is not that book.
    let isbns = item.text("ISBN").filter(|_| item.csl_type() == "book").unwrap_or_default();
    let shared_digits = |isbn: &str| {
        let digits = isbn.replace(|c: char| !c.is_ascii_digit() && !"xX".contains(c), "");
        match digits.len() {
            10 => Some(format!("978{}", &digits[..9])),
            13 => Some(digits[..12].to_owned()),
            _ => None,
        }
    };
    isbns.split([' ', ',', ';']).filter_map(shared_digits).collect::<Vec<_>>().into_iter()
}

fn note_keys(note: &Note) -> Vec<String> {
    let page = note.url.as_deref().and_then(notes_on_page);
    let mut keys: Vec<_> = page.into_iter().chain([notes_linked_as(&note.link_name())]).collect();
    if let Some(place) = note.pdf_place() {
        keys.push(highlights_in(&place.file));
        keys.extend(place.image.as_deref().map(users_of_content));
    }
    keys.extend(note.texts().flat_map(|text| images_in(text)).map(users_of_content));
    keys
}

fn retired_keys(RetiredKeys { keys, item }: &RetiredKeys) -> Vec<String> {
    source_keys(&Source { item: item.clone(), other_keys: keys.clone(), ..Source::default() })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn identity_of(json: &str) -> Vec<String> {
        identity(&serde_json::from_str(json).unwrap())
    }

    #[test]
    fn spellings_of_an_identifier_agree() {
        assert_eq!(identity_of(r#"{"DOI":"10.5555/AB"}"#), identity_of(r#"{"DOI":"10.5555/ab"}"#));
        assert_eq!(
            identity_of(r#"{"type":"book","ISBN":"0-306-40615-2"}"#),
            identity_of(r#"{"type":"book","ISBN":"9780306406157"}"#)
        );
    }

    #[test]
    fn a_chapter_is_not_its_book() {
        assert!(identity_of(r#"{"type":"chapter","ISBN":"9780306406157"}"#).is_empty());
    }
}
