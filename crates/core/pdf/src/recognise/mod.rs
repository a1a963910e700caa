//! Decides the title, authors and identifiers from the first pages and the metadata.

mod arxiv;
mod byline;
mod cover;
mod doi;
mod doi_text;
mod furniture;
mod names;
mod title;
mod words;

use sidenote_model::exchange::PdfClues;
use sidenote_model::{Date, Item, Name, identifier};

use crate::file::Metadata;
use crate::text::Page;

const OPENING_CHARACTERS: usize = 3000;

/// What the head of the work says.
#[derive(Default)]
struct Heading {
    title: Option<String>,
    authors: Vec<Name>,
    /// The index of the page that it is on.
    page: usize,
}

/// `last` reads the last page, and is called only if the first pages have no DOI.
pub fn clues(metadata: &Metadata, pages: &[Page], last: impl Fn() -> Option<Page>) -> PdfClues {
    let heading = heading(metadata, pages);
    let doi = doi::own(metadata, pages, &heading).or_else(|| doi::at_end(&last()?, &heading));
    let arxiv = arxiv::own(metadata, pages).or_else(|| identifier::arxiv(doi.as_ref()?));
    let doi = doi.filter(|doi| identifier::arxiv(doi).is_none());
    let mut item = Item::new("document");
    item.set_text("title", heading.title.as_deref().unwrap_or_default());
    item.set_names("author", &heading.authors);
    if let Some(source) = pages.first().and_then(cover::jstor_source) {
        item.set_text("type", "article-journal");
        item.set_text("container-title", &source.journal);
        item.set_date("issued", source.year.map(|year| Date::new(year, None, None)));
    }
    if let Some(doi) = &doi {
        describe_published(&mut item, doi, metadata, &pages[0]);
    } else if let Some(id) = &arxiv {
        item = sidenote_services::arxiv::identified(item, id);
        item.set_date("issued", arxiv::year(id).map(|year| Date::new(year, None, None)));
    }
    let byline = heading.authors.iter().map(Name::full).collect::<Vec<_>>().join("; ");
    let author = Some(byline).filter(|byline| !byline.is_empty()).or(metadata.author.clone());
    PdfClues { doi, arxiv, title: heading.title, author, opening: opening(pages), item }
}

fn heading(metadata: &Metadata, pages: &[Page]) -> Heading {
    if let Some(heading) = pages.first().and_then(cover::labelled_heading) {
        return heading;
    }
    let mut best = Heading::default();
    for (index, page) in pages.iter().enumerate() {
        let Some(found) = title::find(page, metadata) else { continue };
        let title = Some(found.text.clone());
        if cover::is_researchgate(page) {
            // It lists some of the authors, in an order of its own.
            best = Heading { title, authors: Vec::new(), page: index };
            continue;
        }
        let authors = byline::authors(page, &found, metadata);
        let is_same = best.title.as_deref().map(words::key) == Some(words::key(&found.text));
        let is_convincing = !authors.is_empty() && found.size() > 1.15 * page.body_size;
        if index == 0 || is_same || is_convincing || best.title.is_none() && found.is_embedded {
            best = Heading { title, authors, page: index };
        }
        if !best.authors.is_empty() || !cover::is_possible(page) {
            break;
        }
    }
    best
}

fn describe_published(item: &mut Item, doi: &str, metadata: &Metadata, first: &Page) {
    item.set_text("DOI", doi);
    let text = first.text();
    let is_proceedings = text.contains("ACM ISBN") && text.contains("ACM Reference");
    let kind = if is_proceedings {
        "paper-conference"
    } else if text.contains("Rxiv preprint doi") {
        "article"
    } else if doi.starts_with("10.1007/978") {
        if doi.contains('_') { "chapter" } else { "book" }
    } else {
        "article-journal"
    };
    item.set_text("type", kind);
    // A publisher that declares the DOI can be trusted with the rest.
    if metadata.doi.as_ref().is_some_and(|declared| declared.eq_ignore_ascii_case(doi)) {
        if let Some(journal) = &metadata.journal {
            item.set_text("container-title", journal);
        }
        item.set_date("issued", metadata.published.or(item.date("issued")));
    }
}

/// It stops at the references, which are about other works.
fn opening(pages: &[Page]) -> String {
    let lines = pages.iter().flat_map(|page| &page.lines).map(|line| line.text.as_str());
    let own: Vec<&str> = lines.take_while(|line| !furniture::is_references_heading(line)).collect();
    own.join(" ").chars().take(OPENING_CHARACTERS).collect()
}
