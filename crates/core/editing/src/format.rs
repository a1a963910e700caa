//! The toolbar's formats. Each is a toggle.

use std::ops::Range;

use crate::lists::Item;
use crate::splice::{Splice, lines_around, within};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Bold,
    Italic,
    /// Steps through three levels, and back to plain text.
    Heading,
    Bullets,
    Numbers,
    Task,
    Quote,
    Link,
    Code,
}

pub fn format(text: &str, selection: Range<usize>, format: Format) -> Splice {
    let selection = within(text, selection);
    match format {
        Format::Bold => wrap(text, selection, "**"),
        Format::Italic => wrap(text, selection, "*"),
        Format::Code if text[selection.clone()].trim().contains('\n') => fence(text, selection),
        Format::Code => wrap(text, selection, "`"),
        Format::Link => link(text, selection),
        _ => mark_lines(text, selection, format),
    }
}

fn wrap(text: &str, selection: Range<usize>, mark: &str) -> Splice {
    // Markdown takes no space inside the marks, and a selection may have taken in the marks too.
    let chosen = &text[selection.clone()];
    let is_edge = |c: char| c.is_whitespace() || mark.starts_with(c);
    let start = selection.end - chosen.trim_start_matches(is_edge).len();
    let inner = chosen.trim_matches(is_edge);
    let end = start + inner.len();

    let is_mark = |c: &char| mark.starts_with(*c);
    let around = text[..start]
        .chars()
        .rev()
        .take_while(is_mark)
        .count()
        .min(text[end..].chars().take_while(is_mark).count());
    let is_on = if mark == "*" { around % 2 == 1 } else { around >= mark.len() };
    if is_on {
        return Splice {
            range: start - mark.len()..end + mark.len(),
            text: inner.into(),
            select: 0..inner.len(),
        };
    }
    // With the cursor at the end of marked words, the key steps out of them.
    let stars = text[end..].chars().take_while(is_mark).count();
    if inner.is_empty()
        && stars >= mark.len()
        && (mark != "*" || stars != 2)
        && text[..start].ends_with(|c: char| !c.is_whitespace())
    {
        return Splice::new(end..end + mark.len(), mark);
    }
    Splice {
        range: start..end,
        text: format!("{mark}{inner}{mark}"),
        select: mark.len()..mark.len() + inner.len(),
    }
}

fn fence(text: &str, selection: Range<usize>) -> Splice {
    let range = lines_around(text, selection);
    let lines = &text[range.clone()];
    let inside =
        lines.strip_prefix("```").and_then(|rest| rest.split_once('\n')?.1.strip_suffix("\n```"));
    let text = inside.map_or_else(|| format!("```\n{lines}\n```"), String::from);
    Splice { range, select: 0..text.len(), text }
}

fn link(text: &str, range: Range<usize>) -> Splice {
    let chosen = &text[range.clone()];
    if chosen.is_empty() || sidenote_library::address::is_web(chosen) {
        return Splice { range, text: format!("[]({chosen})"), select: 1..1 };
    }
    Splice { text: format!("[{chosen}]()"), select: chosen.len() + 3..chosen.len() + 3, range }
}

fn mark_lines(text: &str, selection: Range<usize>, format: Format) -> Splice {
    let range = lines_around(text, selection);
    let lines: Vec<_> = text[range.clone()].split('\n').collect();
    let is_marked = |line: &str| match format {
        Format::Quote => line.starts_with('>'),
        _ => Item::parse(line).format() == Some(format),
    };
    let is_skipped =
        |line: &str| lines.len() > 1 && line.trim().is_empty() && format != Format::Quote;
    let is_on = lines.iter().all(|line| is_skipped(line) || is_marked(line));
    let mut number = 0;
    let mark = |line: &&str| {
        let Item { lead, rest, .. } = Item::parse(line);
        match format {
            _ if is_skipped(line) => (*line).to_owned(),
            Format::Heading => next_heading(line),
            Format::Quote if is_on => line[1..].strip_prefix(' ').unwrap_or(&line[1..]).into(),
            Format::Quote => format!("> {line}"),
            _ if is_on => format!("{lead}{rest}"),
            Format::Task => format!("{lead}- [ ] {rest}"),
            Format::Numbers => {
                number += 1;
                format!("{lead}{number}. {rest}")
            }
            _ => format!("{lead}- {rest}"),
        }
    };
    let splice = Splice::new(range, lines.iter().map(mark).collect::<Vec<_>>().join("\n"));
    if lines.len() > 1 { Splice { select: 0..splice.text.len(), ..splice } } else { splice }
}

fn next_heading(line: &str) -> String {
    let words = line.trim_start_matches('#');
    match (line.len() - words.len(), words.strip_prefix(' ')) {
        (1 | 2, Some(_)) => format!("#{line}"),
        (3.., Some(words)) => words.into(),
        _ => format!("# {line}"),
    }
}
