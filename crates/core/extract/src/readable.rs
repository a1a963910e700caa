//! The article without the page around it.

use dom_smoothie::{Config, Readability};

use crate::{Page, markdown};

/// Beyond this, finding the article takes too long, and the whole body is kept.
const MOST_ELEMENTS: usize = 60_000;

impl Page<'_> {
    /// The readable text, as Markdown.
    pub fn into_markdown(self) -> String {
        self.document
            .select("nav, noscript, template, dialog, button, .mw-editsection, .headerlink")
            .remove();
        let body = self.document.body().map(|body| body.html()).unwrap_or_default();
        let config = Config {
            keep_classes: true,
            disable_json_ld: true,
            max_elements_to_parse: MOST_ELEMENTS,
            ..Config::default()
        };
        let article = Readability::with_document(self.document, None, Some(config))
            .and_then(|mut reader| reader.parse());
        markdown::markdown_from_html(
            &article.map_or(body, |article| article.content),
            &self.location,
        )
    }
}
