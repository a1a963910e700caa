//! Pages and addresses in every script.

use sidenote_extract::{Content, Page, markdown_from_html};
use sidenote_model::escape;
use sidenote_test_text::{Syntax, check, check_few, keeps_letters, text, word};

#[rustfmt::skip]
const PROSE: Syntax = &[
    "By ", " by ", " and ", ", ", " | ", " - ", ":", ".", "(", ")", "[PDF]", "2 June 2024", "Updated ", "10.5555/", "Cited by ", "*", "\\",
];
#[rustfmt::skip]
const TAGS: Syntax = &[
    "<", ">", "</", "<!--", "<script>", "</script>", "<svg>", "<b>", "<br>", "<pre>", "<ol><li>", "<table><tr><td>", "<a href=\"", "\">", "&#",
];
const PATHS: Syntax =
    &["/", "../", "?q=", "#", ".", "-", ".ezproxy.", "abs/", "wiki/", "%", "10.5555/"];
#[rustfmt::skip]
const SITES: [&str; 16] = [
    "fen.example", "arxiv.org/abs", "dl.acm.org/doi", "github.com/fen", "ieeexplore.ieee.org/document", "www.jstor.org/stable",
    "developer.mozilla.org/en-US/docs", "medium.com", "pubmed.ncbi.nlm.nih.gov", "www.rfc-editor.org/rfc",
    "www.sciencedirect.com/science/article", "link.springer.com/chapter", "stackoverflow.com/questions",
    "en.wikipedia.org/wiki", "www.youtube.com/watch?v=", "scholar.google.com/scholar?q=",
];

/// With the same text in each place that the readers look at.
fn page(text: &str) -> String {
    let (json, text) = (serde_json::json!(text), escape::html(text));
    format!(
        r#"<title>{text}</title><link rel="canonical" href="{text}">
        <meta property="og:site_name" content="{text}"><meta name="author" content="{text}">
        <meta name="citation_reference" content="{text}"><meta name="dc.date" content="{text}">
        <script type="application/ld+json">{{"@type":"Article","headline":{json},"author":{json}}}</script>
        <h1>{text}</h1><p class="byline">{text}</p><time>{text}</time>
        <h2>References</h2><ol><li>{text}</li></ol>"#
    )
}

#[test]
fn any_page_at_any_address_has_a_title() {
    check((0..SITES.len(), text(PATHS), text(PROSE)), |(site, path, text)| {
        let (html, url) = (page(&text), format!("https://{}/{path}", SITES[site]));
        let page = Page::parse_after_navigation(&html, &url, &path);
        if let Content::Work(source) = page.content() {
            assert!(!source.display_title().is_empty());
        }
        assert!(page.references().iter().all(|reference| keeps_letters(&reference.text, &text)));
    });
}

#[test]
fn scholarly_tags_are_read_as_written() {
    check((word(), word(), text(TAGS)), |(title, family, body)| {
        let author = format!("{family}, Bisi");
        let html =
            super::metas(&[("citation_title", &title), ("citation_author", &author)]) + &body;
        let Content::Work(source) = Page::parse(&html, "https://fen.example/a").content() else {
            panic!("the page was taken for a list");
        };
        assert_eq!(source.item.plain_title(), title);
        assert_eq!(source.item.creators()[0].family, family);
    });
}

#[test]
fn a_result_of_any_text_is_listed() {
    check((word(), text(PROSE)), |(title, text)| {
        let text = escape::html(&text);
        let html = format!(
            r#"<div class="gs_r"><h3 class="gs_rt"><a href="{text}">{title}</a></h3><div class="gs_a">{text}</div></div>"#
        );
        let results = super::results("https://scholar.google.com/scholar?q=eel", &html);
        assert_eq!(results[0].source.item.plain_title(), title);
    });
}

#[test]
fn markdown_keeps_the_text_before_any_markup() {
    check((text(PROSE), text(TAGS), text(PATHS)), |(text, markup, path)| {
        let html = format!("<p>{}</p>{markup}", escape::html(&text));
        assert!(keeps_letters(&text, &markdown_from_html(&html, &format!("https://{path}"))));
    });
}

#[test]
fn an_article_keeps_its_paragraphs() {
    check_few((word(), text(PROSE), text(TAGS)), |(word, text, markup)| {
        let paragraph = format!("<p>{word}, {}.</p>", escape::html(&text));
        let html = format!("<article>{}</article>{markup}", paragraph.repeat(9));
        assert!(Page::parse(&html, "https://fen.example/a").into_markdown().contains(&word));
    });
}
