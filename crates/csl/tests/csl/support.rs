use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use sidenote_csl::Processor;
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
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

pub fn corpus() -> PathBuf {
    repository().join("../shared/corpus")
}

#[allow(dead_code)]
pub fn bundled(id: &str) -> Processor {
    block_on(Processor::bundled(&Pack, id, None)).unwrap_or_else(|error| panic!("{id}: {error}"))
}
