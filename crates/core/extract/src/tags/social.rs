//! Open Graph, and the tags that news sites write for analytics.

use sidenote_model::{Date, Name};

use crate::{Page, byline};

pub fn authors(page: &Page) -> Vec<Vec<Name>> {
    #[rustfmt::skip]
    let tags = ["parsely-author", "sailthru.author", "author", "article:author", "og:article:author", "byl", "dc.creator", "dcterms.creator", "cxenseparse:author", "article:author_name", "og:author", "authors", "article.author", "book:author"];
    let mut lists: Vec<Vec<Name>> =
        tags.iter().map(|tag| page.meta_values(&[tag]).flat_map(byline::parse).collect()).collect();
    let says_written_by =
        page.meta(&["twitter:label1"]).is_some_and(|label| byline::ends_with_lead_in(&label));
    lists.extend(
        page.meta(&["twitter:data1"]).filter(|_| says_written_by).map(|text| byline::parse(&text)),
    );
    lists
}

pub fn published(page: &Page) -> Option<Date> {
    #[rustfmt::skip]
    let tags = [
        "article:published_time", "og:article:published_time", "og:published_time", "article:published",
        "article:published_date", "article.published", "parsely-pub-date", "sailthru.date", "datepublished",
        "pubdate", "og:pubdate", "publishdate", "publish-date", "publish_date", "published_time", "published-date",
        "publication_date", "publication-date", "originalpublicationdate", "cxenseparse:recs:publishtime",
        "dc.date.issued", "dcterms.issued", "dc.date.created", "dcterms.created", "dc.date", "dcterms.date",
        "date", "created", "book:release_date", "video:release_date", "ms.date",
    ];
    page.meta_values(&tags).filter_map(Date::parse).find(is_plausible)
}

pub fn modified(page: &Page) -> Option<Date> {
    let tags = [
        "article:modified_time",
        "og:updated_time",
        "dcterms.modified",
        "last-modified",
        "revised",
    ];
    page.meta_values(&tags).filter_map(Date::parse).find(is_plausible)
}

/// Templates print the start of the epoch where they have no date.
pub fn is_plausible(date: &Date) -> bool {
    !matches!(
        (date.year, date.month, date.day),
        (1970 | 1900, Some(1), Some(1)) | (1969, Some(12), Some(31))
    )
}
