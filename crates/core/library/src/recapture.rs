//! Saving a page again: it fills what is empty, and replaces nothing.

use sidenote_model::{Item, Source};

use crate::address::{page_key, without_secrets};
use crate::same_work::may_borrow_address;

/// Takes the fields of `fresh` that the source lacks, unless the user emptied them.
pub fn refresh(source: &mut Source, fresh: &Source) {
    for (field, value) in fresh.item.0.iter().filter(|(field, _)| !source.edited.contains(field)) {
        source.item.0.entry(field).or_insert_with(|| value.clone());
    }
    fresh.addresses.iter().for_each(|url| add_address(source, url));
    add_address_of(source, &fresh.item);
    add_missing(&mut source.tags, &fresh.tags);
    add_missing(&mut source.collections, &fresh.collections);
    source.pdf_url = source.pdf_url.take().or(fresh.pdf_url.clone());
}

/// Remembers an address of the source, unless it is known already.
pub fn add_address(source: &mut Source, url: &str) {
    let key = page_key(url);
    let own = source.item.text("URL");
    if key.is_some() && !own.iter().chain(&source.addresses).any(|known| page_key(known) == key) {
        source.addresses.push(without_secrets(url));
    }
}

/// Remembers the address in another account of the source, unless that may be its book's.
pub(crate) fn add_address_of(source: &mut Source, other: &Item) {
    if let Some(url) = other.text("URL").filter(|url| !may_borrow_address(other, url)) {
        add_address(source, &url);
    }
}

/// Remembers a page that the source was saved from, even as its own address if that may be borrowed.
pub(crate) fn add_saved_page(source: &mut Source, url: &str) {
    let is_known = source.addresses.iter().any(|known| page_key(known) == page_key(url));
    if !is_known && page_key(url).is_some() && may_borrow_address(&source.item, url) {
        source.addresses.push(without_secrets(url));
    }
    add_address(source, url);
}

pub fn add_missing<T: Clone + PartialEq>(list: &mut Vec<T>, more: &[T]) {
    for value in more {
        if !list.contains(value) {
            list.push(value.clone());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn source(json: &str) -> Source {
        serde_json::from_str(json).unwrap()
    }

    #[test]
    fn only_empty_fields_are_filled_and_not_those_that_the_user_emptied() {
        let mut saved = source(r#"{"item":{"title":"Imported","volume":"1"},"edited":["page"]}"#);
        let page = r#"{"item":{"title":"Scraped","volume":"2","issue":"3","page":"7"}}"#;
        refresh(&mut saved, &source(page));
        let filled = r#"{"item":{"title":"Imported","volume":"1","issue":"3"}}"#;
        assert_eq!(saved.item, source(filled).item);
    }

    #[test]
    fn a_poorer_page_only_fills_gaps_and_adds_its_address() {
        let mut saved =
            source(r#"{"item":{"title":"Eels","volume":"8","URL":"https://a.example/1"}}"#);
        refresh(
            &mut saved,
            &source(r#"{"item":{"title":"1.pdf","issue":"2","URL":"https://b.example/1"}}"#),
        );
        assert_eq!(saved.item.text("title").unwrap(), "Eels");
        assert_eq!(saved.item.text("issue").unwrap(), "2");
        assert_eq!(saved.addresses, ["https://b.example/1"]);
    }
}
