//! Highwire's `citation_*` tags, with PRISM, EPrints and Dublin Core behind them.

use sidenote_model::{Date, Item, Name, identifier, markup};

use crate::{Page, byline};

#[rustfmt::skip]
const FIELDS: [(&str, &[&str]); 12] = [
    ("container-title", &["citation_journal_title", "citation_conference_title", "citation_conference", "citation_inbook_title", "citation_book_title", "prism.publicationname", "bepress_citation_journal_title", "eprints.publication", "eprints.book_title", "dc.source.title"]),
    ("container-title-short", &["citation_journal_abbrev"]),
    ("volume", &["citation_volume", "prism.volume", "bepress_citation_volume", "eprints.volume", "dc.source.volume"]),
    ("issue", &["citation_issue", "prism.number", "bepress_citation_issue", "eprints.number", "dc.source.issue"]),
    ("publisher", &["citation_dissertation_institution", "bepress_citation_dissertation_institution", "citation_technical_report_institution", "citation_publisher", "eprints.institution", "eprints.publisher", "dc.publisher", "dcterms.publisher"]),
    ("number", &["citation_technical_report_number"]),
    ("genre", &["citation_dissertation_name", "bepress_citation_dissertation_name"]),
    ("collection-title", &["citation_series_title"]),
    ("ISSN", &["citation_issn", "prism.issn", "bepress_citation_issn", "eprints.issn"]),
    ("ISBN", &["citation_isbn", "prism.isbn", "eprints.isbn", "book:isbn", "books:isbn"]),
    ("PMID", &["citation_pmid"]),
    ("language", &["citation_language", "dc.language"]),
];

/// The issue's date comes before the day it went online: that is the one that is cited.
#[rustfmt::skip]
const DATES: [&str; 17] = [
    "citation_publication_date", "citation_cover_date", "citation_date", "prism.coverdate",
    "bepress_citation_date", "eprints.date", "prism.publicationdate", "citation_year", "dc.date.issued",
    "dcterms.issued", "dc.issued", "citation_online_date", "dc.date", "dcterms.date", "dc.date.created",
    "dcterms.created", "dcterms.available",
];

/// Whether the page describes itself as a publication. News sites use Dublin Core too.
pub fn applies(page: &Page) -> bool {
    page.has_scholarly_tags()
        || doi(page).is_some()
        || page.meta(&["citation_journal_title", "prism.volume"]).is_some()
        || page.meta(&["dc.title"]).is_some() && crate::kind::from_dublin_core(page).is_some()
}

pub fn read(page: &Page) -> Item {
    let mut item = Item::default();
    for (field, names) in FIELDS {
        item.set_text(field, &page.meta(names).unwrap_or_default());
    }
    item.set_text("title", &title(page).unwrap_or_default());
    item.set_names("author", &authors(page));
    item.set_names("editor", &names(page, "citation_editor"));
    item.set_date("issued", issued(page));
    item.set_text("DOI", &doi(page).unwrap_or_default());
    item.set_text("page", &pages(page).unwrap_or_default());
    let summary =
        page.meta(&["citation_abstract", "dcterms.abstract", "eprints.abstract", "dc.description"]);
    item.set_text("abstract", &markup::from_html(&summary.unwrap_or_default()));
    item
}

pub fn doi(page: &Page) -> Option<String> {
    #[rustfmt::skip]
    let names = ["citation_doi", "bepress_citation_doi", "prism.doi", "publication_doi", "dc.identifier.doi", "doi", "dc.identifier", "dcterms.identifier", "eprints.id_number"];
    page.meta_values(&names).find_map(|value| {
        if value.starts_with("http") {
            identifier::doi_in_url(value)
        } else {
            identifier::doi(value)
        }
    })
}

fn title(page: &Page) -> Option<String> {
    let title = page.meta(&[
        "citation_title",
        "bepress_citation_title",
        "eprints.title",
        "dc.title",
        "dcterms.title",
    ])?;
    let shown = || {
        page.text_at("h1 + .citation__subtitle, h1 + .subtitle, h1 + [property=alternativeHeadline], .citation__subtitle")
    };
    let subtitle = page
        .meta(&["citation_subtitle", "dc.title.subtitle"])
        .or_else(shown)
        .filter(|part| !title.contains(part));
    Some(markup::from_html(
        &subtitle.map_or(title.clone(), |subtitle| format!("{title}: {subtitle}")),
    ))
}

fn authors(page: &Page) -> Vec<Name> {
    #[rustfmt::skip]
    let tags = ["citation_author", "bepress_citation_author", "eprints.creators_name", "citation_authors", "dc.creator", "dc.creator.personalname", "dcterms.creator", "dc.contributor.author", "dc.contributor"];
    tags.into_iter().map(|tag| names(page, tag)).find(|names| !names.is_empty()).unwrap_or_default()
}

fn names(page: &Page, tag: &str) -> Vec<Name> {
    let tag = [tag];
    let mut values: Vec<&str> = page.meta_values(&tag).collect();
    // Some pages print the whole block of tags twice. Two authors of one name are not that.
    let (first, second) = values.split_at(values.len() / 2);
    if first == second {
        values.truncate(values.len() / 2);
    }
    if let [only] = values[..]
        && !only.contains(';')
        && (only.matches(',').count() > 2 || only.contains(" and "))
    {
        return byline::parse(only);
    }
    let is_medline = tag == ["citation_authors"];
    let parts =
        values.into_iter().flat_map(|value| value.split(';')).filter(|part| !part.contains("://"));
    parts
        .filter_map(|part| if is_medline { Name::parse_medline(part) } else { Name::parse(part) })
        .collect()
}

/// The first date given, made more precise by a later one that agrees with it.
fn issued(page: &Page) -> Option<Date> {
    let mut dates = page.meta_values(&DATES).filter_map(Date::parse);
    let first = dates.next()?;
    let is_vague = first.day.is_none() || (first.month, first.day) == (Some(1), Some(1));
    let has_issue = page.meta(&["citation_volume"]).is_some();
    let sharper = dates.find(|date| {
        is_vague
            && date.year == first.year
            && (first.month.is_none() || first.day.is_some() || date.month == first.month)
            && date.month.is_some()
            && *date != first
    });
    Some(sharper.filter(|_| first.day.is_none() || !has_issue).unwrap_or(first))
}

fn pages(page: &Page) -> Option<String> {
    let first =
        page.meta(&["citation_firstpage", "prism.startingpage", "bepress_citation_firstpage"]);
    let last = page.meta(&["citation_lastpage", "prism.endingpage", "bepress_citation_lastpage"]);
    match (first, last) {
        (Some(first), Some(last)) if first != last => Some(format!("{first}-{last}")),
        (first, _) => {
            first.or_else(|| page.meta(&["citation_pages", "prism.pagerange", "eprints.pagerange"]))
        }
    }
}
