//! Small questions about elements and their text.

use dom_query::{NodeRef, Selection};
use sidenote_model::markup;

pub fn all<'a>(within: &NodeRef<'a>, selector: &str) -> Vec<NodeRef<'a>> {
    Selection::from(*within).select(selector).nodes().to_vec()
}

pub fn first<'a>(within: &NodeRef<'a>, selector: &str) -> Option<NodeRef<'a>> {
    Selection::from(*within).select_single(selector).nodes().first().copied()
}

pub fn text(node: &NodeRef) -> String {
    markup::collapse(&node.text())
}

pub fn text_at(within: &NodeRef, selector: &str) -> Option<String> {
    first(within, selector).map(|node| text(&node)).filter(|text| !text.is_empty())
}

pub fn attribute(node: &NodeRef, name: &str) -> Option<String> {
    node.attr(name).map(|value| value.trim().to_owned()).filter(|value| !value.is_empty())
}

/// The element's runs of text, each on its own, so that neighbours do not run together.
pub fn pieces(node: &NodeRef) -> impl Iterator<Item = String> {
    node.descendants_it()
        .filter(NodeRef::is_text)
        .map(|node| text(&node))
        .filter(|text| !text.is_empty())
}

pub fn spaced_text(node: &NodeRef) -> String {
    pieces(node).collect::<Vec<_>>().join(" ")
}

/// The element's classes and id, in lower case.
pub fn labels(node: &NodeRef) -> String {
    let (class, id) = (node.class().unwrap_or_default(), node.id_attr().unwrap_or_default());
    format!("{class} {id}").to_ascii_lowercase()
}

/// A value from a tag or from JSON, where entities are often escaped twice.
pub fn unescaped(value: &str) -> String {
    let once = html_escape::decode_html_entities(value);
    markup::collapse(
        &html_escape::decode_html_entities(&once).replace(['\u{ad}', '\u{200b}', '\u{feff}'], ""),
    )
}

/// Only the letters and digits, in lower case: for comparing two spellings of a text.
pub fn letters(text: &str) -> String {
    text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// The text between two marks.
pub fn between<'a>(text: &'a str, start: &str, end: &str) -> Option<&'a str> {
    let rest = text.split_once(start)?.1;
    Some(rest.split_once(end).map_or(rest, |(inside, _)| inside).trim())
}
