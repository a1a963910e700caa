use serde_json::json;
use sidenote_library::commands::{Arrival, repair, withdraw_import};
use sidenote_library::compare::take_fields;
use sidenote_model::source::Article;
use sidenote_model::{Note, Source};

use crate::support::{Library, article, keyed};

const BOOK: &str = "https://fen.example/book";

fn chapter(title: &str) -> Source {
    article(title, json!({ "type": "chapter", "URL": BOOK }))
}

#[test]
fn a_page_fills_an_imported_source_and_replaces_nothing() {
    let mut library = Library::default();
    let curated = article("My own wording", json!({ "DOI": "10.5555/a" }));
    library.import(vec![curated.clone()]);
    let scraped = json!({ "DOI": "10.5555/A", "container-title": "Fen Lett", "issued": { "date-parts": [[2022]] }, "volume": "8" });
    let id = library.capture("https://fen.example/a", article("Eel passage | Fen", scraped));
    let mut filled = curated.item;
    filled.set_text("volume", "8");
    assert_eq!(library.live::<Source>().len(), 1);
    assert_eq!(library.get::<Source>(&id).data.item, filled);
}

#[test]
fn two_stories_with_one_canonical_link_are_two_sources() {
    let mut library = Library::default();
    let urls = ["https://fen.example/item?n=1", "https://fen.example/item?n=2"];
    let story =
        |title| article(title, json!({ "type": "webpage", "URL": "https://fen.example/item" }));
    let ids = [library.capture(urls[0], story("Floods")), library.capture(urls[1], story("Gates"))];
    assert_ne!(ids[0], ids[1]);
    assert_eq!(urls.map(|url| library.source_at(url).unwrap()), ids);
    assert_eq!(library.get::<Source>(&ids[1]).data.item.text("URL").unwrap(), urls[1]);
    assert_eq!(library.capture(urls[0], story("Floods: latest")), ids[0]);
}

#[test]
fn a_books_page_is_none_of_its_chapters() {
    let mut library = Library::default();
    library.import(vec![chapter("Glass eels")]);
    assert_eq!(library.source_at(BOOK), None);
    library.import(vec![chapter("Glass eels"), chapter("Silver eels")]);
    let book = library.capture(BOOK, article("The eel", json!({ "type": "book", "URL": BOOK })));
    assert_eq!((library.live::<Source>().len(), library.source_at(BOOK)), (3, Some(book)));
}

#[test]
fn a_chapter_given_its_own_address_does_not_keep_its_books() {
    let mut library = Library::default();
    let id = library.add(chapter("Glass eels"));
    let page = article("Glass eels", json!({ "URL": "https://fen.example/1" })).item;
    library.edit(&id, |source| take_fields(source, &page, &["URL".into()]));
    assert_eq!(library.source_at(BOOK), None);
}

#[test]
fn a_paper_saved_in_format_1_still_shows_on_its_page() {
    let mut library = Library::default();
    let urls = ["read", "noted", "imported"].map(|name| format!("https://fen.example/{name}"));
    let paper = |url: &String| article(url, json!({ "type": "paper-conference", "URL": url }));
    let [read, noted, _] = urls.each_ref().map(|url| library.put(paper(url)));
    library.commit(async |plan| plan.create(&read, &Article::default()).await).unwrap();
    let url = Some(urls[1].clone());
    library.put(Note { source: Some(noted.clone()), url, ..Note::default() });
    library.commit(repair).unwrap();
    assert_eq!(urls.map(|url| library.source_at(&url)), [Some(read), Some(noted), None]);
}

#[test]
fn zotero_items_stay_apart_and_the_trashed_stay_trashed() {
    let mut library = Library::default();
    let item = |key: &str, title| Source { zotero_key: Some(key.into()), ..chapter(title) };
    let items = [item("A", "Glass eels"), item("B", "Silver eels"), item("C", "Glass eels")];
    let ids = items.clone().map(|item| library.add_as(item, Arrival::Zotero));
    library.trash::<Source>(&ids[1]);
    assert_eq!(items.map(|item| library.add_as(item, Arrival::Zotero)), ids);
    assert_eq!((library.all::<Source>().len(), library.live::<Source>().len()), (3, 2));
}

#[test]
fn an_entry_that_a_file_repeats_keeps_both_its_keys() {
    let mut library = Library::default();
    library.import(vec![keyed("first", "Tidal gates"), keyed("second", "Tidal Gates.")]);
    let note = library.write("@first @second");
    assert_eq!(library.cited_by(&note), ["Tidal gates"; 2]);
}

#[test]
fn undoing_an_import_spares_what_is_cited_annotated_or_edited() {
    let mut library = Library::default();
    let added =
        library.import(["cited", "noted", "edited", "idle"].map(|key| keyed(key, key)).into());
    library.write("As [@CITED] says");
    library.put(Note { source: Some(added[1].1.clone()), ..Note::default() });
    library.edit(&added[2].1, |source: &mut Source| source.tags.push("mine".into()));
    let withdrawn = library.commit(async |plan| withdraw_import(plan, &added).await).unwrap();
    let left: Vec<_> = library.live::<Source>().into_iter().map(|source| source.data.key).collect();
    assert_eq!(
        (withdrawn.spared, left),
        (3, ["cited", "noted", "edited"].map(String::from).into())
    );
}

#[test]
fn a_chapters_page_is_not_another_chapter_with_its_books_doi() {
    let mut library = Library::default();
    let chapter = |title| article(title, json!({ "type": "chapter", "DOI": "10.5555/book" }));
    let imported = library.import(vec![chapter("Glass eels")]).remove(0).1;
    assert_ne!(library.capture("https://fen.example/2", chapter("Otters in the fens")), imported);
    assert_eq!(library.capture("https://fen.example/1", chapter("Glass Eels")), imported);
}

#[test]
fn posts_with_one_title_and_one_canonical_link_are_told_apart_by_their_authors() {
    let mut library = Library::default();
    let [first, second] = ["Lind", "Roy"].map(|family| {
        let fields = json!({ "type": "webpage", "URL": "https://fen.example/item", "author": [{ "family": family }] });
        library.capture(&format!("https://fen.example/item?by={family}"), article("Fen Forum", fields))
    });
    assert_ne!(first, second);
}

#[test]
fn a_bare_record_does_not_stand_for_two_works_of_a_file() {
    let entries = [json!({}), json!({ "DOI": "10.5555/a" }), json!({ "DOI": "10.5555/b" })];
    let entries = entries.map(|fields| article("Tidal gates", fields));
    for known in [0, 1] {
        let mut library = Library::default();
        library.import(entries[..known].into());
        library.import(entries[known..].into());
        assert_eq!(library.live::<Source>().len(), 2);
        assert!(library.import(entries[1..].into()).is_empty());
    }
}
