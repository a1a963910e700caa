//! Formatting citations.

use serde::{Deserialize, Serialize};
use sidenote_model::Source;
use sidenote_model::citation::{BibliographyLayout, Cluster, Span};
use sidenote_model::template::Template;

use crate::{Route, messages, settings};

messages! {
    CiteMessage via Route::Local("typeset");

    /// One source's bibliography entry. Without `style`, in the default one.
    FormatEntry { source: Source, style: Option<String> } -> Formatted;
    /// A document's citations and bibliography. Each cite's `item` is an index into `sources`,
    /// and every source is listed, cited or not.
    FormatDocument { sources: Vec<Source>, clusters: Vec<Cluster>, style: Option<String> } -> Document;
    /// A bibliography whose HTML keeps its indents when it is pasted into a word processor.
    FormatWorksCited { sources: Vec<Source>, style: Option<String> } -> WorksCited;
    FormatAs { source: Source, form: TextForm, style: Option<String> } -> String;
    /// An entry, with what the user should know about it.
    ReviewEntry { source: Source, style: Option<String> } -> Review;
    /// Without a query: the favourites, the user's own styles and the common ones.
    SearchStyles { query: String } -> StyleMatches;
    NameStyle { id: String } -> String;
    /// Each language as (tag, name).
    ListLanguages {} -> Vec<(String, String)>;
    /// The title of the style in a .csl file, or the fault in it.
    CheckStyle { xml: String } -> String;
    PreviewTemplate { template: Template, sources: Vec<Source> } -> Vec<Formatted>;
    /// A style as an independent .csl file. BibTeX has none.
    ExportStyle { style: Option<String> } -> Option<String>;
    /// The template as a .csl file.
    ExportTemplate { id: String, template: Template } -> String;
}

/// The styles offered first, as (id, name).
pub const COMMON_STYLES: [(&str, &str); 8] = [
    ("apa", "APA 7"),
    ("modern-language-association", "MLA 9"),
    ("chicago-author-date", "Chicago (author-date)"),
    ("chicago-notes-bibliography", "Chicago (notes)"),
    ("ieee", "IEEE"),
    ("harvard-cite-them-right", "Harvard"),
    ("nlm-citation-sequence", "Vancouver"),
    (BIBTEX, "BibTeX"),
];

/// Usable wherever a style's id is.
pub const BIBTEX: &str = "bibtex";

/// The same text twice, for the clipboard. `html` is escaped, and safe to show.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Formatted {
    pub text: String,
    pub html: String,
}

/// A style's id is one of these and a record's id, or else the name of a bundled style.
pub const TEMPLATE_PREFIX: &str = "template:";
pub const CUSTOM_PREFIX: &str = "custom:";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Citing {
    /// A language tag. Without one, each style speaks its own.
    pub language: Option<String>,
    pub favourites: Vec<String>,
}

settings!(Citing, "citing");

/// One line of formatted text, in every form. `html` is escaped, and has no block elements.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rich {
    pub text: String,
    pub html: String,
    pub markdown: String,
    pub spans: Vec<Span>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Document {
    /// The citations belong in footnotes.
    pub is_note_style: bool,
    /// One for each cluster.
    pub citations: Vec<Citation>,
    pub entries: Vec<Entry>,
    pub layout: BibliographyLayout,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Citation {
    /// What stands in the sentence. In a note style that is nothing, or a narrative cite's author.
    pub in_text: Rich,
    /// The footnote's text, in a note style.
    pub note: Option<Rich>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    /// An index into `sources`.
    pub source: usize,
    /// Such as `[1]`, where the style sets it in the margin.
    pub label: Option<Rich>,
    pub body: Rich,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct WorksCited {
    pub formatted: Formatted,
    pub markdown: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Review {
    pub entry: Formatted,
    /// The entry without its number, which is the part that can be edited.
    pub body_html: String,
    /// That part as the style has it, whatever the user's edit says.
    pub generated: String,
    /// The CSL variables that the style would print if the source had them.
    pub missing: Vec<String>,
    /// The title in sentence case, if it looks to be in title case now.
    pub sentence_case_title: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum TextForm {
    Markdown,
    BibTex,
    LatexCite,
    PandocCite,
    MarkdownLink,
    RstLink,
    LatexFootnote,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct StyleMatches {
    /// The best ones.
    pub styles: Vec<StyleListing>,
    pub total: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct StyleListing {
    pub id: String,
    pub name: String,
    /// Such as `numeric` or `template`.
    pub kind: String,
}

impl From<Rich> for Formatted {
    fn from(Rich { text, html, .. }: Rich) -> Self {
        Self { text, html }
    }
}
