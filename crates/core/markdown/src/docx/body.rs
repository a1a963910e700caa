//! Paragraphs and runs.

use std::fmt::Write;

use pulldown_cmark::Alignment;
use sidenote_editing::quotation::BACK_LINK;
use sidenote_model::escape::html as escape;

use super::equation;
use crate::tree::{Bibliography, Block, Document, Inline, Mark, from_spans, plain};

#[derive(Default)]
pub struct Body {
    pub xml: String,
    pub footnotes: Vec<String>,
    /// Each list's level and first number, which is `None` for bullets.
    pub lists: Vec<(usize, Option<u64>)>,
    /// The properties and first run of the next paragraph: a list's marker, or a footnote's number.
    opening: Option<(String, &'static str)>,
}

#[derive(Clone, Copy)]
struct Place {
    style: &'static str,
    level: usize,
}

impl Body {
    pub fn of(title: &str, document: &Document) -> Self {
        let mut body = Self::default();
        if !title.is_empty() {
            body.paragraph("Title", "", &[Inline::Text(title.into())], &[]);
        }
        body.blocks(&document.blocks, Place { style: "BodyText", level: 0 });
        if let Some(bibliography) = &document.bibliography {
            body.bibliography(
                bibliography,
                document.blocks.iter().any(|block| matches!(block, Block::Chapter(_))),
            );
        }
        body
    }

    fn bibliography(
        &mut self,
        Bibliography { heading, entries, layout }: &Bibliography,
        on_new_page: bool,
    ) {
        self.paragraph(
            "Heading1",
            if on_new_page { "<w:pageBreakBefore/>" } else { "" },
            &[Inline::Text((*heading).into())],
            &[],
        );
        let (line, after) =
            (240 * u32::from(layout.line_spacing.max(1)), 240 * u32::from(layout.entry_spacing));
        for (label, entry) in entries {
            let hanging =
                if label.is_some() { 560 } else { 720 * u32::from(layout.hanging_indent) };
            let properties = format!(
                r#"<w:spacing w:after="{after}" w:line="{line}" w:lineRule="auto"/><w:ind w:left="{hanging}" w:hanging="{hanging}"/>"#
            );
            let label = label
                .iter()
                .flat_map(|label| from_spans(label).into_iter().chain([Inline::Text("\t".into())]));
            self.paragraph(
                "Bibliography",
                &properties,
                &label.chain(from_spans(entry)).collect::<Vec<_>>(),
                &[],
            );
        }
    }

