//! From pulldown-cmark's events to the tree.

use std::collections::HashMap;
use std::iter::Peekable;

use pulldown_cmark::{CodeBlockKind, Event, LinkType, OffsetIter, Options as Syntax, Parser, Tag};
use sidenote_library::address::is_web;
use sidenote_library::file_link::{image_in, reader_for_passage};
use sidenote_library::mentions::SYNTAX;

use crate::tree::{Block, Document, Inline, Mark, each_leaf, each_line, plain};
use crate::{autolink, citation};

/// Deeper nesting is kept as text, as the writers recurse.
const DEEPEST: usize = 24;
/// Each mark gets its own copy of its footnote. Together they may add this many bytes to a note.
const MOST_COPIED: usize = 1_000_000;

#[derive(Clone, Copy, Default)]
pub struct Options {
    /// For a saved article, where `@name`, `[[` and `$` mean only themselves.
    pub is_article: bool,
}

struct Reader<'a> {
    markdown: &'a str,
    events: Peekable<OffsetIter<'a>>,
    options: Options,
    depth: usize,
    in_link: bool,
    /// By label: the length of its Markdown, and its blocks.
    footnotes: HashMap<String, (usize, Vec<Block>)>,
}

impl Document {
    pub fn parse(markdown: &str, options: Options) -> Self {
        let syntax = match options.is_article {
            true => SYNTAX - Syntax::ENABLE_MATH - Syntax::ENABLE_WIKILINKS,
            false => SYNTAX | Syntax::ENABLE_SMART_PUNCTUATION,
        };
        let events = Parser::new_ext(markdown, syntax).into_offset_iter().peekable();
        let mut reader = Reader {
            markdown,
            events,
            options,
            depth: 0,
            in_link: false,
            footnotes: HashMap::new(),
        };
        let mut blocks = reader.blocks();
        let mut allowance = markdown.len() + MOST_COPIED;
        each_line(&mut blocks, &mut |line| {
            each_leaf(line, &mut |leaf| {
                let Inline::FootnoteMark(label) = leaf else { return };
                *leaf = match reader.footnotes.get(&label.to_lowercase()) {
                    Some((length, _)) if *length > allowance => Inline::Text(format!("[^{label}]")),
                    Some((length, blocks)) => {
                        allowance -= length;
                        Inline::Footnote(blocks.clone())
                    }
                    None => Inline::Footnote(Vec::new()),
                };
            });
        });
        Self { blocks, bibliography: None }
    }
}

