//! HTML to Markdown. Text is escaped and links are checked, so nothing in a page becomes markup.

use dom_query::{Document, NodeRef};

use crate::prune::prune;
use crate::{address, dom};

/// Deeper elements give their plain text, which keeps the recursion within wasm's stack.
const DEEPEST: usize = 80;

/// `base` is the address that relative links start from. Without one they become plain text.
pub fn markdown_from_html(html: &str, base: &str) -> String {
    let document = Document::from(prune(html).0);
    document.body().map(|body| Writer { base, depth: 0 }.blocks(&body)).unwrap_or_default()
}

#[derive(Clone, Copy)]
struct Writer<'a> {
    base: &'a str,
    depth: usize,
}

impl Writer<'_> {
    /// The children as blocks with one blank line between them.
    fn blocks(self, node: &NodeRef) -> String {
        let mut out = String::new();
        self.children(node, &mut out);
        out.trim().to_owned()
    }

    fn line(self, node: &NodeRef) -> String {
        sidenote_model::markup::collapse(&self.blocks(node).replace("\\\n", " "))
    }

    fn children(self, node: &NodeRef, out: &mut String) {
        let inner = Self { depth: self.depth + 1, ..self };
        node.children_it(false).for_each(|child| inner.node(&child, out));
    }

    fn node(self, node: &NodeRef, out: &mut String) {
        if node.is_text() || self.depth > DEEPEST {
            return push_text(out, &node.text());
        }
        let Some(name) = node.node_name().filter(|_| !node.has_attr("hidden")) else { return };
        let style = node.attr_or("style", "").replace(' ', "");
        match &*name {
            "noscript" | "template" | "iframe" | "select" | "textarea" | "object" | "title"
            | "annotation" => {}
            "h1" | "h2" | "h3" | "h4" | "h5" | "h6" => {
                let (level, text) = (name[1..].parse().unwrap_or(1), self.line(node));
                if !text.is_empty() {
                    push_block(out, &format!("{} {text}", "#".repeat(level)));
                }
            }
            "pre" => push_block(out, &code_block(node)),
            "blockquote" => push_block(out, &prefixed(&self.blocks(node), "> ", "> ")),
            "ul" | "ol" => push_block(out, &self.list(node)),
            "table" if dom::first(node, "table, pre, h1, h2, h3").is_none() => {
                push_block(out, &self.table(node))
            }
            "hr" => push_block(out, "---"),
            "br" if out.is_empty() || out.ends_with('\n') => push_block(out, ""),
            "br" => out.push_str("\\\n"),
            // Google Docs wraps whatever is copied in a `b` that is not bold.
            "b" | "strong" if !style.contains("font-weight:normal") => {
                self.wrapped(node, "**", out)
            }
            "span" if style.contains("font-weight:700") || style.contains("font-weight:bold") => {
                self.wrapped(node, "**", out)
            }
            "span" if style.contains("font-style:italic") => self.wrapped(node, "*", out),
            "i" | "em" => self.wrapped(node, "*", out),
            "s" | "del" => self.wrapped(node, "~~", out),
            "code" | "kbd" | "samp" | "tt" => out.push_str(&code_span(&dom::text(node))),
            "input" if node.attr_or("type", "").as_ref() == "checkbox" => {
                out.push_str(if node.has_attr("checked") { "[x] " } else { "[ ] " })
            }
            "a" => self.link(node, out),
            "img" => {
                if let Some(target) = self.target(node, "src") {
                    let mut alt = String::new();
                    push_text(&mut alt, &node.attr_or("alt", ""));
                    out.push_str(&format!("![{}]({target})", alt.trim()));
                }
            }
            "p" | "div" | "section" | "article" | "header" | "footer" | "main" | "aside"
            | "figure" | "figcaption" | "dt" | "dd" | "li" | "tr" | "td" | "summary"
            | "address" => {
                push_block(out, "");
                self.children(node, out);
                push_block(out, "");
            }
            _ => self.children(node, out),
        }
    }

    fn wrapped(self, node: &NodeRef, mark: &str, out: &mut String) {
        self.inline(node, out, |text| {
            if text.starts_with(mark) && text.ends_with(mark) {
                text.into()
            } else {
                format!("{mark}{text}{mark}")
            }
        });
    }

    fn link(self, node: &NodeRef, out: &mut String) {
        let is_within_page = node.attr_or("href", "").starts_with('#');
        match self.target(node, "href").filter(|_| !is_within_page) {
            Some(target) => self.inline(node, out, |text| format!("[{text}]({target})")),
            None => self.children(node, out),
        }
    }

    /// Marks must touch their words, so spaces move outside them. They cannot span blocks.
    fn inline(self, node: &NodeRef, out: &mut String, mark: impl Fn(&str) -> String) {
        let mut inner = String::from("\0");
        self.children(node, &mut inner);
        let inner = &inner[1..];
        let text = inner.trim();
        if text.contains('\n') || text.starts_with('#') && inner.starts_with('\n') {
            return push_block(out, text);
        }
        push_text(out, if inner.starts_with(char::is_whitespace) { " " } else { "" });
        if !text.is_empty() {
            out.push_str(&mark(text));
        }
        push_text(out, if inner.ends_with(char::is_whitespace) { " " } else { "" });
    }

    fn target(self, node: &NodeRef, attribute: &str) -> Option<String> {
        let url = address::resolve(self.base, &dom::attribute(node, attribute)?)?;
        let escapes =
            [(" ", "%20"), ("(", "%28"), (")", "%29"), ("<", "%3C"), (">", "%3E"), ("\\", "%5C")];
        Some(escapes.iter().fold(url, |url, (plain, escaped)| url.replace(plain, escaped)))
    }

    fn list(self, list: &NodeRef) -> String {
        let inner = Self { depth: self.depth + 2, ..self };
        let start: usize =
            list.attr("start").and_then(|start| start.parse::<u16>().ok()).map_or(1, Into::into);
        let items = list
            .element_children()
            .into_iter()
            .map(|item| inner.blocks(&item))
            .filter(|text| !text.is_empty());
        let items = (start..).zip(items).map(|(number, text)| {
            let marker = if list.has_name("ol") { format!("{number}. ") } else { "- ".into() };
            let text = if text.contains("```") {
                text
            } else {
                text.replace("\n\n- ", "\n- ").replace("\n\n1. ", "\n1. ")
            };
            prefixed(&text, &marker, &" ".repeat(marker.len()))
        });
        items.collect::<Vec<_>>().join("\n")
    }

    fn table(self, table: &NodeRef) -> String {
        let cell = |cell: &NodeRef| self.line(cell).replace('|', "\\|");
        let mut rows: Vec<Vec<String>> = dom::all(table, "tr")
            .iter()
            .map(|row| row.element_children().iter().map(cell).collect())
            .collect();
        let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
        if columns < 2 {
            return rows.concat().join("\n\n");
        }
        rows[0].resize(columns, String::new());
        rows.insert(1, vec!["---".into(); columns]);
        let lines: Vec<String> =
            rows.iter().map(|row| format!("| {} |", row.join(" | "))).collect();
        let caption = dom::first(table, "caption").map(|caption| self.line(&caption) + "\n\n");
        caption.unwrap_or_default() + &lines.join("\n")
    }
}

