//! A page's title without the site's name, and the site's name.

use dom_query::NodeRef;
use sidenote_model::markup;

use crate::tags::linked_data::{self, Thing};
use crate::{Page, dom};

const SEPARATORS: [&str; 14] = [
    " | ", " - ", " – ", " — ", " :: ", " · ", " • ", " » ", " « ", " › ", " / ", " ~ ", "｜", " _",
];

pub struct Title<'a> {
    pub text: String,
    /// Where the page shows it. The byline and the date are near.
    pub heading: Option<NodeRef<'a>>,
    pub site: Option<String>,
}

pub fn read<'a>(page: &'a Page, thing: Option<&Thing>) -> Title<'a> {
    let tab_title = page.text_at("title").map(|title| dom::unescaped(&title));
    let sites = [
        page.meta(&["og:site_name"]),
        linked_data::site_name(page),
        thing.and_then(Thing::publisher),
        page.meta(&["application-name"]),
    ];
    let sites: Vec<String> = sites
        .into_iter()
        .flatten()
        .filter(|name| !name.contains("://") && !name.starts_with('@'))
        .collect();
    let is_site = |text: &str| is_site_name(page, &sites, text);
    let headline = thing.filter(|thing| thing.schema_type != "WebPage").and_then(Thing::title);
    let declared = [
        page.meta(&["og:title"]),
        headline,
        page.meta(&["twitter:title"]),
        page.meta(&["dc.title", "title"]),
        tab_title.clone(),
    ];
    let declared: Vec<String> =
        declared.into_iter().flatten().filter(|title| !is_site(title)).collect();

    let headings =
        |selector| page.all(selector).into_iter().take(200).map(|node| (heading_text(&node), node));
    let usable = |(text, _): &(String, NodeRef)| {
        !dom::letters(text).is_empty() && text.len() < 400 && !is_site(text)
    };
    let main: Vec<_> = headings("h1").filter(usable).collect();
    let agrees = |text: &str| declared.iter().any(|title| is_part_of(text, title));
    let agreed = main
        .iter()
        .filter(|(text, _)| agrees(text))
        .rev()
        .max_by_key(|(text, _)| text.len())
        .cloned();
    let agreed = agreed.or_else(|| {
        headings("h1 > *, h2, h3, b, [itemprop~=headline], .entry-title, .post-title, .title")
            .filter(usable)
            .find(|(text, _)| {
                declared.iter().any(|title| {
                    dom::letters(&without_site(title, &is_site, true)) == dom::letters(text)
                })
            })
    });
    // Editors write one headline for the page and another for search engines. The page's is cited.
    let similar = || {
        main.iter()
            .find(|(text, _)| {
                page.is_stale
                    || declared.iter().any(|title| share_words(text, title))
                    || main.len() == 1 && text.split(' ').count() > 4 && thing.is_some()
            })
            .cloned()
    };
    let shown = agreed.or_else(similar);

    let stripped = declared.first().map(|title| {
        without_site(title, &is_site, Some(title) == tab_title.as_ref() && sites.is_empty())
    });
    let text = shown
        .as_ref()
        .map(|(text, _)| text.clone())
        .or(stripped)
        .or_else(|| main.first().map(|(text, _)| text.clone()));
    let text = text.or(tab_title.clone()).unwrap_or_default();
    let suffix = || {
        let tab_title = tab_title.as_ref()?;
        let last = segments(tab_title)
            .pop()
            .filter(|last| last.len() < tab_title.len() && last.len() < 50)?;
        (!text.contains(last)).then(|| last.to_owned())
    };
    let site = sites
        .first()
        .map(|site| segments(site).first().map_or(site.clone(), |name| (*name).into()))
        .or_else(suffix);
    Title {
        text: markup::from_html(&text),
        heading: shown.or(main.into_iter().next()).map(|(_, node)| node),
        site,
    }
}

pub fn is_site_name(page: &Page, sites: &[String], text: &str) -> bool {
    let letters = dom::letters(text);
    let stem = page.host.rsplit_once('.').map_or("", |(stem, _)| stem);
    let hosts = [page.host.as_str(), stem].into_iter().chain(stem.rsplit('.').take(2));
    let mut names = sites
        .iter()
        .flat_map(|site| segments(site).into_iter().chain([site.as_str()]))
        .chain(hosts)
        .map(dom::letters);
    names.any(|name| {
        name.trim_start_matches("the")
            == letters.trim_start_matches("the").trim_start_matches("www")
    })
}

/// Without the link to itself that many headings end in.
fn heading_text(heading: &NodeRef) -> String {
    let has_break = dom::first(heading, "br, div, span + span").is_some();
    let text = if has_break { dom::spaced_text(heading) } else { dom::text(heading) };
    dom::unescaped(text.trim_end_matches(['¶', '§', '🔗']).trim_end_matches(" #"))
}

/// Whether `heading` is the whole of `title`, or what remains without the segments at its ends.
fn is_part_of(heading: &str, title: &str) -> bool {
    let (heading, parts) = (dom::letters(heading), segments(title));
    let parts: Vec<String> = parts.into_iter().take(12).map(dom::letters).collect();
    (0..parts.len()).any(|start| {
        (start + 1..=parts.len()).any(|end| {
            let is_minor = start > 0 && heading.len() * 3 < parts.concat().len();
            !is_minor && parts[start..end].concat() == heading
        })
    })
}

fn share_words(heading: &str, title: &str) -> bool {
    let words: Vec<String> =
        heading.split(' ').map(dom::letters).filter(|word| word.len() > 2).collect();
    let title = dom::letters(title);
    words.len() > 1 && words.iter().filter(|word| title.contains(*word)).count() * 2 > words.len()
}

/// `guesses` also drops a short last segment that is not known to be the site's name.
fn without_site(title: &str, is_site: &dyn Fn(&str) -> bool, guesses: bool) -> String {
    let parts = segments(title);
    let (mut start, mut end) = (0, parts.len());
    if let Some(site) = parts.iter().skip(1).position(|part| is_site(part)) {
        end = site + 1;
    } else if end > 1 && is_site(parts[0]) {
        start = 1;
    } else if end > 1
        && (guesses || title.contains(" | "))
        && parts[end - 1].split(' ').count() <= 5
    {
        end -= 1;
    }
    let offset = |part: &str| part.as_ptr() as usize - title.as_ptr() as usize;
    let kept = parts
        .get(start)
        .zip(parts.get(end.saturating_sub(1)))
        .map(|(first, last)| &title[offset(first)..offset(last) + last.len()]);
    let kept = kept.unwrap_or(title);
    // What a bar sets off is a section's name.
    kept.split(" | ").max_by_key(|part| part.len()).unwrap_or(kept).to_owned()
}

fn segments(title: &str) -> Vec<&str> {
    let split =
        |parts: Vec<_>, mark| parts.into_iter().flat_map(|part| str::split(part, mark)).collect();
    let parts: Vec<&str> = SEPARATORS.into_iter().fold(vec![title], split);
    parts.into_iter().map(str::trim).filter(|part| !part.is_empty()).collect()
}
