//! `sidenote extract`

use std::path::PathBuf;

use anyhow::{Result, ensure};
use sidenote_extract::{Content, Page};
use sidenote_formats::decode;

use crate::io;

#[derive(clap::Args)]
pub struct Arguments {
    /// The page's HTML
    file: PathBuf,
    /// The address it was saved from
    #[arg(long)]
    url: String,
    /// Print the article's text as Markdown instead
    #[arg(long, conflicts_with = "references")]
    markdown: bool,
    /// Print the page's reference list instead, one entry a line
    #[arg(long)]
    references: bool,
}

pub fn run(Arguments { file, url, markdown, references }: &Arguments) -> Result<()> {
    ensure!(url.contains("://"), "--url needs a whole address, such as https://example.org/page");
    let html = decode::html(&io::read(file)?, None);
    ensure!(html.contains('<') && !html.starts_with("%PDF"), "{} is not HTML", file.display());
    let page = Page::parse(&html, url);
    if *markdown {
        return io::print(&(page.into_markdown() + "\n"));
    }
    if *references {
        return io::print(
            &page.references().into_iter().map(|entry| entry.text + "\n").collect::<String>(),
        );
    }
    let mut items = match page.content() {
        Content::Work(source) => vec![source.item],
        Content::Listing { results, .. } => {
            results.into_iter().map(|result| result.source.item).collect()
        }
    };
    if items.is_empty() {
        eprintln!("warning: this is a search page, and no results were found on it");
    }
    for (number, item) in (1..).zip(&mut items) {
        item.set_text("id", &format!("item-{number}"));
    }
    io::print(&(serde_json::to_string_pretty(&items)? + "\n"))
}
