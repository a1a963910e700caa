//! CommonMark. Small capitals and underlining have no form there, and are left out.

use sidenote_model::citation::Span;

pub(super) fn write(spans: &[Span]) -> String {
    let look = |span: &Span| (span.bold, span.italic, span.superscript, span.subscript);
    let mut markdown = String::new();
    for run in spans.chunk_by(|a, b| look(a) == look(b)) {
        let text: String = run.iter().map(|span| span.text.as_str()).collect();
        let (bold, italic, superscript, subscript) = look(&run[0]);
        let marks = [
            (bold, "**", "**"),
            (italic, "*", "*"),
            (superscript, "<sup>", "</sup>"),
            (subscript, "<sub>", "</sub>"),
        ];
        // Emphasis cannot begin or end with a space.
        let core = text.trim();
        let (before, after) = text.split_once(core).unwrap_or_default();
        let marks = marks.iter().filter(|(is_on, ..)| *is_on && !core.is_empty());
        markdown.push_str(before);
        markdown.extend(marks.clone().map(|(_, open, _)| *open));
        core.split_inclusive(' ').for_each(|word| push_escaped(&mut markdown, word));
        markdown.extend(marks.rev().map(|(.., close)| *close));
        markdown.push_str(after);
    }
    markdown
}

fn push_escaped(markdown: &mut String, word: &str) {
    // A backslash in an address would become part of the link.
    let is_address = sidenote_model::address::is_web(word);
    for c in word.chars() {
        if "\\*`[]<>".contains(c)
            || (!is_address && "_~".contains(c))
            || (c == '#' && markdown.is_empty())
        {
            markdown.push('\\');
        }
        markdown.push(c);
    }
}
