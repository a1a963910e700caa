//! Saving a page again: fresh metadata comes in, and the user's edits stay.

use sidenote_model::{Item, Source};

use crate::address::page_key;

/// Takes the fields of `fresh` that the user has not edited. Fields that `fresh` lacks stay.
pub fn refresh(source: &mut Source, fresh: &Source) {
    let mut addresses = fresh.addresses.clone();
    addresses.extend(source.item.text("URL"));
    // The same work on a page that tells less, such as a PDF tab, only fills gaps.
    let tells_less = richness(&fresh.item) < richness(&source.item) && !same_page(source, fresh);
    for (field, value) in &fresh.item.0 {
        let is_kept =
            source.edited.contains(field) || tells_less && source.item.0.contains_key(field);
        if !is_kept || fresh.edited.contains(field) {
            source.item.0.insert(field.clone(), value.clone());
        }
    }
    addresses.extend(fresh.item.text("URL"));
    addresses.iter().for_each(|url| add_address(source, url));
    add_missing(&mut source.edited, &fresh.edited);
    add_missing(&mut source.tags, &fresh.tags);
    add_missing(&mut source.collections, &fresh.collections);
    source.pdf_url = fresh.pdf_url.clone().or(source.pdf_url.take());
}

/// Remembers an address of the source, unless it is known already.
pub fn add_address(source: &mut Source, url: &str) {
    let key = page_key(url);
    let own = source.item.text("URL");
    if key.is_some() && !own.iter().chain(&source.addresses).any(|known| page_key(known) == key) {
        source.addresses.push(url.to_owned());
    }
}

pub fn add_missing<T: Clone + PartialEq>(list: &mut Vec<T>, more: &[T]) {
    for value in more {
        if !list.contains(value) {
            list.push(value.clone());
        }
    }
}

fn same_page(a: &Source, b: &Source) -> bool {
    let key = |source: &Source| source.item.text("URL").and_then(|url| page_key(&url));
    key(a) == key(b) && a.item.csl_type() == b.item.csl_type()
}

fn richness(item: &Item) -> usize {
    let fields =
        ["title", "author", "issued", "container-title", "volume", "page", "DOI", "publisher"];
    fields.into_iter().filter(|field| item.0.contains_key(*field)).count()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn source(json: &str) -> Source {
        serde_json::from_str(json).unwrap()
    }

    #[test]
    fn edited_and_cleared_fields_survive() {
        let mut saved =
            source(r#"{"item":{"title":"Mine","volume":"1"},"edited":["title","page"]}"#);
        refresh(&mut saved, &source(r#"{"item":{"title":"Theirs","volume":"2","page":"7"}}"#));
        assert_eq!(saved.item, source(r#"{"item":{"title":"Mine","volume":"2"}}"#).item);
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
