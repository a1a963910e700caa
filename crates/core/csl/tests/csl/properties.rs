//! No item can make the processor panic or let markup through.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use serde_json::{Value, json};
use sidenote_model::Item;
use sidenote_model::citation::{Cite, CiteMode, Cluster};

use crate::support::bundled;

/// Made of what the parsers of markup, names, numbers and dates look for.
fn text() -> impl Strategy<Value = String> {
    const PARTS: [&str; 32] = [
        "<i>",
        "</i>",
        "<sup>",
        "</span>",
        "<span class=\"nocase\">",
        "<img>",
        "\"",
        "'",
        "“",
        "”",
        "‘",
        "’",
        " ",
        ", ",
        ".",
        "-",
        "–",
        "\\",
        "&",
        "?",
        ":",
        "van ",
        "É",
        "ß",
        "王",
        "e\u{301}",
        "p. ",
        "iv",
        "0",
        "12",
        "99999999999",
        "June",
    ];
    prop::collection::vec(prop::sample::select(&PARTS[..]), 0..7).prop_map(|parts| parts.concat())
}

fn value() -> impl Strategy<Value = Value> {
    let number = || prop_oneof![-2..40i64, any::<i64>()];
    prop_oneof![
        4 => text().prop_map(Value::from),
        2 => prop::collection::vec((text(), text()), 0..4).prop_map(|names| {
            names.into_iter().map(|(family, given)| json!({ "family": family, "given": given })).collect()
        }),
        2 => prop::collection::vec(prop::collection::vec(number(), 0..4), 0..3).prop_map(|parts| json!({ "date-parts": parts })),
        1 => number().prop_map(Value::from),
    ]
}

fn item() -> impl Strategy<Value = Item> {
    const FIELDS: [&str; 11] = [
        "title",
        "author",
        "editor",
        "issued",
        "accessed",
        "page",
        "volume",
        "edition",
        "container-title",
        "URL",
        "note",
    ];
    let kinds =
        prop::sample::select(&["book", "article-journal", "webpage", "chapter", "unheard-of"][..]);
    (kinds, prop::collection::vec(value(), FIELDS.len())).prop_map(|(kind, values)| {
        let mut item = Item::new(kind);
        item.0.extend(FIELDS.map(String::from).into_iter().zip(values));
        item
    })
}

#[test]
fn any_items_give_balanced_and_escaped_html() {
    let processors = ["apa", "chicago-notes-bibliography", "nature"].map(bundled);
    let config = Config {
        cases: 200,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    };
    let input = (prop::collection::vec(item(), 2), text(), text());
    let outcome = TestRunner::new(config).run(&input, |(items, locator, affix)| {
        let cite = Cite { locator, prefix: affix.clone(), suffix: affix, ..Cite::of(0) };
        let narrative = Cite { mode: CiteMode::Narrative, ..Cite::of(1) };
        let clusters = [Cluster::of(vec![narrative, cite.clone()]), Cluster::of(vec![cite])];
        for processor in &processors {
            let document = processor.document(&items, &clusters).unwrap();
            let entries = document.bibliography.entries.into_iter().map(|entry| entry.output);
            for output in document.citations.iter().map(|citation| citation.inline()).chain(entries)
            {
                let html = output.html();
                prop_assert!(
                    !html.contains("<img")
                        && !output.markdown().replace("\\<", "").contains("<img")
                );
                prop_assert_eq!(
                    html.matches('<').count(),
                    2 * html.matches("</").count(),
                    "{}",
                    html
                );
            }
        }
        Ok(())
    });
    outcome.unwrap();
}
