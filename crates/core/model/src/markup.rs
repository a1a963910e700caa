//! Titles and abstracts arrive as HTML or JATS. CSL-JSON allows only a few inline tags.

/// Keeps italics, bold, small capitals, subscripts and superscripts, and drops other known tags.
/// An angle bracket that starts no known tag is text: `p < 0.05` and `Vec<T>` survive.
pub fn from_html(html: &str) -> String {
    let mut text = String::with_capacity(html.len());
    let mut rest = html;
    while let Some(start) = rest.find('<') {
        text.push_str(&rest[..start]);
        rest = &rest[start..];
        let end = rest.bytes().skip(1).take(400).position(|byte| byte == b'>' || byte == b'<');
        let end = end.map(|end| end + 1).filter(|end| rest.as_bytes()[*end] == b'>');
        match end.and_then(|end| Some((end, replacement(&rest[1..end])?))) {
            Some((end, tag)) => {
                text.push_str(&tag);
                rest = &rest[end + 1..];
            }
            None => {
                text.push('<');
                rest = &rest[1..];
            }
        }
    }
    collapse(&(text + rest))
}

/// Single spaces between words, and none around them.
pub fn collapse(text: &str) -> String {
    let is_tidy_ascii =
        |pair: &[u8]| pair[1].is_ascii_graphic() || pair[1] == b' ' && pair[0] != b' ';
    let text = text.trim();
    if text.as_bytes().windows(2).all(is_tidy_ascii) {
        return text.into();
    }
    let mut collapsed = String::with_capacity(text.len());
    for word in text.split_whitespace() {
        if !collapsed.is_empty() {
            collapsed.push(' ');
        }
        collapsed.push_str(word);
    }
    collapsed
}

fn replacement(tag: &str) -> Option<String> {
    let slash = if tag.starts_with('/') { "/" } else { "" };
    let name = tag[slash.len()..].split([' ', '/', '\n']).next()?.to_ascii_lowercase();
    let local = name.rsplit(':').next()?;
    let kept = match local {
        "i" | "em" | "italic" => "i",
        "b" | "strong" | "bold" => "b",
        "sub" | "inf" => "sub",
        "sup" => "sup",
        "sc" | "scp" => "sc",
        "p" | "br" | "div" | "sec" | "title" | "li" | "h1" | "h2" | "h3" | "h4" => {
            return Some(" ".into());
        }
        "span" | "a" | "u" | "tt" | "font" | "small" | "mark" | "math" | "mi" | "mn" | "mo"
        | "mrow" => return Some(String::new()),
        _ => return (name.starts_with("jats:") || name.starts_with("mml:")).then(String::new),
    };
    Some(format!("<{slash}{kept}>"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_known_tags_are_markup() {
        let html = "<jats:p><EM class=x>Anguilla</EM>  in Vec<T> at p < 0.05</jats:p>";
        assert_eq!(from_html(html), "<i>Anguilla</i> in Vec<T> at p < 0.05");
    }
}
