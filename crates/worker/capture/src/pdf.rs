//! Which work a PDF is: by its address, then by an identifier inside it, then by its title.

use sidenote_browser::{call, clock, http, log_error};
use sidenote_library::address::without_secrets;
use sidenote_library::recapture::add_address;
use sidenote_messages::capture::ReadPdf;
use sidenote_model::exchange::PdfClues;
use sidenote_model::{Item, Name, Source, identifier};
use sidenote_services::{arxiv, crossref, doi};

pub enum Identity {
    Found(Source),
    Guessed(Source),
}

/// What the address and the file say, without asking any service.
pub async fn read(url: &str) -> Source {
    guess(url, &with_file(url, in_address(url)).await)
}

pub async fn identify(url: &str) -> Identity {
    let named = in_address(url);
    if let Some(item) = by_identifier(&named).await {
        return Identity::Found(at(url, item));
    }
    let clues = with_file(url, PdfClues::default()).await;
    let is_tried = (&clues.doi, &clues.arxiv) == (&named.doi, &named.arxiv);
    let mut found = if is_tried { None } else { by_identifier(&clues).await };
    if let Some(title) = clues.title.as_ref().filter(|_| found.is_none()) {
        let context = format!("{} {}", clues.author.as_deref().unwrap_or_default(), clues.opening);
        found = crossref::by_title(&http::client(), title, &context).await.ok().flatten();
    }
    let clues =
        PdfClues { doi: clues.doi.or(named.doi), arxiv: named.arxiv.or(clues.arxiv), ..clues };
    found.map_or_else(
        || Identity::Guessed(guess(url, &clues)),
        |item| Identity::Found(at(url, item)),
    )
}

fn in_address(url: &str) -> PdfClues {
    PdfClues {
        arxiv: identifier::arxiv(url),
        doi: identifier::doi_in_url(url),
        ..PdfClues::default()
    }
}

async fn with_file(url: &str, named: PdfClues) -> PdfClues {
    let inside = log_error(call(ReadPdf { url: url.into() }).await).unwrap_or_default();
    PdfClues { arxiv: named.arxiv.or(inside.arxiv), doi: named.doi.or(inside.doi), ..inside }
}

async fn by_identifier(clues: &PdfClues) -> Option<Item> {
    match (&clues.arxiv, &clues.doi) {
        (Some(id), _) => arxiv::look_up(&http::client(), &[id]).await.pop()?.ok(),
        (_, doi) => doi::look_up(&http::client(), doi.as_ref()?).await.ok(),
    }
}

fn guess(url: &str, clues: &PdfClues) -> Source {
    let file =
        url.split(['?', '#']).next().and_then(|path| path.rsplit('/').next()).unwrap_or_default();
    let mut item = Item::new(if clues.doi.is_some() { "article-journal" } else { "document" });
    item.set_text("title", clues.title.as_ref().unwrap_or(&identifier::percent_decoded(file)));
    item.set_text("DOI", clues.doi.as_deref().unwrap_or_default());
    let byline = clues.author.as_deref().unwrap_or_default().replace(" and ", ";");
    let separator =
        if !byline.contains(';') && byline.split(',').all(|part| part.trim().contains(' ')) {
            ','
        } else {
            ';'
        };
    // One word is the login of whoever made the file.
    item.set_names(
        "author",
        &byline
            .split(separator)
            .filter(|name| name.trim().contains(' '))
            .filter_map(Name::parse)
            .collect::<Vec<_>>(),
    );
    at(url, clues.arxiv.iter().fold(item, |item, id| arxiv::identified(item, id)))
}

fn at(url: &str, mut item: Item) -> Source {
    let url = &without_secrets(url);
    item.set_text("URL", &item.text("URL").unwrap_or(url.into()));
    item.set_date("accessed", Some(clock::today()));
    let mut source = Source { item, pdf_url: Some(url.into()), ..Source::default() };
    add_address(&mut source, url);
    source
}
