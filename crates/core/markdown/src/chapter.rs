//! One note's Markdown as a part of a longer text.

use std::ops::Range;

use pulldown_cmark::{Event, HeadingLevel, Parser, Tag};
use sidenote_library::mentions::SYNTAX;

/// Under its title, with its own headings below that, and footnote labels that no other chapter has.
pub fn as_chapter(number: usize, title: &str, markdown: &str) -> String {
    let markdown =
        markdown.strip_prefix(&format!("# {title}\n")).unwrap_or(markdown).trim_start_matches('\n');
    let Outline { headings, verbatim } = Outline::of(markdown);

    let mut insertions = Vec::new();
    if headings.iter().any(|(_, level)| *level == HeadingLevel::H1) {
        insertions.extend(headings.iter().map(|(start, _)| (*start, "#")));
    }
    // The parser skips a label with no definition, which could then take another chapter's.
    let label_prefix = format!("{number}-");
    for (start, opening) in markdown.match_indices("[^") {
        let next = verbatim.partition_point(|range| range.end <= start);
        if !verbatim.get(next).is_some_and(|range| range.contains(&start)) {
            insertions.push((start + opening.len(), &label_prefix));
        }
    }
    insertions.sort_unstable();

    let mut body = String::new();
    let mut copied = 0;
    for (offset, text) in insertions {
        body.extend([&markdown[copied..offset], text]);
        copied = offset;
    }
    body.push_str(&markdown[copied..]);
    format!("# {title}\n\n{}", body.lines().collect::<Vec<_>>().join("\n"))
}

#[derive(Default)]
struct Outline {
    /// Where each heading that is written with `#` starts.
    headings: Vec<(usize, HeadingLevel)>,
    /// Code and maths, in order.
    verbatim: Vec<Range<usize>>,
}

impl Outline {
    fn of(markdown: &str) -> Self {
        let mut outline = Self::default();
        for (event, range) in Parser::new_ext(markdown, SYNTAX).into_offset_iter() {
            match event {
                Event::Start(Tag::Heading { level, .. }) => {
                    let is_underlined = markdown[range.clone()].trim_end().contains('\n');
                    if !is_underlined {
                        outline.headings.push((range.start, level));
                    }
                }
                Event::Start(Tag::CodeBlock(_))
                | Event::Code(_)
                | Event::InlineMath(_)
                | Event::DisplayMath(_) => outline.verbatim.push(range),
                _ => {}
            }
        }
        outline
    }
}

#[cfg(test)]
mod tests {
    use super::as_chapter;

    #[test]
    fn headings_sink_and_footnotes_are_told_apart() {
        let chapter = as_chapter(2, "Tides", "# Ebb\nLow.[^a]\n```\n# [^x]\n```");
        assert_eq!(chapter, "# Tides\n\n## Ebb\nLow.[^2-a]\n```\n# [^x]\n```");
    }

    #[test]
    fn code_is_left_as_it_is() {
        let code = "`[^a-z]`\n\n~~~\n```\n# [^x]\n~~~";
        assert_eq!(as_chapter(2, "Tides", code), format!("# Tides\n\n{code}"));
    }
}
