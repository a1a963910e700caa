//! A parsed page, with its meta tags and linked data at hand.

use dom_query::{Document, NodeRef};
use serde_json::Value;
use sidenote_library::address::{page_key, site};

use crate::prune::{Script, prune};
use crate::{address, dom, tags};

pub struct Page<'a> {
    pub(crate) document: Document,
    /// Where the browser is, which relative links start from.
    pub(crate) location: String,
    /// The same without any library proxy.
    pub(crate) url: String,
    pub(crate) host: String,
    path: String,
    pub(crate) scripts: Vec<Script<'a>>,
    /// Names are in lower case, with a dot after `dc`, `dcterms` and `prism`.
    pub(crate) metas: Vec<(String, String)>,
    pub(crate) linked_data: Vec<Value>,
    pub(crate) canonical: Option<String>,
    /// The head describes a page that a single-page app has since left.
    pub(crate) is_stale: bool,
}

impl<'a> Page<'a> {
    pub fn parse(html: &'a str, url: &str) -> Self {
        Self::parse_after_navigation(html, url, url)
    }

    /// `loaded_url` is the address at which the document was loaded, before any script changed it.
    pub fn parse_after_navigation(html: &'a str, location: &str, loaded_url: &str) -> Self {
        let (html, scripts) = prune(html);
        let document = Document::from(html);
        let url = address::without_proxy(location);
        let mut page = Self {
            metas: metas(&document),
            linked_data: tags::linked_data::parse(&scripts),
            host: site(&url).unwrap_or_default(),
            path: address::path(&url),
            location: location.into(),
            canonical: None,
            is_stale: false,
            url,
            scripts,
            document,
        };
        page.canonical = page.declared_address();
        if page.head_is_stale(loaded_url) {
            (page.metas, page.linked_data) = (
                page.metas.into_iter().filter(|(name, _)| name == "og:site_name").collect(),
                Vec::new(),
            );
            (page.canonical, page.is_stale) = (None, true);
        }
        page
    }

