//! A source in the syntax of a markup language.

use std::slice::from_ref;

use sidenote_browser::{Error, Result};
use sidenote_csl::Output;
use sidenote_messages::cite::{FormatAs, TextForm};
use sidenote_model::Source;
use sidenote_model::citation::{Cite, Cluster, Span};

use super::{entry, load};

pub async fn format(FormatAs { source, form, style }: FormatAs) -> Result<String> {
    let title = source.item.plain_title();
    Ok(match form {
        TextForm::BibTex => entry::as_bibtex(from_ref(&source)).text,
        TextForm::LatexCite => latex_cite([&source], ""),
        TextForm::PandocCite => format!("[@{}]", key(&source)),
        TextForm::Markdown => entry::whole(&load::style(style).await?, &source)?.markdown(),
        TextForm::MarkdownLink => {
            let title = Output::from_spans(&[Span { text: title, ..Span::default() }]).markdown();
            format!("[{title}]({})", address(&source)?)
        }
        TextForm::RstLink => {
            let title = title.replace('\\', "\\\\").replace('`', "\\`").replace('<', "\\<");
            format!("`{title} <{}>`__", address(&source)?)
        }
        TextForm::LatexFootnote => {
            let style = load::style(style).await?;
            let note = match style.processor.as_ref() {
                None => return Ok(format!("\\footnote{{{}}}", latex_cite([&source], ""))),
                Some(processor) if processor.style().is_note => {
                    let cluster = Cluster::of(vec![Cite::of(0)]);
                    processor
                        .document(&[entry::item(&source)], &[cluster])?
                        .citations
                        .remove(0)
                        .body
                }
                Some(processor) => {
                    entry::generate(processor, &source).edited(&source, &style.id).body
                }
            };
            format!("\\footnote{{{}}}", note.spans().iter().map(latex_span).collect::<String>())
        }
    })
}

pub fn latex_cite<'a>(sources: impl IntoIterator<Item = &'a Source>, locator: &str) -> String {
    let keys = sources.into_iter().map(key).collect::<Vec<_>>().join(",");
    let locator = if locator.is_empty() { String::new() } else { format!("[{}]", latex(locator)) };
    format!("\\cite{locator}{{{keys}}}")
}

/// The key in its BibTeX entry, which a source that is not saved yet has too.
fn key(source: &Source) -> String {
    let entry = entry::as_bibtex(from_ref(source)).text;
    entry.split(['{', ',']).nth(1).unwrap_or_default().into()
}

/// With the characters that would end a link early encoded.
fn address(source: &Source) -> Result<String> {
    let doi = source
        .item
        .text("DOI")
        .map(|doi| format!("https://doi.org/{}", doi.replace('#', "%23").replace('?', "%3F")));
    let url = source
        .item
        .text("URL")
        .filter(|url| url.starts_with("https://") || url.starts_with("http://"));
    let address = doi
        .or(url)
        .ok_or_else(|| Error::new("This source has no DOI or web address to link to."))?;
    let encode = |c: char| match c {
        '(' | ')' | '<' | '>' | '`' | '\\' | '\0'..=' ' => format!("%{:02X}", c as u32),
        _ => c.into(),
    };
    Ok(address.chars().map(encode).collect())
}

fn latex_span(span: &Span) -> String {
    let commands = [
        (span.italic, "textit"),
        (span.bold, "textbf"),
        (span.small_caps, "textsc"),
        (span.underline, "underline"),
        (span.superscript, "textsuperscript"),
        (span.subscript, "textsubscript"),
    ];
    let commands = commands.iter().filter(|(is_on, _)| *is_on);
    commands.fold(latex(&span.text), |text, (_, command)| format!("\\{command}{{{text}}}"))
}

fn latex(text: &str) -> String {
    let escape = |c: char| match c {
        '&' | '%' | '$' | '#' | '_' | '{' | '}' => format!("\\{c}"),
        '~' => "\\textasciitilde{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '\\' => "\\textbackslash{}".into(),
        '<' => "\\textless{}".into(),
        '>' => "\\textgreater{}".into(),
        _ => c.into(),
    };
    text.chars().map(escape).collect()
}
