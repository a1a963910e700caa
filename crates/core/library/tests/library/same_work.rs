use serde_json::{Value, json};
use sidenote_library::duplicates::Finder;
use sidenote_library::same_work::Sameness::{self, Different, Perhaps, Same};
use sidenote_library::same_work::compare;

use crate::support::article;

const TITLE: &str = "Eel passage at tidal gates";

/// Each is an article with that title, but for the fields given.
#[track_caller]
fn check(a: Value, b: Value, expected: Sameness) {
    let [a, b] = [a, b].map(|fields| article(TITLE, fields));
    assert_eq!([compare(&a, &b), compare(&b, &a)], [expected; 2]);
}

#[test]
fn spelling_and_missing_fields_make_no_difference() {
    let plain =
        json!({ "title": "EEL PASSAGE AT <i>tidal</i> gates.", "container-title": "Fen Lett." });
    check(json!({ "DOI": "10.5555/a", "volume": 8, "page": "1-9" }), plain, Same);
    let translated =
        json!({ "title": "潮門のウナギ", "DOI": "https://doi.org/10.5555/A", "page": "7" });
    check(json!({ "DOI": "10.5555/a", "page": "7-9" }), translated, Same);
    check(
        json!({ "title": "潮門のウナギ" }),
        json!({ "title": "潮門のウナギ。", "issue": "2" }),
        Same,
    );
}

#[test]
fn chapters_are_not_each_other_or_their_book_whatever_they_share() {
    for shared in [json!({ "URL": "https://fen.example/book" }), json!({ "DOI": "10.5555/book" })] {
        let with = |csl_type: &str, title: &str| {
            let mut fields = json!({ "type": csl_type, "title": title, "ISBN": "9780306406157" });
            fields.as_object_mut().unwrap().extend(shared.as_object().unwrap().clone());
            fields
        };
        check(with("chapter", "Glass eels"), with("chapter", "Silver eels at sea"), Different);
        check(with("chapter", "Glass eels"), with("book", "The eel"), Different);
    }
}

#[test]
fn volumes_editions_and_parts_are_different_works() {
    let book =
        |field: &str, value: &str| json!({ "type": "book", "ISBN": "9780306406157", field: value });
    check(book("volume", "1"), book("volume", "2"), Different);
    check(book("edition", "2nd ed."), book("edition", "3"), Different);
    check(book("edition", "2nd ed."), book("edition", "Second"), Same);
    check(book("volume", "1"), book("language", "en"), Perhaps);
    check(json!({ "title": "Tides. Part I" }), json!({ "title": "Tides. Part II" }), Different);
    check(json!({ "title": "Learning C++" }), json!({ "title": "Learning C#" }), Different);
    check(json!({ "volume": "8", "page": "3" }), json!({ "volume": "8", "page": "90" }), Different);
}

#[test]
fn a_shared_address_needs_the_title_too() {
    let at = |title: &str| json!({ "type": "webpage", "title": title, "URL": "https://fen.example/story" });
    check(at("Floods close the road"), at("Council backs new gates"), Different);
    check(at("Floods close the road"), at("Floods close the road!"), Same);
}

#[test]
fn what_may_be_another_version_is_left_to_the_user() {
    let preprint = json!({ "type": "article", "DOI": "10.48550/arXiv.2001.00001" });
    check(json!({ "page": "572-595" }), json!({ "page": "573-595" }), Perhaps);
    check(preprint, json!({ "DOI": "10.5555/a" }), Perhaps);
    check(
        json!({ "type": "paper-conference", "container-title": "Proc. Tides" }),
        json!({}),
        Perhaps,
    );
    check(json!({ "issued": { "date-parts": [[2021]] } }), json!({}), Perhaps);
    check(
        json!({ "title": "Editorial" }),
        json!({ "title": "Editorial", "language": "en" }),
        Perhaps,
    );
    check(
        json!({ "DOI": "10.5555/a" }),
        json!({ "DOI": "10.5555/a", "title": "Salt marshes" }),
        Perhaps,
    );
}

#[test]
fn two_identifiers_or_two_authors_or_two_days_are_two_works() {
    check(json!({ "DOI": "10.5555/a" }), json!({ "DOI": "10.5555/b" }), Different);
    check(json!({}), json!({ "author": [{ "family": "Okoro", "given": "Ada" }] }), Different);
    let column =
        |day| json!({ "type": "article-newspaper", "issued": { "date-parts": [[2020, 5, day]] } });
    check(column(1), column(8), Different);
}

#[test]
fn a_record_that_fits_two_works_is_in_no_certain_set() {
    let mut finder = Finder::default();
    for fields in [json!({}), json!({ "DOI": "10.5555/a" }), json!({ "DOI": "10.5555/b" })] {
        finder.add(&article(TITLE, fields).item);
    }
    assert_eq!(finder.sets(), [[0, 1]]);
    assert!(!finder.sets_of_sources()[0].is_certain);
}

#[test]
fn instalments_of_a_column_are_never_certain() {
    let on_page_3 = |title: &str, issue: u8| json!({ "title": title, "volume": "8", "issue": issue, "page": "3" });
    check(on_page_3("Editorial", 1), on_page_3("Editorial", 2), Different);
    check(on_page_3(TITLE, 1), on_page_3(TITLE, 2), Perhaps);
    for more in [json!({}), json!({ "page": "3" }), json!({ "URL": "https://fen.example" })] {
        let monthly = |month: u8| {
            let mut fields = more.clone();
            fields["type"] = "article-magazine".into();
            fields["issued"] = json!({ "date-parts": [[2020, month]] });
            fields
        };
        check(monthly(5), monthly(6), Perhaps);
    }
    let placed = |month: u8| json!({ "volume": "8", "page": "3", "issued": { "date-parts": [[2020, month]] } });
    check(placed(5), placed(6), Same);
}

#[test]
fn one_title_in_another_form_or_at_another_event_is_never_certain() {
    let differing = [
        ("book", "translator", [json!([{ "family": "Lind" }]), json!([{ "family": "Roy" }])]),
        ("book", "publisher", [json!("Heron Press"), json!("Marsh House")]),
        ("speech", "event-title", [json!("Tides Forum"), json!("Eel Symposium")]),
        ("dataset", "URL", [json!("https://fen.example/1"), json!("https://fen.example/2")]),
        ("", "type", [json!("dataset"), json!("software")]),
    ];
    for (csl_type, field, values) in differing {
        let [a, b] =
            values.map(|value| json!({ "type": csl_type, "container-title": null, field: value }));
        check(a, b, Perhaps);
    }
    let from = |publisher: &str| json!({ "type": "book", "publisher": publisher });
    check(from("Heron"), from("Ely: Heron Press"), Same);
}

#[test]
fn a_doi_that_covers_many_works_makes_none_of_them_certain() {
    let summary =
        |title: &str| json!({ "title": title, "DOI": "10.5555/supplement", "page": "S12" });
    check(summary("Glass eels at night"), summary("Otters in the fens"), Perhaps);
    let opening = |family: &str| json!({ "type": "chapter", "title": "Introduction", "DOI": "10.5555/book", "author": [{ "family": family }] });
    check(opening("Lind"), opening("Roy"), Perhaps);
    let essay = json!({ "type": "chapter", "DOI": "10.5555/book", "page": "1-20" });
    check(essay, json!({ "type": "book", "DOI": "10.5555/book" }), Perhaps);
}
