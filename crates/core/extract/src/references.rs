//! The works that a page cites.

use dom_query::NodeRef;
use sidenote_model::{Reference, identifier};

use crate::{Page, dom};

const ENTRIES: &str = "[role=doc-biblioentry], .c-article-references__item, .ltx_bibitem, .csl-entry, .references__item, \
     .ref-list li, .ref-list .ref, .ref-cit-blk, ol.references > li, ul.references > li, .reference-list > li, \
     [role=doc-bibliography] li, [role=doc-bibliography] [role=listitem], #references li, #bibliography li, .bibliography li, \
     #references-section li, #html-references_list li";

const HEADINGS: [&str; 12] = [
    "references",
    "bibliography",
    "workscited",
    "literaturecited",
    "referencesandnotes",
    "sources",
    "furtherreading",
    "literatur",
    "références",
    "referencias",
    "bibliographie",
    "参考文献",
];

impl Page<'_> {
    pub fn references(&self) -> Vec<Reference> {
        let shown: Vec<Reference> = entries(self).iter().filter_map(shown_reference).collect();
        let tagged: Vec<Reference> =
            self.meta_values(&["citation_reference"]).map(tagged_reference).collect();
        // Some pages show the first few, and load the rest on a click.
        if shown.len() * 2 > tagged.len() { shown } else { tagged }
    }
}

pub fn entries<'a>(page: &'a Page) -> Vec<NodeRef<'a>> {
    let mut marked = page.all(ENTRIES);
    let ids: std::collections::HashSet<_> = marked.iter().map(|node| node.id).collect();
    // An entry may hold a list of links.
    marked.retain(|node| !node.ancestors_it(Some(6)).any(|holder| ids.contains(&holder.id)));
    if marked.is_empty() { under_heading(page).unwrap_or_default() } else { marked }
}

fn under_heading<'a>(page: &'a Page) -> Option<Vec<NodeRef<'a>>> {
    let is_heading = |node: &NodeRef| {
        HEADINGS.contains(&dom::letters(&node.text()).trim_start_matches(char::is_numeric))
    };
    let heading = page.all("h1, h2, h3, h4, h5").into_iter().rfind(is_heading)?;
    let start = [heading]
        .into_iter()
        .chain(heading.ancestors_it(Some(2)))
        .find_map(|node| node.next_element_sibling())?;
    let blocks = std::iter::successors(Some(start), NodeRef::next_element_sibling);
    let blocks = blocks
        .take_while(|block| !["h1", "h2", "h3", "footer"].iter().any(|name| block.has_name(name)));
    let entries = blocks.flat_map(|block| {
        let inner = ["ol > li, ul > li", "p"]
            .iter()
            .map(|selector| dom::all(&block, selector))
            .find(|found| !found.is_empty());
        inner.unwrap_or_else(|| vec![block])
    });
    Some(entries.collect())
}

fn shown_reference(entry: &NodeRef) -> Option<Reference> {
    const LINKS: [&str; 12] = [
        "Google Scholar",
        "PubMed Central",
        "PubMed",
        "Crossref",
        "CrossRef",
        "Web of Science",
        "View Article",
        "Article",
        "CAS",
        "ADS",
        "PMC free article",
        "DOI",
    ];
    let whole = dom::text_at(
        entry,
        ".c-article-references__text, .reference-text, .references__note, .citation-content, cite",
    );
    let mut text = whole.filter(|text| text.len() > 40).unwrap_or_else(|| dom::text(entry));
    while let Some(shorter) = LINKS
        .iter()
        .find_map(|link| text.trim_end_matches([' ', '[', ']', '|', '®']).strip_suffix(link))
    {
        text = shorter.trim_end_matches([' ', '[', '|']).to_owned();
    }
    let linked = dom::all(entry, "a[href*='10.']")
        .into_iter()
        .filter(|link| !link.attr_or("href", "").contains("servlet/linkout"));
    let doi = identifier::doi(&dom::spaced_text(entry)).or_else(|| {
        linked.filter_map(|link| link.attr("href")).find_map(|link| identifier::doi_in_url(&link))
    });
    (text.len() > 15).then_some(Reference { text, doi })
}

/// Either plain text, or `citation_title=…; citation_author=…`.
fn tagged_reference(tag: &str) -> Reference {
    let values =
        tag.split(';').map(|pair| pair.split_once('=').map_or(pair, |(_, value)| value).trim());
    let values: Vec<&str> = values.filter(|value| !value.is_empty()).collect();
    let text = if tag.contains("citation_") { values.join(". ") } else { tag.to_owned() };
    Reference { doi: identifier::doi(&text), text }
}
