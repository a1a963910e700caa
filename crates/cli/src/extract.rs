//! `sidenote extract`

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use sidenote_extract::{Content, Page};
use sidenote_formats::decode;
use sidenote_model::Item;

use crate::io;

#[derive(clap::Args)]
pub struct Arguments {
    /// A web page's HTML, or a PDF
    file: PathBuf,
    /// The address it was saved from; a PDF needs none
    #[arg(long)]
    url: Option<String>,
    /// Print the article's text as Markdown instead
    #[arg(long, conflicts_with = "references")]
    markdown: bool,
    /// Print the page's reference list instead, one entry a line
    #[arg(long)]
    references: bool,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let bytes = io::read_page_or_pdf(&arguments.file)?;
    let is_named_pdf =
        arguments.file.extension().is_some_and(|end| end.eq_ignore_ascii_case("pdf"));
    // A web page may quote a PDF's header.
    let is_page = arguments.url.is_some() && bytes.trim_ascii_start().starts_with(b"<");
    if !is_page && (is_named_pdf || sidenote_pdf::is_pdf(&bytes)) {
        extract_pdf(bytes, arguments)
    } else {
        extract_page(&bytes, arguments)
    }
}

fn extract_pdf(
    bytes: Vec<u8>,
    Arguments { file, url, markdown, references }: &Arguments,
) -> Result<()> {
    ensure!(!markdown && !references, "--markdown and --references work on web pages, not PDFs");
    let clues = sidenote_pdf::read_owned(bytes);
    let mut item = clues.with_context(|| format!("cannot read {}", file.display()))?.item;
    if item.text("title").is_none() {
        eprintln!("warning: no title was found in this PDF, so the file's name is used");
        item.set_text("title", &file.file_stem().unwrap_or_default().to_string_lossy());
    }
    if let Some(url) = url.as_ref().filter(|_| item.text("URL").is_none()) {
        item.set_text("URL", whole_address(url)?);
    }
    print_items(vec![item])
}

fn extract_page(
    bytes: &[u8],
    Arguments { file, url, markdown, references }: &Arguments,
) -> Result<()> {
    let html = decode::html(bytes, None);
    ensure!(html.contains('<'), "{} is not HTML or a PDF", file.display());
    let url = url.as_ref().with_context(|| {
        format!("{} is not a PDF. For a web page, give its address with --url", file.display())
    })?;
    let url = whole_address(url)?;
    let page = Page::parse(&html, url);
    if *markdown {
        return io::print(&(page.into_markdown() + "\n"));
    }
    if *references {
        return io::print(
            &page.references().into_iter().map(|entry| entry.text + "\n").collect::<String>(),
        );
    }
    let items = match page.content() {
        Content::Work(source) => vec![source.item],
        Content::Listing { results, .. } => {
            results.into_iter().map(|result| result.source.item).collect()
        }
    };
    if items.is_empty() {
        eprintln!("warning: this is a search page, and no results were found on it");
    }
    print_items(items)
}

fn whole_address(url: &str) -> Result<&str> {
    ensure!(url.contains("://"), "--url needs a whole address, such as https://example.org/page");
    Ok(url)
}

fn print_items(mut items: Vec<Item>) -> Result<()> {
    for (number, item) in (1..).zip(&mut items) {
        item.set_text("id", &format!("item-{number}"));
    }
    io::print(&(serde_json::to_string_pretty(&items)? + "\n"))
}
