use pulldown_cmark::Alignment;
use sidenote_model::citation::{BibliographyLayout, Span};

use crate::citation::Citation;

#[derive(Clone, Debug, Default)]
pub struct Document {
    pub(crate) blocks: Vec<Block>,
    pub(crate) bibliography: Option<Bibliography>,
}

#[derive(Clone, Debug)]
pub struct Bibliography {
    pub heading: &'static str,
    /// Each entry's label, if it has one, and the rest.
    pub entries: Vec<(Option<Vec<Span>>, Vec<Span>)>,
    pub layout: BibliographyLayout,
}

#[derive(Clone, Debug)]
pub enum Block {
    Paragraph(Vec<Inline>),
    Heading(u8, Vec<Inline>),
    /// A heading that starts a new page.
    Chapter(String),
    Quote(Vec<Block>),
    List {
        start: Option<u64>,
        items: Vec<Vec<Block>>,
    },
    Code {
        language: String,
        text: String,
    },
    /// The first row is the head.
    Table {
        alignments: Vec<Alignment>,
        rows: Vec<Vec<Vec<Inline>>>,
    },
    Rule,
}

#[derive(Clone, Debug)]
pub enum Inline {
    Text(String),
    Marked(Mark, Vec<Inline>),
    Code(String),
    Maths {
        tex: String,
        is_display: bool,
    },
    Image {
        url: String,
        alt: String,
    },
    Break,
    /// `offset` is where its `[` is in the Markdown.
    Task {
        is_done: bool,
        offset: usize,
    },
    /// Only while parsing: a footnote's label, before its text has taken its place.
    FootnoteMark(String),
    Footnote(Vec<Block>),
    /// Until it is typeset.
    Citation(Citation),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    Italic,
    Bold,
    Struck,
    Underline,
    SmallCaps,
    Superscript,
    Subscript,
    /// To the web or to a mail address, and nowhere else.
    Link(String),
    /// To the note with this title.
    NoteLink(String),
    /// A formatted citation, with the key of its first source.
    Cited(String),
    /// A citation with a key that no source has.
    Unknown,
}

impl Document {
    /// With the title as its first heading, unless that is empty.
    pub fn titled(mut self, title: &str) -> Self {
        self.blocks.splice(..0, (!title.is_empty()).then(|| Block::Chapter(title.into())));
        self
    }

    /// Adds another document. With a title, it is a chapter, and its headings go below that.
    pub fn append(&mut self, title: Option<&str>, mut other: Self) {
        if let Some(title) = title {
            if matches!(other.blocks.first(), Some(Block::Heading(_, words)) if plain(words) == title)
            {
                other.blocks.remove(0);
            }
            if other.blocks.iter().any(|block| matches!(block, Block::Heading(1, _))) {
                for block in &mut other.blocks {
                    if let Block::Heading(level, _) = block {
                        *level = (*level + 1).min(6);
                    }
                }
            }
            self.blocks.push(Block::Chapter(title.into()));
        }
        self.blocks.append(&mut other.blocks);
    }
}

/// Visits each paragraph, heading and cell in reading order, but not those of footnotes.
pub fn each_line(blocks: &mut [Block], visit: &mut dyn FnMut(&mut Vec<Inline>)) {
    for block in blocks {
        match block {
            Block::Paragraph(inlines) | Block::Heading(_, inlines) => visit(inlines),
            Block::Quote(blocks) => each_line(blocks, visit),
            Block::List { items, .. } => items.iter_mut().for_each(|item| each_line(item, visit)),
            Block::Table { rows, .. } => rows.iter_mut().flatten().for_each(&mut *visit),
            Block::Chapter(_) | Block::Code { .. } | Block::Rule => {}
        }
    }
}

/// Visits each inline that holds no others, in reading order.
pub fn each_leaf(inlines: &mut [Inline], visit: &mut dyn FnMut(&mut Inline)) {
    for inline in inlines {
        match inline {
            Inline::Marked(_, inner) => each_leaf(inner, visit),
            leaf => visit(leaf),
        }
    }
}

pub fn plain(inlines: &[Inline]) -> String {
    let text = |inline: &Inline| match inline {
        Inline::Text(text)
        | Inline::Code(text)
        | Inline::Maths { tex: text, .. }
        | Inline::Image { alt: text, .. } => text.clone(),
        Inline::Marked(_, inner) => plain(inner),
        Inline::Citation(citation) => citation.written.clone(),
        Inline::Break => " ".into(),
        Inline::Task { .. } | Inline::FootnoteMark(_) | Inline::Footnote(_) => String::new(),
    };
    inlines.iter().map(text).collect()
}

pub fn from_spans(spans: &[Span]) -> Vec<Inline> {
    let inlines = |span: &Span| {
        let marks = [
            (span.italic, Mark::Italic),
            (span.bold, Mark::Bold),
            (span.small_caps, Mark::SmallCaps),
            (span.underline, Mark::Underline),
            (span.superscript, Mark::Superscript),
            (span.subscript, Mark::Subscript),
        ];
        marks
            .into_iter()
            .filter(|(is_on, _)| *is_on)
            .fold(crate::autolink::split(&span.text), |inner, (_, mark)| {
                vec![Inline::Marked(mark, inner)]
            })
    };
    spans.iter().flat_map(inlines).collect()
}
