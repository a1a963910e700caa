//! One result.

use dom_query::NodeRef;
use sidenote_model::{Date, Item, Listed, Name, Source, identifier};

use super::layouts::Layout;
use crate::{Page, address, dom};

pub fn read(page: &Page, row: &NodeRef, layout: &Layout) -> Option<Listed> {
    let heading = dom::first(row, layout.title)?;
    let title = without_badges(&dom::text(&heading)).to_owned();
    (!title.is_empty()).then(|| titled(page, row, layout, &heading, &title))
}

pub fn titled(
    page: &Page,
    row: &NodeRef,
    layout: &Layout,
    heading: &NodeRef,
    title: &str,
) -> Listed {
    // arXiv's lists keep the links in the term before the description.
    let term = row.prev_element_sibling().filter(|term| term.has_name("dt"));
    let anchors: Vec<NodeRef> =
        term.iter().chain([row]).flat_map(|part| dom::all(part, "a[href]")).collect();
    let target = |anchor: &NodeRef| page.resolve(&anchor.attr("href")?);
    let own_link = [Some(*heading), dom::first(heading, "a[href]"), heading.parent()]
        .iter()
        .flatten()
        .find_map(target);
    let links: Vec<String> =
        own_link.iter().cloned().chain(anchors.iter().filter_map(target)).collect();
    let text = dom::spaced_text(row);

    let mut item = Item::new("article-journal");
    item.set_text("title", if page.is_on("nih.gov") { title.trim_end_matches('.') } else { title });
    item.set_text("URL", &own_link.as_deref().map(address::without_proxy).unwrap_or_default());
    let is_scholar = layout.authors == layout.container;
    // On Scholar, other links and the snippet may be those of other works.
    let doi = links
        .iter()
        .take(if is_scholar { usize::from(own_link.is_some()) } else { links.len() })
        .find_map(|link| identifier::doi_in_url(link));
    item.set_text(
        "DOI",
        &doi.or_else(|| identifier::doi(&text).filter(|_| !is_scholar)).unwrap_or_default(),
    );
    item.set_text("PMID", &dom::text_at(row, ".docsum-pmid").unwrap_or_default());
    item.set_names("author", &authors(row, layout));
    item.set_text("container-title", &container(row, layout).unwrap_or_default());
    item.set_date("issued", year(row, layout, &text).map(|year| Date::new(year, None, None)));
    classify(&mut item, &dom::text(heading), if is_scholar { own_link.as_slice() } else { &links });

    let is_pdf = |anchor: &&NodeRef| {
        let link = anchor.attr_or("href", "").to_ascii_lowercase();
        link.ends_with(".pdf")
            || link.contains("/pdf")
            || link.contains("/epdf/")
            || anchor.text().contains("[PDF]")
    };
    let pdf_url = anchors.iter().find(is_pdf).and_then(target);
    Listed { cited_by: cited_by(row, &text), source: Source { item, pdf_url, ..Source::default() } }
}

fn classify(item: &mut Item, heading: &str, links: &[String]) {
    let container = item.text("container-title").unwrap_or_default();
    if let Some(id) = links.iter().find_map(|link| identifier::arxiv(link)) {
        let id = identifier::without_version(&id);
        let (number, doi, url) = (
            format!("arXiv:{id}"),
            format!("10.48550/arXiv.{id}"),
            format!("https://arxiv.org/abs/{id}"),
        );
        let fields = [
            ("type", "article"),
            ("publisher", "arXiv"),
            ("container-title", ""),
            ("number", &number),
            ("DOI", &doi),
            ("URL", &url),
        ];
        fields.into_iter().for_each(|(field, value)| item.set_text(field, value));
        // The id begins with the year and month of submission.
        let year = id.get(..2).and_then(|year| year.parse::<i32>().ok());
        item.set_date(
            "issued",
            year.map(|year| Date::new(2000 + year, None, None)).or(item.date("issued")),
        );
    } else if container.ends_with("Rxiv") {
        [("type", "article"), ("publisher", &container), ("container-title", "")]
            .into_iter()
            .for_each(|(field, value)| item.set_text(field, value));
    } else if heading.starts_with("[BOOK]") {
        item.set_text("type", "book");
    } else if ["Proceedings", "Conference", "Symposium"].iter().any(|word| container.contains(word))
        && !container.contains("Academy")
    {
        item.set_text("type", "paper-conference");
    }
}

