//! `sidenote convert`

use std::path::PathBuf;

use anyhow::Result;
use sidenote_formats::bibtex::{self, Dialect};
use sidenote_model::{Item, Source};

use crate::io;

#[derive(clap::Args)]
pub struct Arguments {
    /// A CSL-JSON file
    file: PathBuf,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let items: Vec<Item> = serde_json::from_slice(&io::read(&arguments.file)?)?;
    let sources: Vec<_> =
        items.into_iter().map(|item| Source { item, ..Source::default() }).collect();
    io::print(&bibtex::write(&sources, Dialect::BibTex))
}
