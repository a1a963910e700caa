//! Any style that is accepted can format works that need telling apart.

#![no_main]

use std::sync::LazyLock;

use serde_json::json;
use sidenote_csl::{Processor, Style};
use sidenote_fuzz::check_citations;
use sidenote_model::Item;

static ITEMS: LazyLock<[Item; 3]> = LazyLock::new(|| {
    ["Émile", "Élodie-Anne", "Émile"].map(|given| {
        let people = json!([{ "family": "van Łoon", "given": given }, { "family": "田中" }]);
        let item = json!({
            "type": "book", "title": "“Eels” <i>at</i> gates?", "author": people, "editor": people,
            "issued": { "date-parts": [[2020, 6, 2], [2021, 1]] }, "page": "101-8", "edition": 2,
        });
        serde_json::from_value(item).unwrap()
    })
});

libfuzzer_sys::fuzz_target!(|xml: &str| {
    if let Ok(style) = Style::parse(xml) {
        check_citations(&Processor::new(style, "en-US", &[]).unwrap(), &*ITEMS, "12-15");
    }
});
