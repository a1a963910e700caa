//! Faults that real pages have, each with an invented page.

mod unicode;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};
use sidenote_extract::{Content, Page, markdown_from_html};
use sidenote_model::{Listed, Name};

const URL: &str = "https://fen.example/eels";

fn metas(tags: &[(&str, &str)]) -> String {
    tags.iter().map(|(name, value)| format!("<meta name='{name}' content='{value}'>")).collect()
}

/// The work has these fields, with `issued` as ISO text and `author` as `Family, Given; …`.
fn check_page(page: &Page, expected: Value) {
    let Content::Work(source) = page.content() else { panic!("not a work") };
    let mut item = json!(source.item);
    item["issued"] = json!(source.item.date("issued").map(|date| date.to_string()));
    item["author"] = json!(
        source.item.names("author").iter().map(Name::inverted).collect::<Vec<_>>().join("; ")
    );
    expected
        .as_object()
        .unwrap()
        .iter()
        .for_each(|(field, value)| assert_eq!(&item[field], value, "{field}"));
}

fn check(url: &str, html: &str, expected: Value) {
    check_page(&Page::parse(html, url), expected);
}

fn results(url: &str, html: &str) -> Vec<Listed> {
    let Content::Listing { results, .. } = Page::parse(html, url).content() else {
        panic!("not a listing")
    };
    results
}

#[test]
fn authors_are_the_people_who_wrote_it() {
    let data = r#"<script type="application/ld+json">{"@type":"Article","author":{"givenName":"Ana","familyName":"Ruiz Soler"}}</script>"#;
    check(
        URL,
        &(metas(&[("citation_title", "Eels"), ("citation_author", "Ana Ruiz Soler")]) + data),
        json!({ "author": "Ruiz Soler, Ana" }),
    );
    let byline = metas(&[("article:author", "https://social.example/jo")])
        + "<h1>Eels</h1><p class=byline>By Jo Park and Li Wen, Staff Writers</p>";
    check(URL, &byline, json!({ "author": "Park, Jo; Wen, Li" }));
    check(
        URL,
        "<h1>Eels</h1><div class=testimonial><p class=author>Jo Park</p></div>",
        json!({ "author": "" }),
    );
    check(
        URL,
        &metas(&[("author", "Harbour Safety Board")]),
        json!({ "author": "Harbour Safety Board" }),
    );
}

#[test]
fn the_date_is_the_one_that_is_cited() {
    check(
        URL,
        &metas(&[("article:published_time", "2024-12-31T23:30-05:00")]),
        json!({ "issued": "2024-12-31" }),
    );
    check(
        URL,
        "<div class=related><time datetime=2019-01-05></time></div><h1>Eels</h1><p>2 June 2024</p>",
        json!({ "issued": "2024-06-02" }),
    );
    let tags = [
        ("citation_title", "Eels"),
        ("citation_online_date", "2021/11/03"),
        ("citation_publication_date", "2022/02"),
        ("citation_volume", "8"),
    ];
    check(URL, &metas(&tags), json!({ "issued": "2022-02" }));
}

#[test]
fn the_sites_name_and_the_proxy_are_left_out() {
    let head = metas(&[("og:title", "Fen Post"), ("og:site_name", "Fen Post")])
        + "<title>Salt-marsh loss - a survey - Fen Post</title><link rel=canonical href='https://fen.example/eels'>";
    check(
        "https://gate.uni.example/login/7",
        &head,
        json!({ "title": "Salt-marsh loss - a survey", "URL": URL }),
    );
}

#[test]
fn a_cited_doi_belongs_to_the_reference() {
    let html = "<h1>Eels</h1><time datetime=2024-06-02></time><h2>References</h2><ol><li>Okoro, B. (2020). Gates. https://doi.org/10.5555/ab(12)3.</li></ol>";
    check("https://blog.fen.example/eels", html, json!({ "type": "post-weblog", "DOI": null }));
    assert_eq!(Page::parse(html, URL).references()[0].doi.as_deref(), Some("10.5555/ab(12)3"));
}

#[test]
fn tags_left_by_the_last_page_are_ignored() {
    let html = metas(&[
        ("og:title", "Old tides"),
        ("og:url", "https://fen.example/old"),
        ("author", "Jo Park"),
    ]) + "<title>Old tides</title><h1>New eels</h1>";
    check_page(
        &Page::parse_after_navigation(&html, URL, "https://fen.example/old"),
        json!({ "title": "New eels", "URL": URL, "author": "" }),
    );
}

