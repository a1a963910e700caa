//! Reads a web page: the work it is or the works it lists, its text, and its references.

mod address;
mod byline;
mod dom;
mod kind;
mod listing;
mod markdown;
mod page;
mod prune;
mod readable;
mod references;
mod sites;
mod tags;
mod title;
mod visible;
mod work;

pub use markdown::markdown_from_html;
pub use page::Page;
use sidenote_model::{Listed, Source};

#[derive(Debug)]
pub enum Content {
    Work(Source),
    /// A search page has no `page`, as it is never a source. A list of publications has.
    Listing {
        results: Vec<Listed>,
        page: Option<Source>,
    },
}

impl Page<'_> {
    pub fn content(&self) -> Content {
        let source = work::read(self);
        // Some searches go straight to the only hit, and keep their address.
        if self.has_scholarly_tags() && !self.is_search_path() {
            return Content::Work(source);
        }
        if let Some(results) = listing::on_known_site(self) {
            return Content::Listing { results, page: None };
        }
        if self.is_search() {
            return Content::Listing { results: listing::by_doi(self), page: None };
        }
        let is_plain_page = source.item.csl_type() == "webpage";
        match is_plain_page.then(|| listing::by_doi(self)) {
            Some(results) if results.len() > 2 => Content::Listing { results, page: Some(source) },
            _ => Content::Work(source),
        }
    }
}
