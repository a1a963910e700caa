//! Where a processor gets styles and locales by name.

use citationberg::LocaleFile;
use sidenote_styles::Files;

use crate::{Error, Style};

/// Every reader of the style pack ([`Files`]) is one.
pub trait StyleSource {
    /// Fails with [`sidenote_styles::Error::NoStyle`] if there is no such style.
    fn style(&self, id: &str) -> impl Future<Output = Result<Style, Error>>;

    /// Fails with [`sidenote_styles::Error::NoLocale`] if no dialect of the language is known.
    fn locale(&self, tag: &str) -> impl Future<Output = Result<citationberg::Locale, Error>>;
}

impl<F: Files> StyleSource for F {
    async fn style(&self, id: &str) -> Result<Style, Error> {
        let file = sidenote_styles::style(self, id).await?;
        let mut style = Style::parse(&file.xml)?;
        style.default_locale = file.locale.or(style.default_locale);
        style.title = file.title.unwrap_or(style.title);
        Ok(style)
    }

    async fn locale(&self, tag: &str) -> Result<citationberg::Locale, Error> {
        parse_locale(&sidenote_styles::locale(self, tag).await?)
    }
}

pub(crate) fn parse_locale(xml: &str) -> Result<citationberg::Locale, Error> {
    let file = LocaleFile::from_xml(xml.trim_start_matches('\u{feff}'));
    file.map(Into::into).map_err(|error| Error::Locale(error.source.to_string()))
}
