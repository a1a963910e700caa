//! One source's bibliography entry.

use std::slice::from_ref;

use sidenote_browser::{Error, Result};
use sidenote_csl::{Output, Processor, escape_html, sentence_case};
use sidenote_formats::bibtex::{self, Dialect};
use sidenote_messages::cite::{FormatEntry, Formatted, Review, ReviewEntry};
use sidenote_model::{Item, Source};

use super::load::{self, Loaded};

/// An entry, cut where the user's edit may take over.
pub struct Parts {
    pub label: Option<Output>,
    pub body: Output,
}

pub async fn format(FormatEntry { source, style }: FormatEntry) -> Result<Formatted> {
    let style = load::style(style).await?;
    if style.processor.is_none() {
        return Ok(as_bibtex(from_ref(&source)));
    }
    Ok(formatted(&whole(&style, &source)?))
}

pub async fn review(ReviewEntry { source, style }: ReviewEntry) -> Result<Review> {
    let style = load::style(style).await?;
    let Some(processor) = &style.processor else {
        return Ok(Review { entry: as_bibtex(from_ref(&source)), ..Review::default() });
    };
    let parts = generate(processor, &source);
    let generated = parts.body.text();
    let parts = parts.edited(&source, &style.id);
    let is_english =
        source.item.text("language").is_none_or(|tag| tag.to_lowercase().starts_with("en"));
    let title = source.item.text("title").filter(|_| is_english);
    Ok(Review {
        entry: formatted(&parts.whole()),
        body_html: parts.body.inline_html(),
        generated,
        missing: processor.missing_fields(&source.item).into_iter().map(Into::into).collect(),
        sentence_case_title: title.and_then(|title| sentence_case(&title)),
    })
}

pub fn whole(style: &Loaded, source: &Source) -> Result<Output> {
    let processor = style
        .processor
        .as_ref()
        .ok_or_else(|| Error::new("Choose a style other than BibTeX for this."))?;
    let entry = generate(processor, source).edited(source, &style.id).whole();
    match entry.is_empty() {
        true => {
            Err(Error::new("This style lists nothing for this source. Check its type and fields."))
        }
        false => Ok(entry),
    }
}

pub fn generate(processor: &Processor, source: &Source) -> Parts {
    let entry = processor.bibliography(&[item(source)]).entries.pop();
    Parts::of(&entry.map(|entry| entry.output).unwrap_or_default())
}

/// Older styles ask for `event`, which CSL 1.0.2 renamed. Like Zotero, give them the new field.
pub fn item(source: &Source) -> Item {
    let mut item = source.item.clone();
    if let (None, Some(event)) = (item.text("event"), item.text("event-title")) {
        item.set_text("event", &event);
    }
    item
}

pub fn formatted(output: &Output) -> Formatted {
    Formatted { text: output.text(), html: output.inline_html() }
}

pub fn as_bibtex(sources: &[Source]) -> Formatted {
    let text = bibtex::write(sources, Dialect::BibTex).trim_end().to_owned();
    Formatted { html: format!("<pre>{}</pre>", escape_html(&text)), text }
}

impl Parts {
    pub fn of(output: &Output) -> Self {
        let (label, body) = output.split_label();
        Self { label, body }
    }

    pub fn edited(self, source: &Source, style: &str) -> Self {
        match source.edited_entries.get(style) {
            Some(edit) => Self { body: Output::from_spans(&edit.spans), ..self },
            None => self,
        }
    }

    pub fn whole(&self) -> Output {
        let Some(label) = &self.label else { return self.body.clone() };
        let is_spaced = label.text().ends_with(' ') || self.body.text().starts_with(' ');
        label.joined(if is_spaced { "" } else { " " }, &self.body)
    }
}