    pub(crate) fn root(&self) -> NodeRef<'_> {
        self.document.root()
    }

    pub(crate) fn all(&self, selector: &str) -> Vec<NodeRef<'_>> {
        dom::all(&self.root(), selector)
    }

    pub(crate) fn text_at(&self, selector: &str) -> Option<String> {
        dom::text_at(&self.root(), selector)
    }

    pub(crate) fn attribute_at(&self, selector: &str, name: &str) -> Option<String> {
        dom::attribute(&dom::first(&self.root(), selector)?, name)
    }

    /// The values of these meta tags, those of the first name first.
    pub(crate) fn meta_values<'s>(&'s self, names: &'s [&str]) -> impl Iterator<Item = &'s str> {
        let named = move |name: &'s &str| self.metas.iter().filter(move |(key, _)| key == name);
        names.iter().flat_map(named).map(|(_, value)| value.as_str())
    }

    pub(crate) fn meta(&self, names: &[&str]) -> Option<String> {
        self.meta_values(names).next().map(Into::into)
    }

    /// The JSON value that follows `mark` in one of the page's scripts.
    pub(crate) fn json_after(&self, mark: &str) -> Option<Value> {
        self.scripts.iter().find_map(|script| {
            let json = script.text.split_once(mark)?.1.trim_start_matches([' ', '=', ':']);
            serde_json::Deserializer::from_str(json).into_iter().next()?.ok()
        })
    }

    pub(crate) fn path(&self) -> &str {
        &self.path
    }

    pub(crate) fn is_on(&self, domain: &str) -> bool {
        let host = self.host.split(':').next().unwrap_or_default();
        host.strip_suffix(domain).is_some_and(|rest| rest.is_empty() || rest.ends_with('.'))
    }

    pub(crate) fn resolve(&self, link: &str) -> Option<String> {
        address::resolve(&self.location, link)
    }

    pub(crate) fn has_scholarly_tags(&self) -> bool {
        self.meta(&[
            "citation_title",
            "citation_doi",
            "publication_doi",
            "eprints.title",
            "bepress_citation_title",
        ])
        .is_some()
    }

    pub(crate) fn is_search_path(&self) -> bool {
        let path = self.path().to_ascii_lowercase();
        let last = path.trim_end_matches('/').rsplit('/').next().unwrap_or_default();
        let is_results =
            ["dosearch", "dobasicsearch", "doadvancedsearch", "searchresult.jsp", "search-results"]
                .contains(&last);
        let has_query = self.url.contains('?');
        is_results
            || has_query && ["search", "search.php", "search.html", "scholar"].contains(&last)
    }

    pub(crate) fn is_search(&self) -> bool {
        let names =
            ["q", "query", "term", "search_query", "querytext", "allfield", "search", "qs", "s"];
        let has_query = names.iter().any(|name| address::parameter(&self.url, name).is_some());
        let is_root = matches!(self.path(), "" | "/" | "/results" | "/html/");
        // Shared links carry `?s=20`, and Drupal's pages `?q=node/7`.
        let is_article = self.meta(&["og:type"]).is_some_and(|kind| kind == "article");
        let says_search = || {
            self.text_at("title")
                .is_some_and(|title| title.to_lowercase().contains("search results"))
        };
        self.is_search_path()
            || !is_article && has_query && (is_root || self.path().contains("/search"))
            || !is_article && (has_query || self.path().starts_with("/search")) && says_search()
    }

    fn declared_address(&self) -> Option<String> {
        let declared =
            self.attribute_at("link[rel=canonical]", "href").or_else(|| self.meta(&["og:url"]))?;
        let declared = address::without_proxy(&self.resolve(&declared)?);
        // Some sites name their home page on every page.
        let is_home = |url: &str| address::path(url).len() <= 1 && !url.contains(['?', '#']);
        let is_route = self.url.contains("#/") || self.url.contains("#!");
        // And some leave out the parameter that says which story it is.
        let drops = |name| {
            address::parameter(&self.url, name).is_some()
                && address::parameter(&declared, name).is_none()
        };
        let drops_id = address::path(&declared) == self.path()
            && !self.path().contains(char::is_numeric)
            && ["id", "p"].into_iter().any(drops);
        (!is_route && !drops_id && (!is_home(&declared) || is_home(&self.url))).then_some(declared)
    }

    fn head_is_stale(&self, loaded_url: &str) -> bool {
        let (here, declared) = (page_key(&self.url), self.canonical.as_deref().and_then(page_key));
        let has_navigated = page_key(loaded_url) != page_key(&self.location);
        if declared == here || declared.is_none() && !has_navigated {
            return false;
        }
        let Some(title) =
            self.meta(&["citation_title", "og:title"]).map(|title| dom::letters(&title))
        else {
            return has_navigated && declared.is_some() && declared == page_key(loaded_url);
        };
        let agrees = |selector| {
            let mut shown = self.all(selector).into_iter().map(|node| dom::letters(&node.text()));
            shown.any(|shown| shown.len() > 3 && (shown.contains(&title) || title.contains(&shown)))
        };
        let is_elsewhere_on_site = self.canonical.as_deref().is_some_and(|url| {
            let slug = |url| {
                address::path(url).split('/').max_by_key(|segment| segment.len()).map(String::from)
            };
            site(url).as_ref() == Some(&self.host) && slug(url) != slug(&self.url)
        });
        match (has_navigated, self.text_at("h1")) {
            (true, Some(_)) => !agrees("h1") && (declared.is_some() || !agrees("title")),
            (true, None) => !agrees("title"),
            (false, heading) => {
                is_elsewhere_on_site && heading.is_some() && !agrees("h1, h2, title")
            }
        }
    }
}

fn metas(document: &Document) -> Vec<(String, String)> {
    let mut metas = Vec::new();
    for node in document.select("meta[content]").nodes() {
        let value = dom::unescaped(&node.attr_or("content", ""));
        let mut names = ["name", "property"].map(|name| dom::attribute(node, name)).to_vec();
        names.dedup();
        for name in names.into_iter().flatten().filter(|_| !value.is_empty()) {
            let name = name.to_ascii_lowercase();
            let name = match name.split_once(':') {
                Some((prefix @ ("dc" | "dcterms" | "prism"), rest)) => format!("{prefix}.{rest}"),
                _ => name,
            };
            metas.push((name, value.clone()));
        }
    }
    metas
}
