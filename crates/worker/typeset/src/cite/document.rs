//! Many sources at once: a document's citations, and a list of works cited.

use sidenote_browser::Result;
use sidenote_csl::Output;
use sidenote_messages::cite::{
    Citation, Document, Entry, FormatDocument, FormatWorksCited, Formatted, Rich, WorksCited,
};
use sidenote_model::citation::{BibliographyLayout, Cluster, Span};
use sidenote_model::{Item, Source};

use super::entry::{self, Parts};
use super::{load, text_forms};

pub async fn format(
    FormatDocument { sources, clusters, style }: FormatDocument,
) -> Result<Document> {
    let style = load::style(style).await?;
    let Some(processor) = &style.processor else { return Ok(for_latex(&sources, &clusters)) };
    let document = processor.document(&items(&sources), &clusters)?;
    let is_note_style = processor.style().is_note;
    let citation = |citation: &sidenote_csl::Citation| match is_note_style {
        true => Citation {
            in_text: citation.author.as_ref().map(rich).unwrap_or_default(),
            note: Some(rich(&citation.body)),
        },
        false => Citation { in_text: rich(&citation.inline()), note: None },
    };
    let entry = |entry: &sidenote_csl::Entry| {
        let parts = Parts::of(&entry.output).edited(&sources[entry.item], &style.id);
        Entry { source: entry.item, label: parts.label.as_ref().map(rich), body: rich(&parts.body) }
    };
    Ok(Document {
        is_note_style,
        citations: document.citations.iter().map(citation).collect(),
        entries: document.bibliography.entries.iter().map(entry).collect(),
        layout: document.bibliography.layout,
    })
}

pub async fn works_cited(
    FormatWorksCited { sources, style }: FormatWorksCited,
) -> Result<WorksCited> {
    let style = load::style(style).await?;
    let Some(processor) = &style.processor else {
        let formatted = entry::as_bibtex(&sources);
        return Ok(WorksCited {
            markdown: format!("```bibtex\n{}\n```", formatted.text),
            formatted,
        });
    };
    let bibliography = processor.bibliography(&items(&sources));
    let paragraph_style = paragraph_style(bibliography.layout);
    let (mut text, mut html, mut markdown) = (Vec::new(), String::new(), Vec::new());
    for entry in &bibliography.entries {
        let entry = Parts::of(&entry.output).edited(&sources[entry.item], &style.id).whole();
        text.push(entry.text());
        markdown.push(entry.markdown());
        html += &format!("<p style=\"{paragraph_style}\">{}</p>\n", entry.inline_html());
    }
    Ok(WorksCited {
        formatted: Formatted { text: text.join("\n"), html },
        markdown: markdown.join("\n\n"),
    })
}

/// Word and Google Docs keep only what is written on each paragraph, and prefer points.
fn paragraph_style(layout: BibliographyLayout) -> String {
    let indent = match layout {
        BibliographyLayout { hanging_indent: true, .. } => 36,
        BibliographyLayout { second_field_align: true, .. } => 18,
        _ => 0,
    };
    let (after, line) =
        (u32::from(layout.entry_spacing) * 12, u32::from(layout.line_spacing.max(1)) * 100);
    format!(
        "margin-top:0;margin-bottom:{after}pt;margin-left:{indent}pt;text-indent:{}pt;line-height:{line}%",
        -indent
    )
}

fn items(sources: &[Source]) -> Vec<Item> {
    sources.iter().map(entry::item).collect()
}

fn rich(output: &Output) -> Rich {
    Rich {
        text: output.text(),
        html: output.inline_html(),
        markdown: output.markdown(),
        spans: output.spans(),
    }
}

/// With BibTeX as the style, a citation is the LaTeX command that makes one.
fn for_latex(sources: &[Source], clusters: &[Cluster]) -> Document {
    let plain = |text| rich(&Output::from_spans(&[Span { text, ..Span::default() }]));
    let citation = |cluster: &Cluster| {
        let cited = cluster.cites.iter().filter_map(|cite| sources.get(cite.item));
        let locator = cluster.cites.last().map_or("", |cite| &cite.locator);
        Citation { in_text: plain(text_forms::latex_cite(cited, locator)), note: None }
    };
    let entry = |(index, source)| Entry {
        source: index,
        label: None,
        body: plain(entry::as_bibtex(std::slice::from_ref(source)).text),
    };
    Document {
        citations: clusters.iter().map(citation).collect(),
        entries: sources.iter().enumerate().map(entry).collect(),
        ..Document::default()
    }
}
