mod unicode;

use std::collections::BTreeMap;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};
use sidenote_library::view::{Scope, Sort, View};
use sidenote_model::Record;
use sidenote_search::{Document, Index, Segment, snippet};

fn record<T: serde::de::DeserializeOwned + Default>(id: &str, data: Value) -> Record<T> {
    Record { id: id.into(), data: serde_json::from_value(data).unwrap(), ..Record::default() }
}

fn source(id: &str, title: &str, family: &str, year: i32, article: &str) -> Document {
    let item = json!({ "title": title, "author": [{ "family": family }], "issued": { "date-parts": [[year]] } });
    Document::source(&record(id, json!({ "item": item, "tags": [format!("Set {year}")] })), article)
}

fn library() -> Index {
    let mut index = Index::default();
    index.update(vec![
        source(
            "gates",
            "Eel passage at tidal gates",
            "Möller",
            2021,
            "Glass eels wait for slack water.",
        ),
        source(
            "marsh",
            "Salt-marsh loss",
            "Okoro",
            2019,
            "The water is slack where Möller saw an eel.",
        ),
        source("tokyo", "東京湾のウナギ", "田中", 2020, "京都と東北"),
    ]);
    let note = json!({ "body": "See [@gates2021]", "url": "https://fen.example/a", "highlight": { "exact": "spring tide" } });
    index.update(vec![Document::note(&record("note", note))]);
    index
}

fn listed(index: &Index, view: &View) -> Vec<String> {
    index.list(view, 0..usize::MAX).1.iter().map(|entry| entry.id.clone()).collect()
}

#[track_caller]
fn check(typed: &str, expected: &[&str]) {
    assert_eq!(listed(&library(), &View::searching(Scope::Everything, typed)), expected, "{typed}");
}

#[test]
fn a_title_outranks_the_article_text() {
    check("eel", &["gates", "marsh"]);
}

#[test]
fn words_match_by_prefix_without_accents_across_fields() {
    check("MOLL pass", &["gates"]);
    check("tidal glass", &["gates"]);
    check("spring", &["note"]);
}

#[test]
fn one_typo_is_forgiven_and_two_are_not() {
    for typed in ["pasage", "passsage", "pessage", "psasage", "bassage", "pasag"] {
        check(typed, &["gates"]);
    }
    check("pesage", &[]);
}

#[test]
fn a_phrase_needs_its_words_in_order() {
    check("\"slack water\"", &["gates"]);
    check("“water is slack”", &["marsh"]);
    check("\"gates moller\"", &[]);
}

#[test]
fn cjk_matches_inside_a_run() {
    check("東京", &["tokyo"]);
    check("ウナギ", &["tokyo"]);
    check("京東", &[]);
    check("author:田中", &["tokyo"]);
}

#[test]
fn operators_narrow_the_search() {
    check("author:moller", &["gates"]);
    check("tag:\"set 2019\" eel", &["marsh"]);
    check("year:2019-2020", &["tokyo", "marsh"]);
}

#[test]
fn views_sort_and_filter() {
    let index = library();
    assert_eq!(
        listed(&index, &View { sort: Sort::Year, ..View::default() }),
        ["gates", "tokyo", "marsh"]
    );
    let notes = View::of(Scope::Notes);
    assert_eq!(
        listed(&index, &View { mentioning: vec!["@gates2021".into()], ..notes.clone() }),
        ["note"]
    );
    assert_eq!(
        listed(&index, &View { site: Some("https://www.fen.example/b".into()), ..notes.clone() }),
        ["note"]
    );
    assert!(
        listed(&index, &View { page: Some("https://fen.example/b".into()), ..notes }).is_empty()
    );
}

#[test]
fn a_snippet_marks_the_matches() {
    let runs = snippet(
        "A long way before anything else, glass éels wait for slack water.",
        "eel \"slack water\"",
    );
    let shown: String = runs
        .iter()
        .map(|(run, is_match)| if *is_match { format!("[{run}]") } else { run.clone() })
        .collect();
    assert_eq!(shown, "…anything else, glass [éels] wait for [slack water].");
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn any_history_of_changes_and_reloads_finds_what_a_scan_would(
        changes in prop::collection::vec((0..12u8, prop::option::of("[abc]( [abc]){0,5}"), any::<bool>()), 1..60),
        phrase in "[abc] [abc]",
    ) {
        let (mut index, mut truth) = (Index::default(), BTreeMap::new());
        for (id, body, reload) in changes {
            let id = format!("{id:02}");
            let note = |body| Document::note(&record(&id, json!({ "body": body })));
            index.update(vec![body.as_ref().map_or_else(|| Document::removed(&id), note)]);
            truth.insert(id, body);
            if reload {
                let stored = index.segments().map(|(serial, segment)| (serial, Segment::from_bytes(&segment.to_bytes()).unwrap()));
                index = Index::from_segments(stored.collect::<Vec<_>>());
            }
        }
        let mut found = listed(&index, &View::searching(Scope::Notes, &format!("\"{phrase}\"")));
        found.sort();
        truth.retain(|_, body| body.as_ref().is_some_and(|body| body.contains(&phrase)));
        prop_assert_eq!(found, truth.into_keys().collect::<Vec<_>>());
    }

    #[test]
    fn no_query_or_text_panics(text in "\\PC{0,80}", typed in "[\\PC\" :]{0,12}") {
        let mut index = library();
        index.update(vec![source("any", &text, &text, 2000, &text)]);
        prop_assert!(index.list(&View::searching(Scope::Everything, &typed), 0..2).1.len() <= 2);
        prop_assert!(snippet(&text, &typed).iter().all(|(run, _)| !run.is_empty()));
    }
}
