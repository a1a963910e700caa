//! What the search services' answers have in common.

use serde_json::Value;
use sidenote_model::address::is_web;
use sidenote_model::{Item, Listed, Source};

/// Results a page.
pub const PAGE: usize = 20;

pub fn listed(item: Item, cited_by: &Value, pdf_url: &Value) -> Listed {
    let source = Source { item, pdf_url: web_address(pdf_url), ..Source::default() };
    Listed { source, cited_by: cited_by.as_u64().and_then(|count| count.try_into().ok()) }
}

pub fn web_address(value: &Value) -> Option<String> {
    value.as_str().filter(|url| is_web(url)).map(Into::into)
}

/// Empty when it is no string.
pub fn string(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

/// Empty when it is no array.
pub fn each(value: &Value) -> std::slice::Iter<'_, Value> {
    value.as_array().map_or(&[][..], Vec::as_slice).iter()
}

pub fn has_more(total: Option<u64>, page: usize) -> bool {
    total.is_some_and(|total| total > ((page + 1) * PAGE) as u64)
}
