//! Copying a citation for the editor that the user is writing in.

use sidenote_browser::chrome::clipboard;
use sidenote_browser::{Error, Result, call, copied, store};
use sidenote_messages::cite::{FormatAs, FormatDocument, FormatEntry, Formatted, TextForm};
use sidenote_messages::reader::{CiteForm, CopyCitation};
use sidenote_model::Source;
use sidenote_model::citation::{Cite, Cluster};

pub async fn copy(CopyCitation { source, form }: CopyCitation) -> Result<()> {
    let source = store::get::<Source>(&source).await?;
    let source = source.ok_or_else(|| Error::new("This source has been deleted."))?.data;
    let (name, formatted) = match form {
        CiteForm::Reference => ("Citation", call(FormatEntry { source, style: None }).await?),
        CiteForm::InText => ("In-text citation", in_text(source).await?),
        CiteForm::LatexCite => ("LaTeX citation", plain(source, TextForm::LatexCite).await?),
        CiteForm::BibTex => ("BibTeX", plain(source, TextForm::BibTex).await?),
    };
    clipboard::copy(&formatted.text, Some(&formatted.html)).await?;
    copied::keep(name, formatted).await
}

async fn in_text(source: Source) -> Result<Formatted> {
    let clusters = vec![Cluster { cites: vec![Cite::default()], ..Cluster::default() }];
    let mut document =
        call(FormatDocument { sources: vec![source], clusters, style: None }).await?;
    let none = || Error::new("The default style has no in-text citations.");
    let citation = document.citations.pop().ok_or_else(none)?;
    Ok(citation.note.unwrap_or(citation.in_text).into())
}

async fn plain(source: Source, form: TextForm) -> Result<Formatted> {
    let text = call(FormatAs { source, form, style: None }).await?;
    Ok(Formatted { text, html: String::new() })
}
