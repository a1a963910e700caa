//! An item in the bundled styles. Each line of the input is one field.

#![no_main]

use std::path::Path;
use std::sync::LazyLock;

use serde_json::json;
use sidenote_csl::{Processor, sentence_case};
use sidenote_fuzz::check_citations;
use sidenote_model::Item;
use sidenote_styles::{Files, block_on};

/// The folder that `scripts/fuzz` packs the styles into.
struct Pack;

impl Files for Pack {
    async fn read(&self, name: &str) -> Result<Vec<u8>, String> {
        let folder = std::env::var("SIDENOTE_STYLES").map_err(|error| error.to_string())?;
        std::fs::read(Path::new(&folder).join(name)).map_err(|error| error.to_string())
    }
}

static PROCESSORS: LazyLock<[Processor; 3]> = LazyLock::new(|| {
    ["apa", "chicago-notes-bibliography", "ieee"]
        .map(|id| block_on(Processor::bundled(&Pack, id, None)).unwrap())
});

libfuzzer_sys::fuzz_target!(|input: &str| {
    let mut lines = input.split('\n').cycle();
    let mut next = || lines.next().unwrap_or_default();
    let typed = next();
    let item = json!({
        "type": if typed.len().is_multiple_of(2) { "article-journal" } else { "chapter" },
        "title": next(), "author": [{ "family": next(), "given": next() }], "issued": next(),
        "page": next(), "volume": next(), "edition": next(), "language": next(), "note": input,
    });
    let item: Item = serde_json::from_value(item).unwrap();
    check_citations(&PROCESSORS[input.len() % PROCESSORS.len()], &[item], typed);
    assert!(sentence_case(typed).is_none_or(|changed| !changed.is_empty()));
});
