//! The tree as HTML, for the preview and for export.

use std::fmt::Write;

use pulldown_cmark::Alignment;
use sidenote_editing::quotation::BACK_LINK;
use sidenote_library::address::site;
use sidenote_library::file_link::{image_in, is_stored_file, reader_for_passage};
use sidenote_model::escape::{encode, html as escape, push_html};

use crate::tree::{Bibliography, Block, Document, Inline, Mark, from_spans, plain};
use crate::{code, maths};

/// What the panel shows.
pub struct Preview {
    /// One element each, so that only those that change are drawn again.
    pub blocks: Vec<String>,
    /// Where each task's `[` is in the Markdown, in the order of the check boxes.
    pub tasks: Vec<usize>,
}

#[derive(Default)]
struct Writer<'a> {
    html: String,
    /// Links lead into the app, tasks can be ticked, and no image loads unasked.
    is_preview: bool,
    footnotes: Vec<&'a [Block]>,
    tasks: Vec<usize>,
}

pub fn preview(document: &Document) -> Preview {
    let mut writer = Writer { is_preview: true, ..Writer::default() };
    Preview { blocks: writer.document(document), tasks: writer.tasks }
}

pub fn fragment(document: &Document) -> String {
    Writer::default().document(document).join("\n")
}

/// A page that stands alone.
pub fn page(title: &str, document: &Document) -> String {
    let head = format!(
        "<meta charset=\"utf-8\">\n<title>{}</title>\n<style>\n{}</style>",
        escape(title),
        include_str!("page.css")
    );
    format!(
        "<!doctype html>\n<html>\n<head>\n{head}\n</head>\n<body>\n{}\n</body>\n</html>\n",
        fragment(document)
    )
}

impl<'a> Writer<'a> {
    fn document(&mut self, document: &'a Document) -> Vec<String> {
        let mut parts = Vec::new();
        for block in &document.blocks {
            self.block(block);
            parts.push(std::mem::take(&mut self.html));
        }
        if !self.footnotes.is_empty() {
            self.within("ol", " class=\"footnotes\" aria-label=\"Footnotes\"", |writer| {
                for (number, blocks) in (1..).zip(writer.footnotes.clone()) {
                    writer.within("li", &format!(" id=\"note-{number}\""), |writer| {
                        writer.blocks(blocks)
                    });
                }
            });
            parts.push(std::mem::take(&mut self.html));
        }
        parts.extend(document.bibliography.as_ref().map(bibliography));
        parts
    }

    fn within(&mut self, tag: &str, attributes: &str, inside: impl FnOnce(&mut Self)) {
        _ = write!(self.html, "<{tag}{attributes}>");
        inside(self);
        _ = write!(self.html, "</{tag}>");
    }

    fn blocks(&mut self, blocks: &'a [Block]) {
        blocks.iter().for_each(|block| self.block(block));
    }

    fn block(&mut self, block: &'a Block) {
        // What may scroll sideways must be within the keyboard's reach.
        let scrolls = if self.is_preview { " tabindex=\"0\"" } else { "" };
        match block {
            Block::Paragraph(inlines) => self.within("p", "", |writer| writer.inlines(inlines)),
            Block::Heading(level, inlines) => {
                self.within(&format!("h{level}"), "", |writer| writer.inlines(inlines))
            }
            Block::Chapter(title) => {
                self.within("h1", " class=\"chapter\"", |writer| push_html(&mut writer.html, title))
            }
            Block::Quote(blocks) => self.within("blockquote", "", |writer| writer.blocks(blocks)),
            Block::List { start, items } => {
                let (tag, attributes) = start
                    .map_or(("ul", String::new()), |start| ("ol", format!(" start=\"{start}\"")));
                self.within(tag, &attributes, |writer| {
                    items
                        .iter()
                        .for_each(|item| writer.within("li", "", |writer| writer.blocks(item)))
                });
            }
            Block::Code { language, text } => {
                self.within("pre", scrolls, |writer| {
                    writer.within("code", "", |writer| {
                        code::highlight(&mut writer.html, language, text)
                    })
                });
            }
            Block::Table { alignments, rows } => self.within("table", scrolls, |writer| {
                for (number, row) in rows.iter().enumerate() {
                    writer.within("tr", "", |writer| {
                        writer.row(if number == 0 { "th" } else { "td" }, row, alignments)
                    });
                }
            }),
            Block::Rule => self.html.push_str("<hr>"),
        }
    }

    fn row(&mut self, tag: &str, cells: &'a [Vec<Inline>], alignments: &[Alignment]) {
        for (cell, alignment) in cells.iter().zip(alignments) {
            let style = match alignment {
                Alignment::Center => " style=\"text-align:center\"",
                Alignment::Right => " style=\"text-align:right\"",
                Alignment::Left | Alignment::None => "",
            };
            self.within(tag, style, |writer| writer.inlines(cell));
        }
    }

