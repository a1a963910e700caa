//! The text of sources' PDFs, which is indexed as a part of each source.

use std::collections::BTreeMap;

use sidenote_browser::Result;
use sidenote_browser::store::{self, content};
use sidenote_library::page_number::printed_pages;
use sidenote_library::{file_link, lookup};
use sidenote_messages::search::PageHit;
use sidenote_model::escape::encode;
use sidenote_model::file::Attachment;
use sidenote_model::{Entity, Id, Record, Source};
use sidenote_search::{best_page, snippet};

pub type Files = BTreeMap<Id, Vec<Attachment>>;

pub async fn files_of<'a>(sources: impl Iterator<Item = &'a str>) -> Result<Files> {
    let mut files = Files::new();
    if content::is_empty().await? {
        return Ok(files);
    }
    let keys: Vec<_> = sources.map(|id| lookup::of_source(Attachment::KIND, id)).collect();
    let mut library = store::look_up().await?;
    library.prefetch_lookups(keys.clone()).await?;
    for key in keys {
        for file in library.find::<Attachment>(&key).await?.into_iter().filter(Record::is_live) {
            files.entry(file.data.source.clone()).or_default().push(file.data);
        }
    }
    Ok(files)
}

pub async fn text_of(files: &[Attachment]) -> String {
    let mut pages = Vec::new();
    for file in files {
        // A text that cannot be read costs only its place in search.
        pages.extend(content::text(&file.hash).await.unwrap_or_default());
    }
    pages.join("\n")
}

/// The snippet and the link for the page that best matches what was typed.
pub async fn hit(
    files: &[Attachment],
    source: &Source,
    typed: &str,
) -> Option<(Vec<(String, bool)>, PageHit)> {
    for file in files {
        let pages = content::text(&file.hash).await.unwrap_or_default();
        let Some(page) = best_page(&pages, typed) else { continue };
        let snippet = snippet(&pages[page], typed);
        let found = snippet.iter().find(|(_, is_match)| *is_match).map_or("", |(words, _)| words);
        let reader = file_link::reader(&file.hash, &file.source);
        let address = format!("{reader}&page={}&find={}", page + 1, encode(found));
        let printed =
            printed_pages(file, &source.item).into_iter().nth(page).filter(|it| !it.is_empty());
        let label = printed.map_or(format!("PDF page {}", page + 1), |label| format!("p. {label}"));
        return Some((snippet, PageHit { address, label }));
    }
    None
}
