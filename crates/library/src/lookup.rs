//! The keys under which the database's one index finds a record.

use serde_json::Value;
use sidenote_model::{Entity, Item, Note, Record, Source};

use crate::address::page_key;

/// Every record in the trash has this key.
pub const TRASH: &str = "trash";

/// A record in the trash keeps its keys, so that saving its page again brings it back.
pub fn keys(record: &Record) -> Vec<String> {
    if record.is_purged() {
        return Vec::new();
    }
    let text = |field| record.data.get(field).and_then(Value::as_str);
    let mut keys = match record.kind.as_str() {
        Source::KIND => record.typed().map(|source| source_keys(&source.data)).unwrap_or_default(),
        Note::KIND => text("url").and_then(notes_on_page).into_iter().collect(),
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
    // A chapter has its book's ISBN, and is not that book.
    let isbns = item.text("ISBN").filter(|_| item.csl_type() == "book").unwrap_or_default();
    let isbns = isbns.split([' ', ',', ';']).filter_map(isbn_key);
    let url = item.text("URL").and_then(|url| source_at(&url));
    doi.into_iter().chain(pmid).chain(isbns).chain(url).collect()
}

/// One address can stand for several works (a journal's home page, say), but one work has one DOI.
pub fn are_different_works(a: &Item, b: &Item) -> bool {
    a.text("DOI").zip(b.text("DOI")).is_some_and(|(a, b)| !a.trim().eq_ignore_ascii_case(b.trim()))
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

/// The records of a kind whose `source` field holds this id. With no kind, a prefix for all kinds.
pub fn of_source(kind: &str, source: &str) -> String {
    format!("of:{source}/{kind}")
}

pub fn source_keys(source: &Source) -> Vec<String> {
    let mut keys = identity(&source.item);
    keys.extend(source.addresses.iter().filter_map(|url| source_at(url)));
    keys.extend(source.zotero_key.as_deref().map(source_from_zotero));
    let citation_keys = [&source.key].into_iter().chain(&source.other_keys);
    keys.extend(citation_keys.filter(|key| !key.is_empty()).map(|key| source_with_key(key)));
    keys.sort_unstable();
    keys.dedup();
    keys
}

/// The digits that the 10-digit and 13-digit forms share.
fn isbn_key(isbn: &str) -> Option<String> {
    let digits: String = isbn.chars().filter(|c| c.is_ascii_digit() || "xX".contains(*c)).collect();
    match digits.len() {
        10 => Some(format!("isbn:978{}", &digits[..9])),
        13 => Some(format!("isbn:{}", &digits[..12])),
        _ => None,
    }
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
