//! `sidenote cite`: a CSL-JSON file as a bibliography.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use clap::ValueEnum;
use serde_json::Value;
use sidenote_csl::{Error, Output, Processor, StyleSource};
use sidenote_model::Item;
use sidenote_styles::block_on;

use crate::io;
use crate::styles::{BuiltIn, Pack};

#[derive(clap::Args)]
pub struct Arguments {
    /// A CSL-JSON file
    items: PathBuf,
    /// A style's id, such as apa, or the path of a .csl file
    #[arg(long)]
    style: String,
    /// A language tag, such as de-DE [default: the style's own]
    #[arg(long)]
    locale: Option<String>,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// The folder that scripts/styles wrote [default: dist/styles if it exists, or else the common
    /// styles that are built in]
    #[arg(long)]
    styles: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Text,
    Html,
    Markdown,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let mut items = items(&arguments.items)?;
    items.iter_mut().for_each(Item::join_subtitle);
    let style = &arguments.style;
    let processor = match arguments.styles.clone().map(Pack).or_else(Pack::find) {
        Some(pack) => load_processor(&pack, arguments)?,
        None => load_built_in_processor(arguments)?,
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

fn load_processor(source: &impl StyleSource, arguments: &Arguments) -> Result<Processor> {
    let (style, locale) = (&arguments.style, arguments.locale.as_deref());
    let is_path = style.ends_with(".csl") || style.contains(std::path::is_separator);
    if !is_path {
        return Ok(block_on(Processor::bundled(source, style, locale))?);
    }
    let xml = String::from_utf8_lossy(&io::read(Path::new(style))?).into_owned();
    block_on(Processor::from_xml(source, &xml, locale)).with_context(|| style.clone())
}

fn load_built_in_processor(arguments: &Arguments) -> Result<Processor> {
    let loaded = load_processor(&BuiltIn::load(), arguments);
    if let Err(error) = &loaded
        && let Some(Error::Pack(sidenote_styles::Error::NoStyle(id))) = error.downcast_ref()
    {
        let advice = BuiltIn::advice(id);
        if *id == arguments.style {
            bail!(advice);
        }
        bail!("{} only points to another style, and {advice}", arguments.style);
    }
    loaded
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
