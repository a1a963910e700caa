use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use serde_json::{Value, json};
use sidenote_csl::{Output, Processor};
use sidenote_model::Item;
use sidenote_styles::{Files, block_on};

/// The styles that ship, packed on first use.
pub struct Pack;

static FOLDER: LazyLock<PathBuf> = LazyLock::new(|| {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("styles");
    let packed = Command::new(repository().join("scripts/styles")).arg(&folder).status().unwrap();
    assert!(packed.success(), "scripts/styles failed");
    folder
});

impl Files for Pack {
    async fn read(&self, name: &str) -> Result<Vec<u8>, String> {
        std::fs::read(FOLDER.join(name)).map_err(|error| error.to_string())
    }
}

pub fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../..")
}

pub fn corpus() -> PathBuf {
    repository().join("../shared/corpus")
}

pub fn bundled(id: &str) -> Processor {
    block_on(Processor::bundled(&Pack, id, None)).unwrap_or_else(|error| panic!("{id}: {error}"))
}

pub fn item(json: Value) -> Item {
    serde_json::from_value(json).unwrap()
}

/// A journal article by Okoro, with these fields added or replaced.
pub fn article(title: &str, year: i32, more: Value) -> Item {
    let mut article = item(json!({
        "type": "article-journal",
        "title": title,
        "author": [{ "family": "Okoro", "given": "Bisi" }],
        "issued": { "date-parts": [[year]] },
        "container-title": "Fen Letters",
    }));
    article.0.extend(item(more).0);
    article
}

pub fn entry(processor: &Processor, item: Item) -> Output {
    processor.bibliography(&[item]).entries.remove(0).output
}
