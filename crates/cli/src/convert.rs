//! `sidenote convert`

use std::path::PathBuf;

use anyhow::{Context, Result};
use sidenote_formats::Format;

use crate::io;

#[derive(clap::Args)]
pub struct Arguments {
    /// BibTeX, BibLaTeX, RIS, CSL-JSON, NBIB, EndNote, CSV or a backup; `-` for standard input
    file: PathBuf,
    /// The format to print
    #[arg(long)]
    to: Target,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Target {
    CslJson,
    Bibtex,
    Biblatex,
    Ris,
    Csv,
}

pub fn run(Arguments { file, to }: &Arguments) -> Result<()> {
    let import =
        sidenote_formats::read(&io::read(file)?).with_context(|| file.display().to_string())?;
    for warning in &import.warnings {
        eprintln!("warning: {}:{}: {}", file.display(), warning.line, warning.message);
    }
    let format = match to {
        Target::CslJson => Format::CslJson,
        Target::Bibtex => Format::BibTex,
        Target::Biblatex => Format::BibLaTex,
        Target::Ris => Format::Ris,
        Target::Csv => Format::Csv,
    };
    let sources: Vec<_> = import.entries.into_iter().map(|entry| entry.source).collect();
    let subtitled = sources.iter().filter(|source| source.item.text("subtitle").is_some()).count();
    if format == Format::CslJson && subtitled > 0 {
        eprintln!(
            "warning: {subtitled} of the entries keep a \"subtitle\" field, which Sidenote cites but Pandoc does not"
        );
    }
    io::print(&sidenote_formats::write(&sources, format))
}