    fn inlines(&mut self, inlines: &'a [Inline]) {
        for inline in inlines {
            match inline {
                Inline::Text(text) => push_html(&mut self.html, text),
                Inline::Citation(citation) => push_html(&mut self.html, &citation.written),
                Inline::FootnoteMark(label) => push_html(&mut self.html, &format!("[^{label}]")),
                // Outside Sidenote, a link to a stored file leads nowhere.
                Inline::Marked(Mark::Link(url), inner)
                    if !self.is_preview && is_stored_file(url) =>
                {
                    if plain(inner) != BACK_LINK {
                        self.inlines(inner);
                    }
                }
                Inline::Marked(mark, inner) => {
                    let (tag, attributes) = self.element(mark, inner);
                    self.within(tag, &attributes, |writer| writer.inlines(inner));
                }
                Inline::Code(code) => {
                    self.within("code", "", |writer| push_html(&mut writer.html, code))
                }
                Inline::Maths { tex, is_display } => match maths::mathml(tex, *is_display) {
                    Ok(mathml) => self.html.push_str(&mathml),
                    Err(error) => {
                        _ = write!(
                            self.html,
                            "<code class=\"unknown\" title=\"{}\">{}</code>",
                            escape(&error),
                            escape(tex)
                        )
                    }
                },
                Inline::Image { url, alt } => match image_in(url) {
                    Some(hash) => self.stored_image(hash, alt),
                    None => self.image(url, alt),
                },
                Inline::Break => self.html.push_str("<br>"),
                Inline::Task { is_done, offset } => {
                    self.tasks.push(*offset);
                    let states = [
                        if *is_done { " checked" } else { "" },
                        if self.is_preview { "" } else { " disabled" },
                    ]
                    .concat();
                    _ = write!(
                        self.html,
                        "<input type=\"checkbox\" aria-label=\"{} (task)\"{states}> ",
                        escape(&plain(inlines))
                    );
                }
                Inline::Footnote(blocks) => {
                    self.footnotes.push(blocks);
                    // Marks 2 and 3 would read as 23.
                    if self.html.ends_with("</a></sup>") {
                        self.html.push_str("<sup>,</sup>");
                    }
                    _ = write!(
                        self.html,
                        "<sup><a class=\"note-mark\" href=\"#note-{0}\">{0}</a></sup>",
                        self.footnotes.len()
                    );
                }
            }
        }
    }

    fn element(&self, mark: &Mark, inner: &[Inline]) -> (&'static str, String) {
        let bare = |tag| (tag, String::new());
        match mark {
            Mark::Italic => bare("em"),
            Mark::Bold => bare("strong"),
            Mark::Struck => bare("del"),
            Mark::Underline => bare("u"),
            Mark::Superscript => bare("sup"),
            Mark::Subscript => bare("sub"),
            Mark::SmallCaps => ("span", " style=\"font-variant:small-caps\"".into()),
            Mark::Link(url) => {
                let url = &reader_for_passage(url).map_or(url.clone(), |page| format!("/{page}"));
                let label = if plain(inner) == BACK_LINK {
                    " title=\"Go to the passage\" aria-label=\"Go to the passage\""
                } else {
                    ""
                };
                (
                    "a",
                    format!(
                        " href=\"{}\" target=\"_blank\" rel=\"noreferrer\"{label}",
                        escape(url)
                    ),
                )
            }
            Mark::NoteLink(title) if self.is_preview => {
                ("a", format!(" href=\"/notes.html?title={}\"", encode(title)))
            }
            Mark::Cited(key) if self.is_preview => {
                ("span", format!(" class=\"cited\" title=\"@{}\"", escape(key)))
            }
            Mark::NoteLink(_) | Mark::Cited(_) => bare("span"),
            Mark::Unknown => (
                "span",
                " class=\"unknown\" title=\"No source in the library has this key\"".into(),
            ),
        }
    }

    /// The panel fills it in from the database.
    fn stored_image(&mut self, hash: &str, alt: &str) {
        _ = match self.is_preview {
            true => write!(self.html, "<img data-stored=\"{hash}\" alt=\"{}\">", escape(alt)),
            false => write!(self.html, "[Image: {}]", escape(alt)),
        };
    }

    fn image(&mut self, url: &str, alt: &str) {
        let (site, url, alt) = (escape(&site(url).unwrap_or_default()), escape(url), escape(alt));
        _ = match self.is_preview {
            true => write!(
                self.html,
                "<button type=\"button\" class=\"button\" data-image=\"{url}\" title=\"{alt}\">Load image from {site}</button>"
            ),
            false => write!(self.html, "<img src=\"{url}\" alt=\"{alt}\">"),
        };
    }
}

fn bibliography(Bibliography { heading, entries, layout }: &Bibliography) -> String {
    let spans = |spans| {
        let inlines = from_spans(spans);
        let mut writer = Writer::default();
        writer.inlines(&inlines);
        writer.html
    };
    let mut html = format!("<section class=\"bibliography\"><h2>{heading}</h2>");
    for (label, entry) in entries {
        _ = match label {
            Some(label) => write!(
                html,
                "<p class=\"labelled\"><span>{}</span> <span>{}</span></p>",
                spans(label),
                spans(entry)
            ),
            None => write!(
                html,
                "<p{}>{}</p>",
                if layout.hanging_indent { " class=\"hanging\"" } else { "" },
                spans(entry)
            ),
        };
    }
    html + "</section>"
}
