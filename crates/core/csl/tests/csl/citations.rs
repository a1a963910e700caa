//! The official styles, on invented works.

use serde_json::json;
use sidenote_csl::Processor;
use sidenote_model::Item;
use sidenote_model::citation::{Cite, CiteMode, Cluster};
use sidenote_styles::block_on;

use crate::support::{Pack, article, bundled, entry};

fn check(style: &str, items: &[Item], clusters: Vec<Vec<Cite>>, expected: &[&str]) {
    let clusters: Vec<_> = clusters.into_iter().map(Cluster::of).collect();
    let document = bundled(style).document(items, &clusters).unwrap();
    let citations: Vec<_> =
        document.citations.iter().map(|citation| citation.inline().text()).collect();
    assert_eq!(citations, expected);
}

fn narrative(item: usize) -> Cite {
    Cite { mode: CiteMode::Narrative, ..Cite::of(item) }
}

fn at(item: usize, locator: &str) -> Cite {
    Cite { locator: locator.into(), ..Cite::of(item) }
}

fn two_of_one_year() -> [Item; 2] {
    [article("Eels", 2020, json!({})), article("Tides", 2020, json!({}))]
}

#[test]
fn year_suffixes_agree_between_prose_brackets_and_the_list() {
    let items = two_of_one_year();
    let clusters = vec![vec![narrative(0)], vec![Cite::of(1)], vec![Cite::of(1), Cite::of(0)]];
    check("apa", &items, clusters, &["Okoro (2020a)", "(Okoro, 2020b)", "(Okoro, 2020a, 2020b)"]);
    let entries = bundled("apa").bibliography(&items).entries;
    assert_eq!(entries[1].output.text(), "Okoro, B. (2020b). Tides. Fen Letters.");
}

#[test]
fn prose_spells_out_the_ampersand_and_names_the_author_of_a_number() {
    let authors = json!({ "author": [{ "family": "Ruiz", "given": "Ana" }, { "family": "van Dam", "given": "Jo" }] });
    let items = [article("Eels", 2021, authors)];
    let clusters = || vec![vec![narrative(0)], vec![at(0, "chap. 3")]];
    check(
        "apa",
        &items,
        clusters(),
        &["Ruiz and van Dam (2021)", "(Ruiz & van Dam, 2021, Chapter 3)"],
    );
    check("ieee", &items, vec![vec![narrative(0)]], &["Ruiz and van Dam [1]"]);
}

#[test]
fn numbers_collapse_to_ranges() {
    let items: Vec<_> = (0..5).map(|index| article("Eels", 2000 + index, json!({}))).collect();
    let clusters = vec![(0..5).map(Cite::of).collect(), [4, 0, 1, 2].map(Cite::of).into()];
    check("nature", &items, clusters, &["1–5", "1–3,5"]);
}

#[test]
fn a_later_note_is_short() {
    let clusters = vec![vec![at(0, "4")], vec![Cite::of(1)], vec![at(0, "101-108")]];
    let expected = [
        "Bisi Okoro, “Eels,” Fen Letters, 2020, 4.",
        "Bisi Okoro, “Tides,” Fen Letters, 2020.",
        "Okoro, “Eels,” 101–8.",
    ];
    check("chicago-notes-bibliography", &two_of_one_year(), clusters, &expected);
}

#[test]
fn a_question_mark_takes_the_place_of_the_full_stop() {
    let text = entry(&bundled("apa"), article("Do eels sleep?", 2020, json!({}))).text();
    assert_eq!(text, "Okoro, B. (2020). Do eels sleep? Fen Letters.");
}

#[test]
fn italics_flip_inside_an_italic_title_in_every_format() {
    let book = article(
        "On <i>Anguilla</i> & <script>",
        2020,
        json!({ "type": "book", "container-title": "" }),
    );
    let output = entry(&bundled("apa"), book);
    let html =
        r#"<i>On <span style="font-style:normal;">Anguilla</span> &#38; &#60;script&#62;</i>"#;
    assert_eq!(output.html(), format!("Okoro, B. (2020). {html}."));
    assert_eq!(output.markdown(), r"Okoro, B. (2020). *On* Anguilla *& \<script\>*.");
    let italics: Vec<_> =
        output.spans().into_iter().filter(|span| span.italic).map(|span| span.text).collect();
    assert_eq!(italics, ["On ", " & <script>"]);
}

#[test]
fn a_language_changes_terms_and_dates() {
    let german = block_on(Processor::bundled(&Pack, "apa", Some("de"))).unwrap();
    let page = article("Aale", 0, json!({ "type": "webpage", "issued": { "raw": "2024-03-02" } }));
    assert_eq!(entry(&german, page).text(), "Okoro, B. (2024, März 2). Aale. Fen Letters.");
}

#[test]
fn a_journal_takes_its_parent_style_under_its_own_name() {
    let journal = bundled("nature-methods");
    assert_eq!(journal.style().title, "Nature Methods");
    let (label, body) = entry(&journal, article("Eels", 2020, json!({}))).split_label();
    assert_eq!(label.unwrap().text().trim(), "1.");
    assert_eq!(body.text(), "Okoro, B. Eels. Fen Letters (2020).");
}

#[test]
fn only_fields_that_the_style_prints_are_missed() {
    let book = article("Eels", 2020, json!({ "type": "book" }));
    assert_eq!(bundled("apa").missing_fields(&book), ["publisher"]);
    assert_eq!(bundled("ieee").missing_fields(&book), ["publisher", "publisher-place"]);
}
