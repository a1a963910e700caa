//! Markdown as Notion's blocks, split to fit its limits. The blocks are flat, so that counting a
//! page's children tells how far an interrupted send got.

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};
use serde_json::{Value, json};
use sidenote_model::address::{self, is_web};

const MOST_UNITS: usize = 2000;
const MOST_PER_ARRAY: usize = 100;
const MOST_BLOCK_BYTES: usize = 200_000;
const MOST_REQUEST_BYTES: usize = 450_000;

#[derive(Default)]
struct Writer {
    blocks: Vec<Value>,
    runs: Vec<Value>,
    /// The kind of the next block, where that is no paragraph.
    kind: Option<&'static str>,
    is_checked: bool,
    /// Whether each open list is numbered.
    lists: Vec<bool>,
    quotes: usize,
    marks: Vec<&'static str>,
    link: Option<String>,
}

pub fn from_markdown(markdown: &str) -> Vec<Value> {
    let mut writer = Writer::default();
    let options =
        Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH | Options::ENABLE_TASKLISTS;
    Parser::new_ext(markdown, options).for_each(|event| writer.take(event));
    writer.end_block();
    writer.blocks
}

/// As many of the first blocks as one request holds.
pub fn next_batch(blocks: &[Value]) -> &[Value] {
    first_that_fit(blocks, MOST_REQUEST_BYTES)
}

/// Plain text as runs that are each short enough.
pub fn runs(text: &str) -> Vec<Value> {
    pieces(text)
        .into_iter()
        .map(|piece| json!({ "type": "text", "text": { "content": piece } }))
        .collect()
}

impl Writer {
    fn take(&mut self, event: Event) {
        match event {
            Event::Start(tag) => self.start(tag),
            Event::End(TagEnd::Emphasis | TagEnd::Strong | TagEnd::Strikethrough) => {
                _ = self.marks.pop()
            }
            Event::End(TagEnd::Link | TagEnd::Image) => self.link = None,
            Event::End(TagEnd::TableCell) => {}
            Event::End(end) => {
                self.end_block();
                self.kind = None;
                match end {
                    TagEnd::List(_) => _ = self.lists.pop(),
                    TagEnd::BlockQuote(_) => self.quotes = self.quotes.saturating_sub(1),
                    _ => {}
                }
            }
            Event::Code(text) => {
                self.marks.push("code");
                self.write(&text);
                self.marks.pop();
            }
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => self.write(&text),
            Event::SoftBreak => self.write(" "),
            Event::HardBreak => self.write("\n"),
            Event::Rule => self.blocks.push(json!({ "type": "divider", "divider": {} })),
            Event::TaskListMarker(is_checked) => {
                (self.kind, self.is_checked) = (Some("to_do"), is_checked)
            }
            _ => {}
        }
    }

    fn start(&mut self, tag: Tag) {
        match tag {
            Tag::Emphasis => self.marks.push("italic"),
            Tag::Strong => self.marks.push("bold"),
            Tag::Strikethrough => self.marks.push("strikethrough"),
            Tag::Link { dest_url: url, .. } | Tag::Image { dest_url: url, .. } => {
                self.link = Some(url.to_string()).filter(|url| is_link(url));
            }
            Tag::TableCell if !self.runs.is_empty() => self.write(" | "),
            Tag::TableCell | Tag::Paragraph => {}
            block => {
                self.end_block();
                match block {
                    Tag::Heading { level, .. } => {
                        self.kind = Some(
                            ["heading_1", "heading_2", "heading_3"][(level as usize).min(3) - 1],
                        )
                    }
                    Tag::CodeBlock(_) => self.kind = Some("code"),
                    Tag::BlockQuote(_) => self.quotes += 1,
                    Tag::List(start) => self.lists.push(start.is_some()),
                    Tag::Item if self.lists.last() == Some(&true) => {
                        self.kind = Some("numbered_list_item")
                    }
                    Tag::Item => self.kind = Some("bulleted_list_item"),
                    _ => {}
                }
            }
        }
    }

    fn write(&mut self, text: &str) {
        for mut run in runs(text) {
            if let Some(url) = &self.link {
                run["text"]["link"] = json!({ "url": url });
            }
            self.marks.iter().for_each(|mark| run["annotations"][mark] = true.into());
            self.runs.push(run);
        }
    }

    fn end_block(&mut self) {
        let runs = std::mem::take(&mut self.runs);
        let kind = self.kind.unwrap_or(if self.quotes > 0 { "quote" } else { "paragraph" });
        let mut rest = runs.as_slice();
        while !rest.is_empty() {
            let part = first_that_fit(rest, MOST_BLOCK_BYTES);
            rest = &rest[part.len()..];
            let mut block = json!({ "type": kind, kind: { "rich_text": part } });
            match kind {
                "code" => block[kind]["language"] = "plain text".into(),
                "to_do" => block[kind]["checked"] = self.is_checked.into(),
                _ => {}
            }
            self.blocks.push(block);
        }
    }
}

/// Notion refuses a whole request for one address that it does not like.
pub fn is_link(url: &str) -> bool {
    is_web(url)
        && url.len() <= MOST_UNITS
        && !url.contains(char::is_whitespace)
        && address::parse(url).is_some()
}

/// At least one, if there is one.
fn first_that_fit(values: &[Value], most_bytes: usize) -> &[Value] {
    let mut bytes = 0;
    let fits = |value: &&Value| {
        bytes += value.to_string().len() + 1;
        bytes <= most_bytes
    };
    &values[..values.iter().take(MOST_PER_ARRAY).take_while(fits).count().max(1).min(values.len())]
}

fn pieces(text: &str) -> Vec<&str> {
    let (mut pieces, mut start, mut units) = (Vec::new(), 0, 0);
    for (index, c) in text.char_indices() {
        if units + c.len_utf16() > MOST_UNITS {
            pieces.push(&text[start..index]);
            (start, units) = (index, 0);
        }
        units += c.len_utf16();
    }
    pieces.extend(Some(&text[start..]).filter(|rest| !rest.is_empty()));
    pieces
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::found::{each, string};

    #[test]
    fn long_text_is_split_and_never_cut() {
        let text = "eel😀".repeat(100_000);
        let blocks = from_markdown(&text);
        let runs: Vec<_> = blocks
            .iter()
            .flat_map(|block| each(&block["paragraph"]["rich_text"]))
            .map(|run| string(&run["text"]["content"]))
            .collect();
        assert_eq!(runs.concat(), text);
        assert!(runs.iter().all(|run| run.encode_utf16().count() <= 2000));
        assert!(blocks.iter().all(|block| each(&block["paragraph"]["rich_text"]).len() <= 100));
        assert!(json!(next_batch(&blocks)).to_string().len() < 500_000);
    }

    #[test]
    fn structure_survives_and_odd_links_become_text() {
        let blocks = from_markdown("#### A\n\n> b\n\n- [x] c\n- [d](javascript:x)\n\n1. e\n\nf");
        let kinds: Vec<_> = blocks.iter().map(|block| string(&block["type"])).collect();
        assert_eq!(
            kinds,
            [
                "heading_3",
                "quote",
                "to_do",
                "bulleted_list_item",
                "numbered_list_item",
                "paragraph"
            ]
        );
        assert!(!json!(blocks).to_string().contains("javascript"));
    }
}
