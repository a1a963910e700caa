//! Which work a PDF is: by an identifier in its address or its text, then by its title.

use sidenote_browser::blob::{Blob, Examination};
use sidenote_browser::{Result, clock, http};
use sidenote_library::address::{page_key, without_secrets};
use sidenote_library::recapture::add_address;
use sidenote_model::exchange::PdfClues;
use sidenote_model::{Item, Source, identifier};
use sidenote_services::{arxiv, crossref, doi};

#[derive(Clone, Copy, PartialEq)]
pub enum Certainty {
    /// A registry's record.
    Registered,
    /// What the file says of itself.
    Read,
    /// The file's name stands in for a title.
    Unrecognised,
}

/// What the address and the file say, before any service is asked.
pub struct Evidence {
    clues: PdfClues,
    name: String,
    url: Option<String>,
}

impl Evidence {
    /// A file that could not be fetched or read still has its name and its address.
    pub async fn gather(bytes: Option<&Blob>, name: &str, url: Option<&str>) -> Self {
        let mut clues = PdfClues::default();
        if let Some(bytes) = bytes {
            let read = bytes.examine::<Result<PdfClues>>(Examination::Clues).await;
            clues = read.flatten().unwrap_or_default();
        }
        let url = url.filter(|url| page_key(url).is_some()).map(without_secrets);
        Self { clues, name: name.into(), url }
    }

    pub fn guess(&self) -> (Source, Certainty) {
        let mut item = self.clues.item.clone();
        let has_title = item.text("title").is_some();
        if !has_title {
            item.set_text("title", self.name.strip_suffix(".pdf").unwrap_or(&self.name));
        }
        match self.identifiers_in_address() {
            _ if item.text("DOI").is_some() => {}
            (Some(id), _) => item = arxiv::identified(item, &id),
            (_, Some(doi)) => item.set_text("DOI", &doi),
            _ => {}
        }
        if item.text("type").is_none() {
            item.set_text(
                "type",
                if item.text("DOI").is_some() { "article-journal" } else { "document" },
            );
        }
        (self.source(item), if has_title { Certainty::Read } else { Certainty::Unrecognised })
    }

    pub async fn look_up(&self) -> (Source, Certainty) {
        let (named, inside) = (self.identifiers_in_address(), &self.clues);
        let mut found = by_identifier(&named).await;
        // A publisher's DOI names the version of record.
        let printed = (inside.arxiv.clone().filter(|_| inside.doi.is_none()), inside.doi.clone());
        if found.is_none() && printed != named {
            found = by_identifier(&printed).await;
        }
        if let Some(title) = inside.title.as_ref().filter(|_| found.is_none()) {
            let context =
                format!("{} {}", inside.author.as_deref().unwrap_or_default(), inside.opening);
            found = crossref::by_title(&http::client(), title, &context).await.ok().flatten();
        }
        found.map_or_else(|| self.guess(), |item| (self.source(item), Certainty::Registered))
    }

    /// An arXiv id, and a DOI.
    fn identifiers_in_address(&self) -> (Option<String>, Option<String>) {
        let url = self.url.as_deref().filter(|url| !url.starts_with("file:")).unwrap_or_default();
        (identifier::arxiv(url), identifier::doi_in_url(url))
    }

    fn source(&self, item: Item) -> Source {
        let mut source = Source { item, ..Source::default() };
        let Some(url) = &self.url else { return source };
        // A path on this computer does not belong in a citation.
        if !url.starts_with("file:") {
            source.item.set_text("URL", &source.item.text("URL").unwrap_or(url.clone()));
            source.item.set_date("accessed", Some(clock::today()));
            source.pdf_url = Some(url.clone());
        }
        add_address(&mut source, url);
        source
    }
}

async fn by_identifier(identifiers: &(Option<String>, Option<String>)) -> Option<Item> {
    match identifiers {
        (Some(id), _) => arxiv::look_up(&http::client(), &[id]).await.pop()?.ok(),
        (_, doi) => doi::look_up(&http::client(), doi.as_ref()?).await.ok(),
    }
}
