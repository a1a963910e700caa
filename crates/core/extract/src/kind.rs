//! Which CSL type a page is.

use sidenote_model::Item;

use crate::Page;
use crate::tags::linked_data::Thing;

const PREPRINT_SERVERS: [&str; 10] = [
    "arxiv",
    "biorxiv",
    "medrxiv",
    "chemrxiv",
    "psyarxiv",
    "socarxiv",
    "techrxiv",
    "researchsquare",
    "preprints",
    "ssrn",
];

pub fn of_publication(page: &Page, item: &Item, thing: Option<&Thing>) -> &'static str {
    let has = |names: &[&str]| page.meta(names).is_some();
    let container = item.text("container-title").unwrap_or_default().to_lowercase();
    let is_preprint = PREPRINT_SERVERS.iter().any(|server| {
        container.replace(' ', "") == *server
            || container.is_empty() && page.host.split('.').any(|label| label == *server)
    });
    if is_preprint {
        "article"
    } else if has(&[
        "citation_dissertation_institution",
        "citation_dissertation_name",
        "bepress_citation_dissertation_institution",
    ]) {
        "thesis"
    } else if has(&["citation_conference_title", "citation_conference"]) {
        "paper-conference"
    } else if has(&["citation_technical_report_institution", "citation_technical_report_number"]) {
        "report"
    } else if has(&["citation_inbook_title"])
        || has(&["citation_book_title"]) && item.text("title") != item.text("container-title")
    {
        "chapter"
    } else if has(&[
        "citation_journal_title",
        "prism.publicationname",
        "bepress_citation_journal_title",
    ]) {
        "article-journal"
    } else {
        let declared = from_dublin_core(page)
            .or(thing.map(|thing| thing.csl_type).filter(|kind| *kind != "webpage"));
        let inferred = if item.text("ISBN").is_some() {
            "book"
        } else if item.text("DOI").is_some() || !container.is_empty() {
            "article-journal"
        } else {
            "article"
        };
        declared.unwrap_or(inferred)
    }
}

pub fn from_dublin_core(page: &Page) -> Option<&'static str> {
    #[rustfmt::skip]
    const WORDS: [(&str, &str); 13] = [
        ("thesis", "thesis"), ("dissertation", "thesis"), ("preprint", "article"), ("conference", "paper-conference"),
        ("bookpart", "chapter"), ("booksection", "chapter"), ("chapter", "chapter"), ("book", "book"),
        ("report", "report"), ("workingpaper", "report"), ("dataset", "dataset"), ("software", "software"),
        ("journalarticle", "article-journal"),
    ];
    let declared: String = page
        .meta_values(&["dc.type", "dcterms.type", "eprints.type"])
        .map(crate::dom::letters)
        .collect();
    WORDS.iter().find(|(word, _)| declared.contains(word)).map(|(_, kind)| *kind)
}

pub fn of_web_page(page: &Page, item: &Item, thing: Option<&Thing>) -> &'static str {
    let og_type = page.meta(&["og:type"]).unwrap_or_default();
    // An article with a clip in it is still an article.
    let declared = thing
        .map(|thing| thing.csl_type)
        .filter(|kind| *kind != "webpage" && (*kind != "motion_picture" || og_type != "article"));
    let generator = page.meta(&["generator"]).unwrap_or_default().to_lowercase();
    let is_dated = item.date("issued").is_some();
    let is_article =
        og_type == "article" || thing.is_some_and(|thing| thing.schema_type == "Article");
    let is_blog = page.host.contains("blog")
        || page.path().contains("/blog")
        || page.is_on("substack.com")
        || page.is_on("dev.to");
    let is_news = page.host.contains("news")
        || page.path().contains("/news/")
        || page.meta(&["news_keywords", "parsely-section"]).is_some();
    let has_blog_engine = ["wordpress", "ghost", "blogger", "jekyll", "hugo"]
        .iter()
        .any(|engine| generator.contains(engine));
    match declared {
        Some("article-newspaper") if is_blog => "post-weblog",
        Some(kind) => kind,
        None if og_type.starts_with("video") => "motion_picture",
        None if og_type == "book" || og_type == "books.book" => "book",
        None if is_blog && (is_dated || is_article) => "post-weblog",
        None if is_news && is_dated && is_article => "article-newspaper",
        None if has_blog_engine
            && is_dated
            && (is_article || page.text_at("article").is_some()) =>
        {
            "post-weblog"
        }
        None => "webpage",
    }
}
