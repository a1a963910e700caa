//! A style in a language, ready to format.

use citationberg::LocaleFile;
use sidenote_model::Item;
use sidenote_model::citation::Cluster;
use sidenote_styles::Files;

use crate::locale::Locale;
use crate::{Bibliography, Document, Error, Style};

const FALLBACK_LOCALE: &str = "en-US";

pub struct Processor {
    pub(crate) style: Style,
    pub(crate) locale: Locale,
}

impl Processor {
    /// `locale_files` are XML, the one for `tag` first and then its fallbacks.
    pub fn new(style: Style, tag: &str, locale_files: &[&str]) -> Result<Self, Error> {
        let parse = |xml: &&str| {
            let file = LocaleFile::from_xml(xml.trim_start_matches('\u{feff}'));
            file.map(Into::into).map_err(|error| Error::Locale(error.source.to_string()))
        };
        let files: Vec<_> = locale_files.iter().map(parse).collect::<Result<_, _>>()?;
        Ok(Self { locale: Locale::merge(tag, &style.locales, &files), style })
    }

    /// A bundled style. Without `language`, it speaks its own, or else American English.
    pub async fn bundled(
        files: &impl Files,
        id: &str,
        language: Option<&str>,
    ) -> Result<Self, Error> {
        let file = sidenote_styles::style(files, id).await?;
        let mut style = Style::parse(&file.xml)?;
        style.default_locale = file.locale.or(style.default_locale);
        style.title = file.title.unwrap_or(style.title);
        Self::localised(files, style, language).await
    }

    /// A style from its XML. If it depends on another, that one must be bundled.
    pub async fn from_xml(
        files: &impl Files,
        xml: &str,
        language: Option<&str>,
    ) -> Result<Self, Error> {
        match Style::parse(xml) {
            Err(Error::Dependent { parent, locale, title }) => {
                let mut found =
                    Self::bundled(files, &parent, language.or(locale.as_deref())).await?;
                found.style.title = title;
                Ok(found)
            }
            style => Self::localised(files, style?, language).await,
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
        files: &impl Files,
        style: Style,
        language: Option<&str>,
    ) -> Result<Self, Error> {
        let tag =
            language.or(style.default_locale.as_deref()).unwrap_or(FALLBACK_LOCALE).to_owned();
        let mut locales = Vec::new();
        if tag != FALLBACK_LOCALE {
            match sidenote_styles::locale(files, &tag).await {
                // A style may bring its own terms for a language that has no file.
                Err(sidenote_styles::Error::NoLocale(_)) if language.is_none() => {}
                found => locales.push(found?),
            }
        }
        locales.push(sidenote_styles::locale(files, FALLBACK_LOCALE).await?);
        Self::new(style, &tag, &locales.iter().map(String::as_str).collect::<Vec<_>>())
    }
}
