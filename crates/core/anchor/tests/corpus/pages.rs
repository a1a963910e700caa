//! Saved pages as paragraphs of text.

use std::io::Read;
use std::path::Path;

use dom_query::{Document, NodeRef};

const SKIPPED: &str = "head script style noscript template textarea select iframe";
const BLOCKS: &str = "p div li td th dd dt h1 h2 h3 h4 h5 h6 br pre blockquote section article \
    header footer nav aside figcaption";

pub fn files(corpus: &Path) -> Vec<String> {
    let listed = std::fs::read_to_string(corpus.join("pages.json")).unwrap();
    let listed: Vec<serde_json::Value> = serde_json::from_str(&listed).unwrap();
    listed.iter().map(|page| page["file"].as_str().unwrap().to_owned()).collect()
}

pub fn paragraphs(file: &Path) -> Vec<String> {
    let mut html = Vec::new();
    flate2::read::GzDecoder::new(std::fs::File::open(file).unwrap())
        .read_to_end(&mut html)
        .unwrap();
    let mut text = String::new();
    gather(Document::from(&*String::from_utf8_lossy(&html)).root(), &mut text);
    let tidy = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
    text.lines().map(tidy).filter(|line| !line.is_empty()).collect()
}

fn gather(node: NodeRef, text: &mut String) {
    let name = node.node_name().unwrap_or_default();
    let is_among = |names: &str| names.split(' ').any(|other| *other == *name);
    if node.is_text() {
        text.push_str(&node.text().replace('\n', " "));
    } else if !is_among(SKIPPED) {
        let edge = if is_among(BLOCKS) { "\n" } else { "" };
        text.push_str(edge);
        node.children().into_iter().for_each(|child| gather(child, text));
        text.push_str(edge);
    }
}
