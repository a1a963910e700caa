//! Takes out what the HTML parser would only spend time on: scripts, styles, drawings and comments.

/// The parser's time grows with the square of the depth. Chrome stops at about this depth too.
const DEEPEST: usize = 500;

/// Elements that may stay open without nesting, so that their tags say nothing about the depth.
const FLAT: [&str; 26] = [
    "p", "li", "td", "th", "tr", "dt", "dd", "option", "br", "hr", "img", "meta", "link", "input",
    "source", "area", "col", "wbr", "param", "embed", "track", "base", "a", "tbody", "thead",
    "html",
];

pub struct Script<'a> {
    pub is_json_ld: bool,
    pub text: &'a str,
}

pub fn prune(html: &str) -> (String, Vec<Script<'_>>) {
    let (mut kept, mut scripts) = (String::with_capacity(html.len() / 2), Vec::new());
    let (mut rest, mut depth) = (html, 0usize);
    let mut svg_can_end = true;
    while let Some(start) = rest.find('<') {
        kept.push_str(&rest[..start]);
        rest = &rest[start..];
        if rest.starts_with("<!--") {
            rest = rest[2..].split_once("-->").map_or("", |(_, after)| after);
            continue;
        }
        let is_closing = rest.starts_with("</");
        let name = &rest[1 + usize::from(is_closing)..];
        let name =
            &name[..name.bytes().take_while(|b| b.is_ascii_alphanumeric() || *b == b'-').count()];
        if !name.starts_with(|c: char| c.is_ascii_alphabetic()) {
            kept.push('<');
            rest = &rest[1..];
            continue;
        }
        let (tag, after) = rest.split_at(tag_length(rest));
        rest = after;
        let is = |wanted: &str| name.eq_ignore_ascii_case(wanted);
        let is_open = !is_closing && !tag.ends_with("/>");
        if is_open && (is("script") || is("style") || is("svg") && svg_can_end) {
            let end = closing_tag(rest, name);
            if is("svg") && end.is_none() {
                svg_can_end = false;
                continue;
            }
            let (text, after) = rest.split_at(end.unwrap_or(rest.len()));
            if is("script") {
                scripts.push(Script {
                    is_json_ld: tag.contains("ld+json") || tag.contains("ld&#x2B;json"),
                    text,
                });
            }
            rest = &after[tag_length(after)..];
        } else if FLAT.iter().any(|flat| is(flat)) {
            kept.push_str(tag);
        } else if !is("script") {
            depth = if is_closing { depth.saturating_sub(1) } else { depth + 1 };
            if depth + usize::from(is_closing) <= DEEPEST {
                kept.push_str(tag);
            }
        }
    }
    (kept + rest, scripts)
}

/// Up to the first `>` that is outside a quoted value.
fn tag_length(html: &str) -> usize {
    let (mut quote, mut previous) = (None, b' ');
    for (index, byte) in html.bytes().enumerate() {
        match (quote, byte) {
            (None, b'>') => return index + 1,
            (None, b'"' | b'\'') if previous == b'=' => quote = Some(byte),
            (Some(open), _) if open == byte => quote = None,
            _ => {}
        }
        previous = byte;
    }
    html.len()
}

fn closing_tag(html: &str, name: &str) -> Option<usize> {
    let closes = |at: &usize| {
        html.get(at + 1..at + 2 + name.len())
            .is_some_and(|tag| tag.starts_with('/') && tag[1..].eq_ignore_ascii_case(name))
    };
    html.match_indices('<').map(|(at, _)| at).find(closes)
}
