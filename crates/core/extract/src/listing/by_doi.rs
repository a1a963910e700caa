//! Works on any page that links to them by DOI.

use std::collections::{HashMap, HashSet};

use dom_query::{NodeId, NodeRef};
use sidenote_model::{Listed, identifier};

use super::layouts::ANY;
use super::{MOST_RESULTS, row};
use crate::{Page, dom, references};

/// A work's row is the largest element that holds its DOI and no other.
pub fn by_doi(page: &Page) -> Vec<Listed> {
    let linked = page
        .all("a[href*='10.']")
        .into_iter()
        .filter_map(|link| Some((identifier::doi_in_url(&link.attr("href")?)?, link)));
    let texts = page
        .document
        .body()
        .into_iter()
        .flat_map(|body| body.descendants())
        .filter(NodeRef::is_text);
    let written = texts.filter_map(|node| Some((identifier::doi(&node.text())?, node)));
    let mentions: Vec<(String, NodeRef)> = linked.chain(written).take(MOST_RESULTS * 4).collect();
    if mentions.is_empty() {
        return Vec::new();
    }
    let cited: HashSet<NodeId> = references::entries(page).iter().map(|entry| entry.id).collect();

    let mut holders: HashMap<NodeId, Option<&str>> = HashMap::new();
    for (doi, node) in &mentions {
        for holder in node.ancestors_it(None) {
            let only = holders.entry(holder.id).or_insert(Some(doi));
            *only = only.filter(|only| only.eq_ignore_ascii_case(doi));
        }
    }
    let mut seen = HashSet::new();
    let result = |(doi, node): &(String, NodeRef)| {
        let is_own = |holder: &NodeRef| {
            holders.get(&holder.id).is_some_and(Option::is_some) && !holder.has_name("body")
        };
        let row = node
            .ancestors_it(Some(8))
            .take_while(|holder| is_own(holder) && holder.normalized_char_count() < 4000)
            .last()?;
        if node.ancestors_it(None).any(|holder| cited.contains(&holder.id))
            || seen.contains(&doi.to_lowercase())
        {
            return None;
        }
        let (heading, title) = title(&row)?;
        let mut listed = row::titled(page, &row, &ANY, &heading, &title);
        listed.source.item.set_text("DOI", doi);
        seen.insert(doi.to_lowercase());
        Some(listed)
    };
    mentions.iter().filter_map(result).take(MOST_RESULTS).collect()
}

/// A heading, a link or a quoted phrase; failing those, the longest sentence of a citation.
fn title<'a>(row: &NodeRef<'a>) -> Option<(NodeRef<'a>, String)> {
    let is_title = |text: &str| text.chars().count() > 10 && identifier::doi(text).is_none();
    let marked =
        [ANY.title, "a[href*='10.']"].into_iter().flat_map(|selector| dom::all(row, selector));
    marked.map(|node| (node, dom::text(&node))).find(|(_, text)| is_title(text)).or_else(|| {
        let text = dom::text(row);
        let quoted = [("“", "”"), ("\"", "\"")]
            .iter()
            .find_map(|(open, close)| dom::between(&text, open, close));
        let sentences = text.split(". ").filter(|sentence| is_title(sentence));
        let longest = sentences
            .max_by_key(|sentence| sentence.split(' ').filter(|word| !word.ends_with(',')).count());
        let is_citation = text.len() < 700
            && (row.has_name("li")
                || row.has_name("tr")
                || sidenote_model::Date::parse(&text).is_some());
        Some((
            *row,
            quoted.or(longest).filter(|_| is_citation)?.trim_end_matches([',', '.']).to_owned(),
        ))
    })
}