fn push_block(out: &mut String, block: &str) {
    for part in [block, ""] {
        let ends_in_break = out.trim_end_matches(' ').ends_with("\\\n");
        out.truncate(out.trim_end().len() - usize::from(ends_in_break));
        if !out.is_empty() {
            out.push_str("\n\n");
        }
        out.push_str(part);
    }
}

fn push_text(out: &mut String, text: &str) {
    let mut characters = text.chars().peekable();
    while let Some(c) = characters.next() {
        let starts_line = out.is_empty() || out.ends_with('\n');
        if c.is_whitespace() {
            if !starts_line && !out.ends_with(' ') {
                out.push(' ');
            }
            continue;
        }
        let next = characters.peek().copied().unwrap_or(' ');
        let follows_number = || {
            let before = out.trim_end_matches(|c: char| c.is_ascii_digit());
            before.len() < out.len() && (before.is_empty() || before.ends_with('\n'))
        };
        let is_markup = match c {
            '\\' | '*' | '`' | '[' | ']' | '<' | '~' => true,
            '_' => !(next.is_alphanumeric() && out.ends_with(char::is_alphanumeric)),
            '#' | '>' | '-' | '+' | '=' => starts_line,
            '.' | ')' => next == ' ' && follows_number(),
            _ => false,
        };
        out.extend(is_markup.then_some('\\'));
        out.push(c);
    }
}

fn prefixed(text: &str, first: &str, others: &str) -> String {
    let line = |(index, line): (usize, &str)| {
        format!("{}{line}", if index == 0 { first } else { others }).trim_end().to_owned()
    };
    text.lines().enumerate().map(line).collect::<Vec<_>>().join("\n")
}

fn fence(code: &str, shortest: usize) -> String {
    let longest_run = code.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    "`".repeat(shortest.max(longest_run + 1))
}

fn code_span(code: &str) -> String {
    let (fence, pad) = (fence(code, 1), if code.contains('`') { " " } else { "" });
    if code.is_empty() { String::new() } else { format!("{fence}{pad}{code}{pad}{fence}") }
}

fn code_block(pre: &NodeRef) -> String {
    let piece = |node: NodeRef| {
        if node.has_name("br") {
            Some("\n".into())
        } else {
            node.is_text().then(|| node.text().to_string())
        }
    };
    let code: String = pre.descendants_it().filter_map(piece).collect();
    let classes: Vec<String> = [dom::first(pre, "code"), Some(*pre), pre.parent()]
        .iter()
        .flatten()
        .map(dom::labels)
        .collect();
    let mut classes = classes.iter().flat_map(|labels| labels.split(' '));
    let language = classes.find_map(|class| {
        ["language-", "lang-", "highlight-source-"]
            .iter()
            .find_map(|start| class.strip_prefix(start))
    });
    let language =
        language.filter(|name| name.chars().all(|c| c.is_alphanumeric() || "+#-".contains(c)));
    let fence = fence(&code, 3);
    format!(
        "{fence}{}\n{}\n{fence}",
        language.unwrap_or_default(),
        code.trim_matches('\n').trim_end()
    )
}
