//! What the Markdown parser knows about places in a text.

use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag, TagEnd};
use sidenote_library::mentions::SYNTAX;

/// Whether the line comes after the opening fence of a code block that is still open.
pub fn is_in_fenced_code(markdown: &str, line: &Range<usize>) -> bool {
    let mut events = Parser::new_ext(&markdown[..line.end], SYNTAX).into_offset_iter();
    events.any(|(event, block)| {
        matches!(event, Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(_))))
            && block.start < line.start
            && block.end == line.end
    })
}

/// The text without the `](address)` of each link and image.
pub fn without_link_targets(markdown: &str) -> String {
    // This runs at each keystroke, and many notes have no link.
    if !markdown.contains("](") {
        return markdown.into();
    }
    let mut kept = String::with_capacity(markdown.len());
    let (mut copied, mut label_end) = (0, 0);
    for (event, range) in Parser::new_ext(markdown, SYNTAX).into_offset_iter() {
        if let Event::End(TagEnd::Link | TagEnd::Image) = event
            && let Some(before) = markdown.get(copied..label_end)
            && markdown.get(label_end..range.end).is_some_and(|target| target.contains("]("))
        {
            kept.push_str(before);
            copied = range.end;
        }
        label_end = if let Event::Start(_) = event { range.start } else { range.end };
    }
    kept + &markdown[copied..]
}