#[test]
fn tags_tell_the_type() {
    let kinds = [
        ("citation_conference_title", "paper-conference"),
        ("citation_dissertation_institution", "thesis"),
        ("citation_technical_report_institution", "report"),
        ("citation_inbook_title", "chapter"),
        ("citation_isbn", "book"),
        ("dc.type", "dataset"),
    ];
    for (tag, kind) in kinds {
        check(
            URL,
            &metas(&[("citation_title", "Eels"), (tag, "Dataset")]),
            json!({ "type": kind }),
        );
    }
}

#[test]
fn sites_have_their_own_rules() {
    check(
        "https://github.com/fen/eels",
        "<title>GitHub - fen/eels: Counts eels</title>",
        json!({ "type": "software", "author": "fen" }),
    );
    let video = r#"<script>var ytInitialPlayerResponse = {"videoDetails":{"videoId":"a1","title":"Eels","author":"Fen TV"}};</script>"#;
    check(
        "https://www.youtube.com/watch?v=a1&t=9",
        video,
        json!({ "type": "motion_picture", "title": "Eels", "author": "Fen TV" }),
    );
    let paper = r#"<script>xplGlobal.document.metadata={"title":"Eels","contentType":"conferences","doi":"10.5555/e"};</script>"#;
    check(
        "https://ieeexplore.ieee.org/document/7",
        paper,
        json!({ "type": "paper-conference", "DOI": "10.5555/e" }),
    );
    check(
        "https://www.rfc-editor.org/rfc/rfc791",
        "<title>RFC 791: Eels</title><pre>Fen      June 1981</pre>",
        json!({ "title": "Eels", "DOI": "10.17487/RFC0791", "issued": "1981-06" }),
    );
    let question = "<div id=question-header><h1>Why?</h1></div><div id=question><div class=post-signature><div class=user-details><a>jo</a></div></div></div>";
    check(
        "https://stackoverflow.com/questions/1/why",
        question,
        json!({ "type": "post", "title": "Why?", "author": "jo" }),
    );
}

#[test]
fn works_with_dois_are_listed_and_a_search_is_never_a_work() {
    let rows: String = (1..=3)
        .map(|n| {
            format!(
                "<li><a href='https://doi.org/10.5555/{n}'>Eel passage, part {n}</a> (202{n})</li>"
            )
        })
        .collect();
    let found = results(URL, &format!("<h1>Publications</h1><ul>{rows}</ul>"));
    assert_eq!(
        found.iter().map(|result| result.source.item.year().unwrap()).collect::<Vec<_>>(),
        [2021, 2022, 2023]
    );
    assert!(results("https://fen.example/search?q=eels", "<h1>Nothing found</h1>").is_empty());
}

#[test]
fn markdown_keeps_structure_and_nothing_active() {
    let html = "<h2>Gates</h2><p>A <b>slack </b>*tide* <a href='javascript:x()'>&lt;img></a> <a href='/a b'>map</a></p><ul><li>one<ul><li>two</ul></ul><pre><code class=language-rust>let a;\n  b</code></pre>";
    let expected = "## Gates\n\nA **slack** \\*tide\\* \\<img> [map](https://fen.example/a%20b)\n\n- one\n  - two\n\n```rust\nlet a;\n  b\n```";
    assert_eq!(markdown_from_html(html, URL), expected);
    assert_eq!(
        markdown_from_html(&("<div><b>".repeat(5000) + "deep"), URL).trim_matches('*'),
        "deep"
    );
}

#[rustfmt::skip]
const PIECES: [&str; 28] = [
    "<h1>", "</h1>", "<title>", "</title>", "<p class=byline>", "<b>", "</b>", "<br>", "<li>", "<table><td>", "<svg>", "<script>", "</", "<!--",
    "<meta name=author content='", "'>", " - ", " | ", "By ", "Jo Park", ", ", " and ", "鰻", "é", " 2 June 2024", "10.5555/", "\\", " ",
];

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_page_has_a_title(pieces in prop::collection::vec(prop::sample::select(&PIECES[..]), 0..30)) {
        let html = pieces.concat();
        let page = Page::parse(&html, URL);
        prop_assert!(matches!(page.content(), Content::Work(source) if source.item.text("title").is_some()));
        prop_assert!(!page.into_markdown().contains('\0'));
    }
}
