//! Notes that once took too much time, memory or stack.

use sidenote_markdown::{Document, Options, html};
use sidenote_test_text::assert_linear;

fn to_html(markdown: &str) -> String {
    html::fragment(&Document::parse(markdown, Options::default()))
}

#[test]
fn a_long_line_of_code_is_coloured_in_linear_time() {
    for (piece, size) in [("+", 200_000), ("\\'", 8000)] {
        assert_linear(size, |size| format!("```js\n{}", piece.repeat(size)), to_html);
    }
}

#[test]
fn a_footnote_is_not_copied_without_end() {
    let markdown = format!("{}\n\n[^a]: {}", "x[^a] ".repeat(2000), "y".repeat(10_000));
    let html = to_html(&markdown);
    assert!(html.len() < 100 * markdown.len() && html.contains("x[^a]"));
    assert_eq!(to_html("x[^a] x[^a]\n\n[^a]: Eels").matches("Eels").count(), 2);
}

#[test]
fn a_formula_that_nests_without_braces_is_refused() {
    for command in ["\\sqrt", "\\frac1", "\\left("] {
        assert!(to_html(&format!("${} x$", command.repeat(600))).contains("too long to draw"));
    }
    assert!(to_html(&format!("${}x$", "\\frac{\\alpha}{\\beta}+".repeat(100))).contains("<math"));
}
