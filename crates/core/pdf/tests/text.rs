//! PDFs whose metadata and pages hold text of every script.

use lopdf::content::{Content, Operation};
use lopdf::{Document, Object, Stream, dictionary, text_string};
use sidenote_model::markup::collapse;
use sidenote_pdf::clues;
use sidenote_test_text::{Syntax, check, check_few, letters, long_text, text};

const CLUES: Syntax = &["10.5555/", "arXiv:", "2101.00001v2", "doi:", "(", ")", "\\", ".pdf", "</"];

/// The page has no font, so its text is read as UTF-8.
fn pdf(metadata: &str, shown: &str) -> Vec<u8> {
    let mut document = Document::with_version("1.5");
    let operations = vec![Operation::new("Tj", vec![Object::string_literal(shown)])];
    let content = Content { operations }.encode().unwrap();
    let contents = document.add_object(Stream::new(dictionary! {}, content));
    let pages = document.new_object_id();
    let page = dictionary! { "Type" => "Page", "Parent" => pages, "Contents" => contents };
    let kids = vec![document.add_object(page).into()];
    document.set_object(pages, dictionary! { "Type" => "Pages", "Kids" => kids, "Count" => 1 });
    let xmp = Stream::new(dictionary! {}, format!("<prism:doi>{metadata}").into());
    let xmp = document.add_object(xmp);
    let catalog = dictionary! { "Type" => "Catalog", "Pages" => pages, "Metadata" => xmp };
    let info = dictionary! { "Title" => text_string(metadata), "Author" => text_string(metadata) };
    for (name, dictionary) in [("Root", catalog), ("Info", info)] {
        let id = document.add_object(dictionary);
        document.trailer.set(name, id);
    }
    let mut bytes = Vec::new();
    document.save_to(&mut bytes).unwrap();
    bytes
}

#[test]
fn metadata_keeps_its_letters() {
    check(text(CLUES), |metadata| {
        let found = clues(&pdf(&metadata, "")).unwrap();
        assert_eq!(letters(&found.author.unwrap_or_default()), letters(&metadata));
        assert!(found.doi.is_none_or(|doi| doi.starts_with("10.5555/")));
    });
}

#[test]
fn the_opening_is_the_start_of_the_page() {
    check_few(long_text(CLUES, 9000), |shown| {
        let opening = clues(&pdf("", &shown)).unwrap().opening;
        assert!(!opening.is_empty() && collapse(&shown).starts_with(&opening));
    });
}
