//! A style in a language, ready to format.

use sidenote_model::Item;
use sidenote_model::citation::Cluster;

use crate::locale::Locale;
use crate::style_source::parse_locale;
use crate::{Bibliography, Document, Error, Style, StyleSource};

const FALLBACK_LOCALE: &str = "en-US";

pub struct Processor {
    pub(crate) style: Style,
    pub(crate) locale: Locale,
}

impl Processor {
    /// `locale_files` are XML, the one for `tag` first and then its fallbacks.
    pub fn new(style: Style, tag: &str, locale_files: &[&str]) -> Result<Self, Error> {
        let locales: Vec<_> =
            locale_files.iter().map(|xml| parse_locale(xml)).collect::<Result<_, _>>()?;
        Ok(Self::with_locales(style, tag, &locales))
    }

    /// A bundled style. `language` defaults to the style's own, and then to American English.
    pub async fn bundled(
        source: &impl StyleSource,
        id: &str,
        language: Option<&str>,
    ) -> Result<Self, Error> {
        Self::localised(source, source.style(id).await?, language).await
    }

    /// A style from its XML. If it depends on another, that one must be bundled.
    pub async fn from_xml(
        source: &impl StyleSource,
        xml: &str,
        language: Option<&str>,
    ) -> Result<Self, Error> {
        match Style::parse(xml) {
            Err(Error::Dependent { parent, locale, title }) => {
                let mut found =
                    Self::bundled(source, &parent, language.or(locale.as_deref())).await?;
                found.style.title = title;
                Ok(found)
            }
            style => Self::localised(source, style?, language).await,
        }
    }

    pub fn style(&self) -> &Style {
        &self.style
    }

    /// Formats `clusters`, in reading order. Every item is listed, whether it is cited or not.
    pub fn document(&self, items: &[Item], clusters: &[Cluster]) -> Result<Document, Error> {
        let mut cites = clusters.iter().flat_map(|cluster| &cluster.cites);
        match cites.find(|cite| cite.item >= items.len()) {
            Some(cite) => Err(Error::MissingItem(cite.item)),
            None => Ok(Document::new(self, items, clusters)),
        }
    }

    pub fn bibliography(&self, items: &[Item]) -> Bibliography {
        Document::new(self, items, &[]).bibliography
    }

    async fn localised(
        source: &impl StyleSource,
        style: Style,
        language: Option<&str>,
    ) -> Result<Self, Error> {
        let tag =
            language.or(style.default_locale.as_deref()).unwrap_or(FALLBACK_LOCALE).to_owned();
        let mut locales = Vec::new();
        if tag != FALLBACK_LOCALE {
            match source.locale(&tag).await {
                // A style may bring its own terms for a language that has no file.
                Err(Error::Pack(sidenote_styles::Error::NoLocale(_))) if language.is_none() => {}
                found => locales.push(found?),
            }
        }
        locales.push(source.locale(FALLBACK_LOCALE).await?);
        Ok(Self::with_locales(style, &tag, &locales))
    }

    fn with_locales(style: Style, tag: &str, locales: &[citationberg::Locale]) -> Self {
        Self { locale: Locale::merge(tag, &style.locales, locales), style }
    }
}
