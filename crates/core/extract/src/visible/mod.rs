//! What a reader sees: the byline and the date beside the heading.

mod authors;
mod date;

use dom_query::{NodeId, NodeRef};

use crate::{Page, dom};

/// Parts of class names that mark other people's words and other pages' teasers.
#[rustfmt::skip]
const ASIDES: [&str; 20] = [
    "comment", "related", "testimonial", "sidebar", "recommend", "trending", "popular", "teaser", "promo",
    "newsletter", "disqus", "more-stories", "read-next", "recent", "caption", "credit", "cookie", "modal",
    "review-", "ref-list",
];

pub struct Visible<'a> {
    page: &'a Page<'a>,
    heading: Option<NodeRef<'a>>,
    /// Whatever holds the heading is the article, whatever its classes say.
    holders: Vec<NodeId>,
    /// How the page's language writes `01/02/2024`, where that is known.
    day_first: Option<bool>,
}

impl<'a> Visible<'a> {
    pub fn new(page: &'a Page<'a>, heading: Option<NodeRef<'a>>) -> Self {
        let holders =
            heading.iter().flat_map(|heading| heading.ancestors_it(None)).map(|node| node.id);
        let language = page.attribute_at("html", "lang").map(|tag| tag.to_ascii_lowercase());
        let day_first = language.filter(|tag| tag != "en").map(|tag| tag != "en-us");
        Self { page, heading, holders: holders.collect(), day_first }
    }

    fn is_aside(&self, node: &NodeRef) -> bool {
        let chain = [*node].into_iter().chain(node.ancestors_it(None));
        let mut chain =
            chain.take_while(|node| !self.holders.contains(&node.id) && !node.has_name("body"));
        chain.any(|node| {
            let labels = dom::labels(&node).replace("commentary", "");
            let is_page_footer = node.has_name("footer")
                && !node.ancestors_it(None).any(|up| up.has_name("article"));
            let is_quoted = node
                .attr("itemprop")
                .is_some_and(|role| ["comment", "review", "citation"].contains(&&*role));
            is_page_footer
                || is_quoted
                || ["nav", "blockquote", "figcaption", "noscript", "form"]
                    .iter()
                    .any(|name| node.has_name(name))
                || node.has_name("aside") && !labels.contains("author") && !labels.contains("meta")
                || ASIDES.iter().any(|aside| labels.contains(aside))
        })
    }

    /// The matches outside asides, those nearest to the heading first.
    fn nearest(&self, selector: &str) -> Vec<NodeRef<'a>> {
        let mut nodes = self.page.all(selector);
        nodes.truncate(300);
        nodes.retain(|node| !self.is_aside(node));
        nodes.sort_by_cached_key(|node| self.distance(node));
        nodes
    }

    /// How far up from the heading one must go to hold `node` too.
    fn distance(&self, node: &NodeRef) -> usize {
        node.ancestors_it(None)
            .find_map(|up| self.holders.iter().position(|id| *id == up.id))
            .unwrap_or(0)
    }

    /// The short runs of text just after the heading, then those just before it.
    fn around_heading(&self) -> Vec<String> {
        let texts: Vec<NodeRef> = (self.page.document.body().iter())
            .flat_map(NodeRef::descendants_it)
            .filter(|node| {
                node.is_nonempty_text() || Some(node.id) == self.heading.map(|heading| heading.id)
            })
            .collect();
        let at = texts.iter().position(NodeRef::is_element).unwrap_or(0);
        let is_in_heading = |node: &NodeRef| {
            node.ancestors_it(Some(4))
                .any(|up| Some(up.id) == self.heading.map(|heading| heading.id))
        };
        let after =
            texts[at..].iter().filter(|node| node.is_text() && !is_in_heading(node)).take(40);
        let after = after.filter(|node| !self.is_aside(node)).map(dom::text);
        let mut long_runs = 0;
        let after = after.take_while(|text| {
            long_runs += usize::from(text.len() > 200);
            long_runs < 2
        });
        let before =
            texts[..at].iter().rev().take(5).filter(|node| !self.is_aside(node)).map(dom::text);
        after.chain(before).filter(|text| text.len() < 140).collect()
    }
}