impl Reader<'_> {
    /// Reads up to and including the end of the enclosing element, as `inlines` does.
    fn blocks(&mut self) -> Vec<Block> {
        let mut blocks = Vec::new();
        while let Some((event, _)) = self.events.peek() {
            if !is_block_edge(event) {
                // The items of a tight list have no paragraph around their text.
                blocks.push(Block::Paragraph(self.line()));
                continue;
            }
            match self.events.next() {
                Some((Event::Start(_), _)) if self.depth >= DEEPEST => {
                    blocks.push(Block::Paragraph(vec![Inline::Text(self.flat_text())]))
                }
                Some((Event::Start(tag), place)) => {
                    self.depth += 1;
                    blocks.extend(self.block(tag, place.len()));
                    self.depth -= 1;
                }
                Some((Event::Rule, _)) => blocks.push(Block::Rule),
                _ => break,
            }
        }
        blocks
    }

    fn block(&mut self, tag: Tag, length: usize) -> Option<Block> {
        Some(match tag {
            Tag::Heading { level, .. } => Block::Heading(level as u8, self.inlines()),
            Tag::BlockQuote(_) => Block::Quote(self.blocks()),
            Tag::CodeBlock(kind) => {
                let language = if let CodeBlockKind::Fenced(info) = kind {
                    info.to_lowercase()
                } else {
                    String::new()
                };
                Block::Code { language, text: self.flat_text().trim_end_matches('\n').into() }
            }
            Tag::List(start) => Block::List { start, items: self.children(Self::blocks) },
            Tag::Table(alignments) => {
                Block::Table { alignments, rows: self.children(|row| row.children(Self::inlines)) }
            }
            Tag::FootnoteDefinition(label) => {
                let blocks = self.blocks();
                self.footnotes.insert(label.to_lowercase(), (length, blocks));
                return None;
            }
            Tag::HtmlBlock => Block::Paragraph(vec![Inline::Text(self.flat_text())]),
            _ => Block::Paragraph(self.inlines()),
        })
    }

    fn children<T>(&mut self, read: impl Fn(&mut Self) -> T) -> Vec<T> {
        let mut children = Vec::new();
        while let Some((Event::Start(_), _)) = self.events.next() {
            children.push(read(self));
        }
        children
    }

    fn flat_text(&mut self) -> String {
        let (mut flat, mut open) = (String::new(), 1);
        while open > 0 {
            match self.events.next() {
                Some((Event::Start(_), _)) => open += 1,
                Some((Event::End(_), _)) | None => open -= 1,
                Some((Event::Text(text) | Event::Code(text) | Event::Html(text), _)) => {
                    flat.push_str(&text)
                }
                _ => flat.push(' '),
            }
        }
        flat
    }

    fn inlines(&mut self) -> Vec<Inline> {
        let inlines = self.line();
        self.events.next();
        inlines
    }

    fn line(&mut self) -> Vec<Inline> {
        let (mut inlines, mut text) = (Vec::new(), String::new());
        let mut open_tag = None;
        while let Some((event, place)) = self.events.next_if(|(event, _)| !is_block_edge(event)) {
            let inline = match event {
                Event::Text(escaped)
                    if escaped.starts_with('@') && self.markdown[..place.start].ends_with('\\') =>
                {
                    inlines.extend(
                        self.running_text(&std::mem::replace(&mut text, escaped[1..].into())),
                    );
                    inlines.push(Inline::Text("@".into()));
                    continue;
                }
                Event::InlineHtml(tag) if tag.starts_with("<br") => Inline::Break,
                Event::InlineHtml(tag) if let Some(mark) = mark_of_tag(&tag) => {
                    inlines.extend(self.running_text(&std::mem::take(&mut text)));
                    match open_tag.take() {
                        Some(start) if tag.starts_with("</") => {
                            Inline::Marked(mark, inlines.split_off(start))
                        }
                        _ => {
                            open_tag = Some(inlines.len());
                            continue;
                        }
                    }
                }
                Event::Text(more) | Event::InlineHtml(more) | Event::Html(more) => {
                    text.push_str(&more);
                    continue;
                }
                Event::Code(code) => Inline::Code(code.into_string()),
                Event::InlineMath(tex) => {
                    Inline::Maths { tex: tex.into_string(), is_display: false }
                }
                Event::DisplayMath(tex) => {
                    Inline::Maths { tex: tex.into_string(), is_display: true }
                }
                Event::FootnoteReference(label) => Inline::FootnoteMark(label.into_string()),
                Event::TaskListMarker(is_done) => Inline::Task { is_done, offset: place.start },
                Event::Start(tag) => self.marked(tag),
                Event::SoftBreak if self.options.is_article => Inline::Text(" ".into()),
                _ => Inline::Break,
            };
            inlines.extend(self.running_text(&std::mem::take(&mut text)));
            inlines.push(inline);
        }
        inlines.extend(self.running_text(&text));
        inlines
    }

    fn marked(&mut self, tag: Tag) -> Inline {
        let mark = match tag {
            _ if self.depth >= DEEPEST => None,
            Tag::Strong => Some(Mark::Bold),
            Tag::Strikethrough => Some(Mark::Struck),
            Tag::Image { dest_url, .. } if is_web(&dest_url) || image_in(&dest_url).is_some() => {
                return Inline::Image { url: dest_url.into_string(), alt: self.flat_text() };
            }
            Tag::Link { link_type: LinkType::WikiLink { .. }, dest_url, .. } => {
                Some(Mark::NoteLink(dest_url.trim().into()))
            }
            Tag::Link { link_type: LinkType::Email, dest_url, .. } => {
                Some(Mark::Link(format!("mailto:{dest_url}")))
            }
            Tag::Link { dest_url, .. } if is_web(&dest_url) || dest_url.starts_with("mailto:") => {
                Some(Mark::Link(dest_url.into_string()))
            }
            Tag::Link { dest_url, .. } if reader_for_passage(&dest_url).is_some() => {
                Some(Mark::Link(dest_url.into_string()))
            }
            Tag::Link { .. } | Tag::Image { .. } => None,
            _ => Some(Mark::Italic),
        };
        let Some(mark) = mark else { return Inline::Text(self.flat_text()) };
        let was_in_link = self.in_link;
        self.in_link |= matches!(mark, Mark::Link(_) | Mark::NoteLink(_));
        self.depth += 1;
        let inner = self.inlines();
        (self.in_link, self.depth) = (was_in_link, self.depth - 1);
        // A link inside a link cannot be written.
        if was_in_link && matches!(mark, Mark::Link(_) | Mark::NoteLink(_)) {
            Inline::Text(plain(&inner))
        } else {
            Inline::Marked(mark, inner)
        }
    }

    fn running_text(&self, text: &str) -> Vec<Inline> {
        if text.is_empty() {
            return Vec::new();
        }
        if self.in_link {
            return vec![Inline::Text(text.into())];
        }
        let (mut inlines, mut done) = (Vec::new(), 0);
        for (place, citation) in
            if self.options.is_article { Vec::new() } else { citation::find(text) }
        {
            inlines.extend(autolink::split(&text[done..place.start]));
            inlines.push(Inline::Citation(citation));
            done = place.end;
        }
        inlines.extend(autolink::split(&text[done..]));
        inlines
    }
}

fn is_block_edge(event: &Event) -> bool {
    match event {
        Event::Start(
            Tag::Emphasis | Tag::Strong | Tag::Strikethrough | Tag::Link { .. } | Tag::Image { .. },
        ) => false,
        Event::Start(_) | Event::End(_) | Event::Rule => true,
        _ => false,
    }
}

/// The only HTML that is more than text, as Markdown has no way to say these.
fn mark_of_tag(tag: &str) -> Option<Mark> {
    match tag.trim_matches(['<', '/', '>']) {
        "sub" => Some(Mark::Subscript),
        "sup" => Some(Mark::Superscript),
        "u" => Some(Mark::Underline),
        _ => None,
    }
}