/// Without `[PDF]`, `[CITATION][C]` or `Title:` before it.
fn without_badges(mut title: &str) -> &str {
    while let Some((badge, rest)) = title.strip_prefix('[').and_then(|rest| rest.split_once(']'))
        && badge.chars().count() <= 12
        && !badge.contains(char::is_lowercase)
    {
        title = rest.trim_start();
    }
    title.trim_start_matches("Title:").trim()
}

fn authors(row: &NodeRef, layout: &Layout) -> Vec<Name> {
    let nodes = dom::all(row, layout.authors);
    let innermost = nodes.iter().filter(|node| dom::first(node, layout.authors).is_none());
    let mut names = Vec::new();
    for text in innermost.map(dom::text) {
        let list = text
            .split(" - ")
            .next()
            .unwrap_or_default()
            .replace(" and ", ", ")
            .replace("...", "")
            .replace("et al.", "");
        let parts = list
            .split(if list.contains(';') { ';' } else { ',' })
            .map(|part| part.trim_matches(['…', ' ']));
        let parsed = parts.filter_map(|part| {
            if layout.authors == ".full-authors" {
                Name::parse_medline(part.trim_end_matches('.'))
            } else {
                Name::parse(part)
            }
        });
        names.extend(parsed.map(with_spaced_initials));
    }
    names.dedup();
    names
}

/// Scholar's `AC Courville`.
fn with_spaced_initials(name: Name) -> Name {
    let is_bare =
        sidenote_model::name::is_initials(&name.given) && !name.given.contains(['.', '-']);
    let initials = || name.given.chars().map(|c| format!("{c}.")).collect::<Vec<_>>().join(" ");
    if is_bare { Name { given: initials(), ..name } } else { name }
}

fn container(row: &NodeRef, layout: &Layout) -> Option<String> {
    let text = dom::text_at(row, layout.container)?;
    let text = if layout.container == layout.authors { text.split(" - ").nth(1)? } else { &text };
    // The name ends where the year or the volume begins.
    let end = text.char_indices().find(|(at, c)| {
        c.is_ascii_digit()
            && (*at == 0 || [", ", ". "].iter().any(|mark| text[..*at].ends_with(mark)))
    });
    let name = if end.is_some_and(|(at, _)| at == 0) && text.len() > 4 {
        text
    } else {
        &text[..end.map_or(text.len(), |(at, _)| at)]
    };
    Some(name.trim_matches([',', '.', ' ']).to_owned())
}

fn year(row: &NodeRef, layout: &Layout, row_text: &str) -> Option<i32> {
    let dated = dom::first(row, layout.date).map(|node| dom::spaced_text(&node));
    let years = |text: &str| -> Vec<i32> {
        let words = text
            .split([' ', '(', ')', ',', ';'])
            .map(|word| word.split('.').next().unwrap_or_default());
        words
            .filter_map(|word| Date::parse(word).filter(|_| word.len() == 4 || word.len() == 10))
            .map(|date| date.year)
            .filter(|year| *year > 1500)
            .collect()
    };
    let found = dated
        .map(|text| years(&text))
        .filter(|years| !years.is_empty())
        .unwrap_or_else(|| years(row_text));
    if layout.date == layout.authors { found.last().copied() } else { found.first().copied() }
}

fn cited_by(row: &NodeRef, text: &str) -> Option<u32> {
    let digits =
        |text: &str| text.chars().filter(char::is_ascii_digit).collect::<String>().parse().ok();
    let marked =
        dom::text_at(row, "a[href*='cites='], .gsc_a_ac, .citation > span, a[href*='#citations']");
    let in_words = || {
        ["Cited by", "Citations"].iter().find_map(|label| {
            digits(text.split_once(label)?.1.trim_start_matches([':', ' ']).split(' ').next()?)
        })
    };
    marked.and_then(|text| digits(&text)).or_else(in_words)
}
