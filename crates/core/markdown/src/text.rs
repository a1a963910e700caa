//! The tree as plain text.

use sidenote_editing::quotation::BACK_LINK;

use crate::tree::{Block, Document, Inline, Mark, from_spans, plain};

pub fn write(document: &Document) -> String {
    let mut footnotes = Vec::new();
    let mut parts = vec![blocks(&document.blocks, "\n\n", &mut footnotes)];
    parts.extend((1..).zip(footnotes).map(|(number, text)| format!("[{number}] {text}")));
    if let Some(bibliography) = &document.bibliography {
        parts.push(bibliography.heading.into());
        let entries = bibliography.entries.iter().map(|(label, entry)| {
            label.iter().chain([entry]).map(|spans| plain(&from_spans(spans)))
        });
        parts.extend(entries.map(|parts| parts.collect::<Vec<_>>().join(" ")));
    }
    parts.join("\n\n") + "\n"
}

fn blocks(all: &[Block], gap: &str, footnotes: &mut Vec<String>) -> String {
    let indented = |lead: &str, text: String| {
        format!("{lead}{}", text.replace('\n', &format!("\n{}", " ".repeat(lead.chars().count()))))
    };
    let block = |block: &Block| match block {
        Block::Paragraph(words) | Block::Heading(_, words) => {
            inlines(words, footnotes).trim_end().into()
        }
        Block::Chapter(text) | Block::Code { text, .. } => text.clone(),
        Block::Quote(inner) => indented("    ", blocks(inner, gap, footnotes)),
        Block::List { start, items } => {
            let item = |(place, item): (u64, &Vec<Block>)| {
                indented(
                    &start.map_or("• ".into(), |start| format!("{}. ", start + place)),
                    blocks(item, "\n", footnotes),
                )
            };
            (0..).zip(items).map(item).collect::<Vec<_>>().join("\n")
        }
        Block::Table { rows, .. } => {
            let row = |row: &Vec<Vec<Inline>>| {
                row.iter().map(|cell| inlines(cell, footnotes)).collect::<Vec<_>>().join("\t")
            };
            rows.iter().map(row).collect::<Vec<_>>().join("\n")
        }
        Block::Rule => "* * *".into(),
    };
    all.iter().map(block).collect::<Vec<_>>().join(gap)
}

fn inlines(all: &[Inline], footnotes: &mut Vec<String>) -> String {
    let inline = |inline: &Inline| match inline {
        Inline::Marked(Mark::Link(url), inner) => match plain(inner) {
            text if text == BACK_LINK => String::new(),
            text if url.ends_with(&text) => text,
            text => format!("{text} ({url})"),
        },
        Inline::Marked(_, inner) => inlines(inner, footnotes),
        Inline::Break => "\n".into(),
        Inline::Task { is_done, .. } => if *is_done { "[x] " } else { "[ ] " }.into(),
        Inline::Footnote(inner) => {
            footnotes.push(blocks(inner, "\n", &mut Vec::new()));
            format!("[{}]", footnotes.len())
        }
        other => plain(std::slice::from_ref(other)),
    };
    all.iter().map(inline).collect()
}
