//! The common styles and the locales, compiled into the program from hayagriva's archive.

use citationberg::{Locale, LocaleCode};
use hayagriva::archive::{self, ArchivedStyle};
use sidenote_csl::{Error, Style, StyleSource};
use sidenote_styles::Error::{NoLocale, NoStyle};

/// Ids that the CSL project has renamed, and that people still use. The full pack follows them too.
const RENAMED: [(&str, &str); 5] = [
    ("vancouver", "nlm-citation-sequence"),
    ("vancouver-superscript", "nlm-citation-sequence-superscript"),
    ("chicago-fullnote-bibliography", "chicago-notes-bibliography"),
    ("chicago-note-bibliography", "chicago-shortened-notes-bibliography"),
    ("modern-humanities-research-association", "mhra-notes"),
];

pub struct BuiltIn {
    locales: Vec<Locale>,
}

impl BuiltIn {
    pub fn load() -> Self {
        Self { locales: archive::locales() }
    }

    /// What to tell someone who asked for a style that is not here.
    pub fn advice(id: &str) -> String {
        format!(
            "the style \"{id}\" is not built in.\n\
             Find it at https://www.zotero.org/styles, save its .csl file, and pass that: \
             --style path/to/{id}.csl\n\
             The built-in styles include apa, modern-language-association, chicago-author-date, \
             chicago-notes-bibliography, harvard-cite-them-right, ieee, vancouver and nature."
        )
    }

    fn exact_locale(&self, code: &LocaleCode) -> Option<&Locale> {
        self.locales.iter().find(|locale| locale.lang.as_ref() == Some(code))
    }
}

impl StyleSource for BuiltIn {
    async fn style(&self, id: &str) -> Result<Style, Error> {
        let current_id = RENAMED.iter().find(|(old, _)| *old == id).map_or(id, |(_, new)| new);
        let archived = ArchivedStyle::by_id(&format!("http://www.zotero.org/styles/{current_id}"));
        archived.ok_or_else(|| NoStyle(id.into()))?.get().try_into()
    }

    async fn locale(&self, tag: &str) -> Result<Locale, Error> {
        let first_subtags =
            |count| LocaleCode(tag.split('-').take(count).collect::<Vec<_>>().join("-"));
        let language = first_subtags(1);
        let primary_dialect = language.fallback();
        let mut candidates =
            [LocaleCode(tag.into()), first_subtags(2), language].into_iter().chain(primary_dialect);
        let found = candidates.find_map(|code| self.exact_locale(&code));
        Ok(found.ok_or_else(|| NoLocale(tag.into()))?.clone())
    }
}
