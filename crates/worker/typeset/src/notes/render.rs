//! Formatting a document's citations from the library.

use std::collections::BTreeMap;

use sidenote_browser::{Result, store};
use sidenote_markdown::{Document, Options, Typeset, html};
use sidenote_messages::cite::FormatDocument;
use sidenote_messages::notes::{Purpose, RenderMarkdown, Rendered};
use sidenote_messages::settings::General;
use sidenote_model::Source;

use crate::cite;

/// The sources that a document cites.
#[derive(Default)]
pub struct Cited {
    pub sources: Vec<Source>,
    /// Each key as it was typed, with its source's place.
    pub places: BTreeMap<String, usize>,
    pub unknown_keys: Vec<String>,
}

pub async fn preview(RenderMarkdown { text, style, purpose }: RenderMarkdown) -> Result<Rendered> {
    let mut document = Document::parse(&text, Options { is_article: purpose == Purpose::Article });
    let cited = Cited::in_document(&mut document).await?;
    let problem = cited
        .typeset(&mut document, style, purpose == Purpose::Note)
        .await
        .err()
        .map(|error| error.0);
    let html::Preview { blocks, tasks } = html::preview(&document);
    let retracted = cited
        .sources
        .iter()
        .filter(|source| source.is_retracted)
        .map(Source::display_title)
        .collect();
    Ok(Rendered { blocks, tasks, unknown_keys: cited.unknown_keys, retracted, problem })
}

impl Cited {
    pub async fn in_document(document: &mut Document) -> Result<Self> {
        let (mut cited, mut places_by_id) = (Self::default(), BTreeMap::new());
        for key in document.keys() {
            let Some(source) = store::source_with_key(&key).await? else {
                cited.unknown_keys.push(key);
                continue;
            };
            let place = places_by_id.entry(source.id).or_insert_with(|| {
                cited.sources.push(source.data);
                cited.sources.len() - 1
            });
            cited.places.insert(key, *place);
        }
        Ok(cited)
    }

    pub async fn typeset(
        &self,
        document: &mut Document,
        style: Option<String>,
        with_bibliography: bool,
    ) -> Result<()> {
        let item_of = |key: &str| self.places.get(key).copied();
        let mut typeset = Typeset::default();
        if !self.sources.is_empty() {
            let style = style.unwrap_or(store::settings::<General>().await?.style);
            let is_mla = style.starts_with("modern-language-association");
            let formatted = cite::document::format(FormatDocument {
                sources: self.sources.clone(),
                clusters: document.clusters(&item_of),
                style: Some(style),
            })
            .await?;
            let entries = formatted.entries.into_iter().filter(|_| with_bibliography);
            typeset = Typeset {
                citations: formatted
                    .citations
                    .into_iter()
                    .map(|one| (one.in_text.spans, one.note.map(|note| note.spans)))
                    .collect(),
                entries: entries
                    .map(|entry| (entry.label.map(|label| label.spans), entry.body.spans))
                    .collect(),
                layout: formatted.layout,
                heading: if is_mla {
                    "Works Cited"
                } else if formatted.is_note_style {
                    "Bibliography"
                } else {
                    "References"
                },
            };
        }
        document.typeset(typeset, &item_of);
        Ok(())
    }
}