    fn blocks(&mut self, blocks: &[Block], place: Place) {
        let indent = if place.level > 0 {
            format!(r#"<w:ind w:left="{}"/>"#, 720 * place.level)
        } else {
            String::new()
        };
        for block in blocks {
            match block {
                Block::Paragraph(inlines) => self.paragraph(place.style, &indent, inlines, &[]),
                Block::Heading(level, inlines) => {
                    self.paragraph(&format!("Heading{level}"), "", inlines, &[])
                }
                Block::Chapter(title) => self.paragraph(
                    "Heading1",
                    if self.xml.is_empty() { "" } else { "<w:pageBreakBefore/>" },
                    &[Inline::Text(title.clone())],
                    &[],
                ),
                Block::Quote(inner) => self.blocks(inner, Place { style: "Quote", ..place }),
                Block::Code { text, .. } => {
                    self.paragraph("SourceCode", &indent, &[Inline::Text(text.clone())], &[])
                }
                Block::Rule => self.paragraph(
                    place.style,
                    r#"<w:jc w:val="center"/>"#,
                    &[Inline::Text("* * *".into())],
                    &[],
                ),
                Block::List { start, items } => self.list(*start, items, place),
                Block::Table { alignments, rows } => self.table(alignments, rows),
            }
        }
    }

    fn list(&mut self, start: Option<u64>, items: &[Vec<Block>], place: Place) {
        let level = place.level.min(8);
        self.lists.push((level, start));
        let marker = format!(
            r#"<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{}"/></w:numPr>"#,
            self.lists.len()
        );
        for item in items {
            self.opening = Some((marker.clone(), self.opening.as_ref().map_or("", |(_, run)| run)));
            self.blocks(
                item,
                Place {
                    style: if place.style == "BodyText" { "ListParagraph" } else { place.style },
                    level: level + 1,
                },
            );
            self.opening = None;
        }
    }

    fn table(&mut self, alignments: &[Alignment], rows: &[Vec<Vec<Inline>>]) {
        let columns = format!(r#"<w:gridCol w:w="{}"/>"#, 9000 / alignments.len().max(1))
            .repeat(alignments.len());
        _ = write!(
            self.xml,
            r#"<w:tbl><w:tblPr><w:tblStyle w:val="TableGrid"/><w:tblW w:w="5000" w:type="pct"/></w:tblPr><w:tblGrid>{columns}</w:tblGrid>"#
        );
        for (number, row) in rows.iter().enumerate() {
            self.xml.push_str(if number == 0 {
                "<w:tr><w:trPr><w:tblHeader/></w:trPr>"
            } else {
                "<w:tr>"
            });
            for (cell, alignment) in row.iter().zip(alignments) {
                let justify = match alignment {
                    Alignment::Center => r#"<w:jc w:val="center"/>"#,
                    Alignment::Right => r#"<w:jc w:val="right"/>"#,
                    Alignment::Left | Alignment::None => "",
                };
                self.xml.push_str("<w:tc>");
                self.paragraph(
                    "Normal",
                    justify,
                    cell,
                    if number == 0 { &[&Mark::Bold] } else { &[] },
                );
                self.xml.push_str("</w:tc>");
            }
            self.xml.push_str("</w:tr>");
        }
        // Word joins tables that touch.
        self.xml.push_str("</w:tbl><w:p/>");
    }

    fn paragraph(&mut self, style: &str, properties: &str, inlines: &[Inline], marks: &[&Mark]) {
        let (properties, first_run) = self.opening.take().unwrap_or((properties.into(), ""));
        _ = write!(
            self.xml,
            r#"<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{first_run}"#
        );
        self.inlines(inlines, marks);
        self.xml.push_str("</w:p>");
    }

    fn inlines(&mut self, inlines: &[Inline], marks: &[&Mark]) {
        for inline in inlines {
            match inline {
                // The way back to the passage is for the writer, not the reader.
                Inline::Marked(Mark::Link(_), inner) if plain(inner) == BACK_LINK => {}
                Inline::Marked(mark @ Mark::Link(url), inner) => {
                    self.link(url, |body| body.inlines(inner, &[marks, &[mark]].concat()))
                }
                Inline::Marked(mark, inner) => self.inlines(inner, &[marks, &[mark]].concat()),
                Inline::Image { url, alt } => self.link(url, |body| {
                    body.run(
                        &format!("[Image: {}]", if alt.is_empty() { url } else { alt }),
                        marks,
                        "Hyperlink",
                    )
                }),
                Inline::Code(code) => self.run(code, marks, "InlineCode"),
                Inline::Maths { tex, is_display } => match equation::write(tex, *is_display) {
                    Some(xml) => self.xml.push_str(&xml),
                    None => self.run(tex, marks, "InlineCode"),
                },
                Inline::Break => self.run("\n", marks, ""),
                Inline::Task { is_done, .. } => {
                    self.run(if *is_done { "☒ " } else { "☐ " }, marks, "")
                }
                Inline::Footnote(blocks) => self.footnote(blocks),
                other => {
                    let is_link = marks.iter().any(|mark| matches!(mark, Mark::Link(_)));
                    self.run(
                        &plain(std::slice::from_ref(other)),
                        marks,
                        if is_link { "Hyperlink" } else { "" },
                    );
                }
            }
        }
    }

    /// As a field, which needs no relationship part.
    fn link(&mut self, url: &str, inside: impl FnOnce(&mut Self)) {
        if sidenote_library::file_link::is_stored_file(url) {
            return inside(self);
        }
        let edge = |kind| format!(r#"<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>"#);
        let url = escape(&url.replace('"', "%22").replace('\\', "%5C"));
        _ = write!(
            self.xml,
            r#"{}<w:r><w:instrText>HYPERLINK "{url}"</w:instrText></w:r>{}"#,
            edge("begin"),
            edge("separate")
        );
        inside(self);
        self.xml.push_str(&edge("end"));
    }

    fn footnote(&mut self, blocks: &[Block]) {
        const NUMBER: &str = r#"<w:r><w:rPr><w:rStyle w:val="FootnoteReference"/></w:rPr><w:footnoteRef/></w:r><w:r><w:t xml:space="preserve"> </w:t></w:r>"#;
        let outer = std::mem::take(&mut self.xml);
        self.opening = Some((String::new(), NUMBER));
        self.blocks(blocks, Place { style: "FootnoteText", level: 0 });
        if self.opening.is_some() || self.xml.is_empty() {
            self.paragraph("FootnoteText", "", &[], &[]);
        }
        self.footnotes.push(std::mem::replace(&mut self.xml, outer));
        if self.xml.ends_with(&format!(r#"Reference w:id="{}"/></w:r>"#, self.footnotes.len() - 1))
        {
            self.run(",", &[], "FootnoteReference");
        }
        _ = write!(
            self.xml,
            r#"<w:r><w:rPr><w:rStyle w:val="FootnoteReference"/></w:rPr><w:footnoteReference w:id="{}"/></w:r>"#,
            self.footnotes.len()
        );
    }

    fn run(&mut self, text: &str, marks: &[&Mark], style: &str) {
        // In the order that the schema demands.
        const PROPERTIES: [(Mark, &str); 8] = [
            (Mark::Bold, "<w:b/>"),
            (Mark::Italic, "<w:i/>"),
            (Mark::SmallCaps, "<w:smallCaps/>"),
            (Mark::Struck, "<w:strike/>"),
            (Mark::Unknown, r#"<w:highlight w:val="yellow"/>"#),
            (Mark::Underline, r#"<w:u w:val="single"/>"#),
            (Mark::Superscript, r#"<w:vertAlign w:val="superscript"/>"#),
            (Mark::Subscript, r#"<w:vertAlign w:val="subscript"/>"#),
        ];
        const TEXT: &str = r#"<w:t xml:space="preserve">"#;
        if text.is_empty() {
            return;
        }
        let style = if style.is_empty() {
            String::new()
        } else {
            format!(r#"<w:rStyle w:val="{style}"/>"#)
        };
        let properties: String = PROPERTIES
            .iter()
            .filter(|(mark, _)| marks.contains(&mark))
            .map(|(_, xml)| *xml)
            .collect();
        let text = escape(text)
            .replace('\n', &format!("</w:t><w:br/>{TEXT}"))
            .replace('\t', &format!("</w:t><w:tab/>{TEXT}"));
        _ = write!(self.xml, "<w:r><w:rPr>{style}{properties}</w:rPr>{TEXT}{text}</w:t></w:r>");
    }
}
