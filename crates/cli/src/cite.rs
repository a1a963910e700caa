//! `sidenote cite`: a CSL-JSON file as a bibliography.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::ValueEnum;
use serde_json::Value;
use sidenote_csl::{Output, Processor};
use sidenote_model::Item;
use sidenote_styles::{Files, STYLE_INDEX, block_on};

use crate::io;

#[derive(clap::Args)]
pub struct Arguments {
    /// A CSL-JSON file
    items: PathBuf,
    /// A bundled style's id, such as apa, or the path of a .csl file
    #[arg(long)]
    style: String,
    /// A language tag, such as de-DE [default: the style's own]
    #[arg(long)]
    locale: Option<String>,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// The folder that scripts/styles wrote [default: dist/styles]
    #[arg(long)]
    styles: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Text,
    Html,
    Markdown,
}

struct Folder(PathBuf);

pub fn run(arguments: &Arguments) -> Result<()> {
    let mut items = items(&arguments.items)?;
    items.iter_mut().for_each(Item::join_subtitle);
    let folder = Folder(arguments.styles.clone().unwrap_or_else(built_styles));
    let (style, locale) = (&arguments.style, arguments.locale.as_deref());
    let processor = if style.ends_with(".csl") || style.contains(std::path::is_separator) {
        let xml = String::from_utf8_lossy(&io::read(Path::new(style))?).into_owned();
        block_on(Processor::from_xml(&folder, &xml, locale)).with_context(|| style.clone())?
    } else {
        block_on(Processor::bundled(&folder, style, locale))?
    };
    if !processor.style().has_bibliography() {
        eprintln!("warning: {style} has no bibliography, so these are its citations");
    }
    let entries = processor.bibliography(&items).entries;
    if entries.len() < items.len() {
        eprintln!(
            "warning: {style} lists nothing for {} of the items",
            items.len() - entries.len()
        );
    }
    let write = match arguments.format {
        Format::Text => Output::text,
        Format::Html => Output::html,
        Format::Markdown => Output::markdown,
    };
    let line = |entry: &sidenote_csl::Entry| {
        write(&entry.output).replace('\n', " ").trim().to_owned() + "\n"
    };
    io::print(&entries.iter().map(line).collect::<String>())
}

fn items(path: &Path) -> Result<Vec<Item>> {
    let bytes = io::read(path)?;
    let json = serde_json::from_slice(bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes));
    let values = match json.with_context(|| format!("{} is not CSL-JSON", path.display()))? {
        Value::Array(values) => values,
        single => vec![single],
    };
    let item = |(value, number)| match value {
        Value::Object(fields) => Some(Item(fields)),
        _ => {
            eprintln!("warning: item {number} is not a JSON object, and was left out");
            None
        }
    };
    Ok(values.into_iter().zip(1..).filter_map(item).collect())
}

/// `dist/styles` here, or in the repository whose `target` holds this program.
fn built_styles() -> PathBuf {
    let program = std::env::current_exe().unwrap_or_default();
    let roots = [Path::new("")].into_iter().chain(program.ancestors());
    let mut folders = roots.map(|root| root.join("dist/styles"));
    folders
        .find(|folder| folder.join(STYLE_INDEX).is_file())
        .unwrap_or_else(|| "dist/styles".into())
}

impl Files for Folder {
    async fn read(&self, name: &str) -> Result<Vec<u8>, String> {
        std::fs::read(self.0.join(name)).map_err(|error| {
            format!(
                "cannot read the styles in {} ({error}); run scripts/build, or pass --styles",
                self.0.display()
            )
        })
    }
}
