//! A passage from a page or a PDF, as Markdown.

use sidenote_library::address::{is_web, passage_link};
use sidenote_library::file_link;
use sidenote_model::note::Highlight;

/// The text of the link that leads from a quotation back to its passage.
pub const BACK_LINK: &str = "↗";

/// A block quotation, with its citation and the link back where there are such.
pub fn markdown(passage: &str, key: Option<&str>, link: Option<&str>) -> String {
    format!("> {}{}{}", quoted(passage), citation(key, None), back_link(link))
}

/// The same for a highlight, with its printed page. A figure is an image in place of the words.
pub fn of_highlight(highlight: &Highlight, key: Option<&str>, link: Option<&str>) -> String {
    let place = highlight.pdf.as_ref();
    let content = match place.and_then(|place| place.image.as_deref()) {
        Some(image) => format!("![Figure]({})", file_link::image(image)),
        None => quoted(&highlight.exact),
    };
    let page = place.and_then(|place| place.printed_page.as_deref());
    format!("> {content}{}{}", citation(key, page), back_link(link))
}

/// The link back to a highlight. `url` is the page that it was made on.
pub fn link_to(highlight: &Highlight, url: Option<&str>) -> Option<String> {
    match &highlight.pdf {
        Some(place) => Some(file_link::passage(place)),
        None => url.filter(|url| is_web(url)).map(|url| passage_link(url, highlight)),
    }
}

/// `p. 104` or `pp. 104–105`.
pub fn with_page_term(page: &str) -> String {
    format!("{} {page}", if page.contains('–') { "pp." } else { "p." })
}

fn quoted(passage: &str) -> String {
    let lines = passage.lines().map(str::trim).filter(|line| !line.is_empty());
    lines.map(escape).collect::<Vec<_>>().join("\n>\n> ")
}

fn citation(key: Option<&str>, page: Option<&str>) -> String {
    match (key, page.map(|page| with_page_term(&page.replace(['[', ']', ';', '@', '\n'], "")))) {
        (Some(key), Some(page)) => format!(" [@{key}, {page}]"),
        (Some(key), None) => format!(" [@{key}]"),
        (None, Some(page)) => format!(" ({page})"),
        (None, None) => String::new(),
    }
}

fn back_link(link: Option<&str>) -> String {
    link.map(|url| format!(" [{BACK_LINK}]({})", escape_address(url))).unwrap_or_default()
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
