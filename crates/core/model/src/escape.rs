//! Making text safe inside HTML, XML and addresses.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

/// For XML too, which cannot hold control characters.
pub fn push_html(html: &mut String, text: &str) {
    for c in text.chars() {
        match c {
            '&' => html.push_str("&amp;"),
            '<' => html.push_str("&lt;"),
            '>' => html.push_str("&gt;"),
            '"' => html.push_str("&quot;"),
            '\0'..='\u{8}' | '\u{b}'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => {}
            _ => html.push(c),
        }
    }
}

pub fn html(text: &str) -> String {
    let mut escaped = String::new();
    push_html(&mut escaped, text);
    escaped
}

/// Undoes the few entities that services write.
pub fn from_html(html: &str) -> String {
    let entities =
        [("&lt;", "<"), ("&gt;", ">"), ("&quot;", "\""), ("&#039;", "'"), ("&amp;", "&")];
    entities
        .into_iter()
        .fold(html.into(), |text: String, (entity, plain)| text.replace(entity, plain))
}

/// For one value in an address.
pub fn encode(text: &str) -> String {
    const RESERVED: &AsciiSet =
        &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');
    utf8_percent_encode(text, RESERVED).to_string()
}
