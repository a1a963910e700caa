//! Where each search engine and publisher puts the parts of a result.

pub struct Layout {
    pub row: &'static str,
    pub title: &'static str,
    /// An element a name, or one element with them all.
    pub authors: &'static str,
    pub container: &'static str,
    /// Where the year is.
    pub date: &'static str,
}

/// For a row that is known only by its DOI.
pub const ANY: Layout = Layout {
    row: "",
    title: "h2, h3, h4, h5, [class*=title i], cite",
    authors: "[class*=author i]",
    container: "[class*=journal i], [class*=venue i]",
    date: "time, [class*=date i], [class*=year i]",
};

pub const LAYOUTS: [Layout; 11] = [
    // Google Scholar's results, then a profile.
    Layout {
        row: ".gs_r:has(.gs_rt)",
        title: ".gs_rt",
        authors: ".gs_a",
        container: ".gs_a",
        date: ".gs_a",
    },
    Layout {
        row: ".gsc_a_tr",
        title: ".gsc_a_at",
        authors: ".gsc_a_at + .gs_gray",
        container: ".gs_gray + .gs_gray",
        date: ".gsc_a_y",
    },
    // PubMed.
    Layout {
        row: ".search-results-chunk .full-docsum",
        title: ".docsum-title",
        authors: ".full-authors",
        container: ".full-journal-citation",
        date: ".full-journal-citation",
    },
    // arXiv's search, then its lists of new papers.
    Layout {
        row: "li.arxiv-result",
        title: "p.title",
        authors: ".authors a",
        container: ".none",
        date: "p.is-size-7",
    },
    Layout {
        row: "#dlpage dd, dl#articles dd",
        title: ".list-title",
        authors: ".list-authors a",
        container: ".none",
        date: ".none",
    },
    // HighWire: medRxiv, bioRxiv and many journals.
    Layout {
        row: ".highwire-search-results-list > li, li.search-result-highwire-citation, .highwire-list li:has(.highwire-cite)",
        title: ".highwire-cite-title",
        authors: ".highwire-citation-author",
        container: ".highwire-cite-metadata-journal",
        date: ".highwire-cite-metadata-date, .highwire-cite-metadata-pages",
    },
    // Atypon: ACM, Wiley, SAGE, Taylor & Francis.
    Layout {
        row: "li.search__item, .issue-item-container, article.searchResultItem, .table-of-content .issue-item",
        title: ".issue-item__title, .hlFld-Title, .meta__title",
        authors: ".hlFld-ContribAuthor, .loa li a, .author-style",
        container: ".epub-section__title, .meta__serial, .searchResultJournal a",
        date: ".bookPubDate, .meta__epubDate, .ePubDate, .publication-year, .issue-item__detail",
    },
    // SpringerLink and Nature.
    Layout {
        row: "li[data-test=search-result-item], #results-list > li",
        title: "h3, a.title",
        authors: "[data-test=authors], .authors a",
        container: "[data-test=parent], .publication-title",
        date: "[data-test=published], .year",
    },
    Layout {
        row: "#search-article-list li.app-article-list-row__item",
        title: "h3",
        authors: "[itemprop=creator]",
        container: "[data-test=journal-title-and-link]",
        date: "time",
    },
    // ScienceDirect.
    Layout {
        row: "li.ResultItem",
        title: ".result-list-title-link",
        authors: ".Authors .author",
        container: ".subtype-srctitle-link",
        date: ".srctitle-date-fields",
    },
    // IEEE Xplore.
    Layout {
        row: ".List-results-items",
        title: "h3, h2",
        authors: ".author a",
        container: ".description > a",
        date: ".publisher-info-container",
    },
];
