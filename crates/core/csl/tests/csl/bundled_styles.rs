//! The bundled styles and languages, on real items.

use std::collections::HashSet;

use sidenote_csl::Processor;
use sidenote_model::Item;
use sidenote_model::citation::{Cite, Cluster};
use sidenote_styles::{Files, Index, LOCALE_INDEX, STYLE_INDEX, block_on};

use crate::support::{Pack, article, bundled, corpus, entry};

#[test]
fn every_language_loads() {
    let languages = sidenote_styles::languages(&text(LOCALE_INDEX));
    assert_eq!(languages.len(), 63);
    for language in languages {
        let processor = block_on(Processor::bundled(&Pack, "nature", Some(&language.tag)));
        let processor = processor.unwrap_or_else(|error| panic!("{}: {error}", language.tag));
        assert!(
            entry(&processor, article("Eels", 2020, serde_json::json!({}))).text().contains("Eels")
        );
    }
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_items_format_in_a_sample_of_the_styles() {
    check_one_style_in(200);
}

#[test]
#[ignore = "needs the corpus, and --release to finish in minutes"]
fn every_style_formats_the_real_items() {
    check_one_style_in(1);
}

fn check_one_style_in(step: usize) {
    let items: Vec<Item> =
        serde_json::from_slice(&std::fs::read(corpus().join("items.json")).unwrap()).unwrap();
    let cites: Vec<_> = (0..items.len()).map(Cite::of).collect();
    let clusters: Vec<_> = cites.chunks(3).map(|cites| Cluster::of(cites.to_vec())).collect();
    let index = Index::parse(&text(STYLE_INDEX));
    assert_eq!(index.listings().count(), 10_844);
    // Most journals share a parent style, which needs only one run in each language.
    let mut seen = HashSet::new();
    for listing in index.listings().step_by(step) {
        let file = block_on(sidenote_styles::style(&Pack, &listing.id)).unwrap();
        if seen.insert((file.xml, file.locale)) {
            let document = bundled(&listing.id).document(&items, &clusters).unwrap();
            assert!(!document.bibliography.entries.is_empty(), "{} lists nothing", listing.id);
        }
    }
}

fn text(file: &str) -> String {
    String::from_utf8(block_on(Pack.read(file)).unwrap()).unwrap()
}
