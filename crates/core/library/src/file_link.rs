//! Addresses of stored files.
//!
//! A note links to them as `sidenote://…`, which holds in any browser and under any extension id.

use sidenote_model::Id;
use sidenote_model::address::parse;
use sidenote_model::escape::encode;
use sidenote_model::file::PdfPlace;

pub const READER: &str = "reader.html";
const PDF: &str = "sidenote://pdf/";
const IMAGE: &str = "sidenote://image/";
/// This much of a hash tells a library's files apart, and keeps a link short.
pub(crate) const SHORT_HASH: usize = 16;

/// What a tab with the reader's own address shows.
#[derive(Debug, PartialEq)]
pub enum Shown {
    /// `source` matters where several sources have the one file.
    Stored {
        hash: String,
        source: Option<Id>,
    },
    Web(String),
}

pub fn short_hash(hash: &str) -> &str {
    hash.get(..SHORT_HASH).unwrap_or(hash)
}

/// The reader's address within the extension.
pub fn reader(hash: &str, source: &str) -> String {
    format!("{READER}?file={}&source={}", encode(short_hash(hash)), encode(source))
}

pub fn reader_for_web(url: &str) -> String {
    format!("{READER}?url={}", encode(url))
}

pub fn shown_by(url: &str) -> Option<Shown> {
    let url = Some(url).filter(|url| url.contains(READER)).and_then(parse)?;
    if !url.scheme().ends_with("-extension") || url.path() != format!("/{READER}") {
        return None;
    }
    let parameter = |name| url.query_pairs().find(|(key, _)| key == name).map(|it| it.1.into());
    let stored = parameter("file").map(|hash| Shown::Stored { hash, source: parameter("source") });
    stored.or_else(|| parameter("url").map(Shown::Web))
}

/// For a note: opens the reader at the start of the passage.
pub fn passage(place: &PdfPlace) -> String {
    let area = place.areas.first().copied().unwrap_or_default();
    let corners = area.rect.map(|number| format!("{number:.0}")).join(",");
    format!("{PDF}{}?page={}&at={corners}", short_hash(&place.file), area.page.saturating_add(1))
}

/// The reader's address for a link from [`passage`].
pub fn reader_for_passage(link: &str) -> Option<String> {
    Some(format!("{READER}?file={}", link.strip_prefix(PDF)?.replacen('?', "&", 1)))
}

pub fn image(hash: &str) -> String {
    format!("{IMAGE}{}", short_hash(hash))
}

/// The start of the hash in a link from [`image`].
pub fn image_in(link: &str) -> Option<&str> {
    let hash = link.strip_prefix(IMAGE)?.get(..SHORT_HASH)?;
    hash.bytes().all(|byte| byte.is_ascii_hexdigit()).then_some(hash)
}

pub fn images_in(text: &str) -> impl Iterator<Item = &str> {
    text.match_indices(IMAGE).filter_map(|(start, _)| image_in(&text[start..]))
}

pub fn is_stored_file(link: &str) -> bool {
    link.starts_with(PDF) || link.starts_with(IMAGE)
}
