//! Sites on which the general rules fall short, a file each. What a site's rule sets is final, and
//! a null says that the work has no such field.

mod acm;
mod arxiv;
mod github;
mod ieee;
mod jstor;
mod mdn;
mod medium;
mod pubmed;
mod rfc;
mod science_direct;
mod springer;
mod stack_exchange;
mod wikipedia;
mod youtube;

use serde_json::Value;
use sidenote_model::{Item, Name};

use crate::{Page, dom};

type Rule = fn(&Page) -> Option<Item>;

const RULES: [(&str, Rule); 23] = [
    ("dl.acm.org", acm::read),
    ("arxiv.org", arxiv::read),
    ("github.com", github::read),
    ("ieeexplore.ieee.org", ieee::read),
    ("jstor.org", jstor::read),
    ("developer.mozilla.org", mdn::read),
    ("medium.com", medium::read),
    ("pubmed.ncbi.nlm.nih.gov", pubmed::read),
    ("ncbi.nlm.nih.gov", pubmed::read_central),
    ("rfc-editor.org", rfc::read),
    ("ietf.org", rfc::read),
    ("sciencedirect.com", science_direct::read),
    ("link.springer.com", springer::read),
    ("stackoverflow.com", stack_exchange::read),
    ("stackexchange.com", stack_exchange::read),
    ("superuser.com", stack_exchange::read),
    ("serverfault.com", stack_exchange::read),
    ("askubuntu.com", stack_exchange::read),
    ("mathoverflow.net", stack_exchange::read),
    ("wikipedia.org", wikipedia::read),
    ("wiktionary.org", wikipedia::read),
    ("youtube.com", youtube::read),
    ("youtu.be", youtube::read),
];

pub fn read(page: &Page) -> Item {
    RULES
        .iter()
        .find(|(domain, _)| page.is_on(domain))
        .and_then(|(_, rule)| rule(page))
        .unwrap_or_default()
}

/// An item of the fields that were found.
fn item<const N: usize>(fields: [(&str, Option<String>); N]) -> Item {
    let mut item = Item::default();
    fields.into_iter().for_each(|(field, value)| item.set_text(field, &value.unwrap_or_default()));
    item
}

fn fixed(text: &str) -> Option<String> {
    Some(text.into())
}

fn json_text(value: &Value) -> Option<String> {
    value.as_str().map(dom::unescaped).or_else(|| value.as_u64().map(|number| number.to_string()))
}

/// One name an element.
fn names_at(page: &Page, selector: &str) -> Vec<Name> {
    // Pages repeat their authors in a side panel.
    let mut seen = std::collections::HashSet::new();
    let names = page.all(selector).into_iter().filter_map(|node| Name::parse(&dom::text(&node)));
    names.filter(|name| seen.insert(name.clone())).collect()
}
