//! A passage from a page, as Markdown.

/// The text of the link that leads from a quotation back to its passage.
pub const BACK_LINK: &str = "↗";

/// A block quotation, with its citation and the link back where there are such.
pub fn markdown(passage: &str, key: Option<&str>, link: Option<&str>) -> String {
    let lines: Vec<_> =
        passage.lines().map(str::trim).filter(|line| !line.is_empty()).map(escape).collect();
    let citation = key.map(|key| format!(" [@{key}]")).unwrap_or_default();
    let link =
        link.map(|url| format!(" [{BACK_LINK}]({})", escape_address(url))).unwrap_or_default();
    format!("> {}{citation}{link}", lines.join("\n>\n> "))
}

/// So that one line of outside text reads as itself.
pub fn escape(line: &str) -> String {
    let mut escaped = String::with_capacity(line.len());
    let digits = line.bytes().take_while(u8::is_ascii_digit).count();
    for (index, c) in line.char_indices() {
        let starts_block =
            index == 0 && "#>-+=".contains(c) || index == digits && digits > 0 && ".)".contains(c);
        let starts_entity = c == '&'
            && line[index + 1..].starts_with(|c: char| c.is_ascii_alphabetic() || c == '#');
        if starts_block || starts_entity || "\\`*_[]<$@~|".contains(c) {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    escaped
}

fn escape_address(url: &str) -> String {
    url.chars()
        .map(|c| if " ()<>\\\n".contains(c) { format!("%{:02X}", c as u32) } else { c.into() })
        .collect()
}
