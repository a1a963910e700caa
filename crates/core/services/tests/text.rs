//! What is sent to services and read from them, in every script.

use serde_json::{Value, json};
use sidenote_model::citation::Span;
use sidenote_model::identifier::percent_decoded;
use sidenote_model::{Item, Millis, Source, escape};
use sidenote_services::assistant::{Model, is_on_this_machine, proposals};
use sidenote_services::clip::Clip;
use sidenote_services::google_docs::{self, Document, edits};
use sidenote_services::http::{NoAnswer, encode_path};
use sidenote_services::notion::blocks;
use sidenote_services::{
    Client, Request, Response, Transport, arxiv, crossref, doi, fingerprint, openalex, pubmed,
    semantic_scholar, zotero,
};
use sidenote_test_text::{Syntax, check, check_few, item, letters, long_text, text, word};

const FIELDS: Syntax =
    &["<i>", "<", "&", "&amp;", "\"", ", ", ": ", "/", "-", "\n", "2024", "10.5555/", "{", "}"];
const ADDRESSES: Syntax =
    &["https://", "/", "/d/", "?", "#", "&", "%", "<", ">", "; rel=\"next\"", "v2"];

/// Answers every request with the text that it was asked for in the `id_list` or `id` parameter.
#[derive(Default)]
struct Echo;

impl Transport for Echo {
    async fn send(&self, request: &Request) -> Result<Response, NoAnswer> {
        let asked = request.url.split(['?', '&']).find_map(|pair| {
            pair.strip_prefix("id=").or(pair.strip_prefix("id_list="))?.split_once("%2C")
        });
        let text = escape::html(&percent_decoded(asked.unwrap().1));
        let body = if request.url.contains("arxiv") {
            format!(
                "<feed><entry><id>http://arxiv.org/abs/2101.00001v1</id><title>{text}</title>\
                 <published>{text}</published><author><name>{text}</name></author></entry></feed>"
            )
        } else {
            format!(
                "<PubmedArticleSet><PubmedArticle><MedlineCitation><PMID>1</PMID><Article>\
                 <ArticleTitle>{text}</ArticleTitle><AuthorList><Author><LastName>{text}</LastName>\
                 </Author></AuthorList></Article></MedlineCitation></PubmedArticle></PubmedArticleSet>"
            )
        };
        Ok(Response { status: 200, body: body.into(), ..Response::default() })
    }

    async fn sleep(&self, _: u32) {}

    fn now(&self) -> Millis {
        0
    }
}

fn finished<T>(future: impl Future<Output = T>) -> T {
    use std::task::{Context, Poll, Waker};
    match std::pin::pin!(future).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(output) => output,
        Poll::Pending => panic!("the echo never waits"),
    }
}

fn title(item: &Item) -> String {
    letters(&item.text("title").unwrap_or_default())
}

#[test]
fn a_title_in_xml_keeps_its_letters() {
    check(text(FIELDS), |text| {
        let client = Client::<Echo>::default();
        let preprint = finished(arxiv::look_up(&client, &["2101.00001", &text])).remove(0);
        let article = finished(pubmed::look_up(&client, &["1", &text])).remove(0);
        assert_eq!(
            [preprint, article].map(|item| title(&item.unwrap())),
            [(); 2].map(|()| letters(&text))
        );
    });
}

#[test]
fn a_title_in_json_is_read_whatever_the_other_fields_hold() {
    check((word(), text(FIELDS)), |(wanted, text)| {
        let work = json!({
            "title": wanted, "DOI": text, "doi": text, "abstract": text, "externalIds": { "DOI": text },
            "issued": { "raw": text }, "publication_date": text, "publicationDate": text, "date": text,
            "author": [{ "family": text, "given": text }], "authors": [{ "name": text }],
            "authorships": [{ "author": { "display_name": text } }],
            "itemType": "book", "creators": [{ "lastName": text, "firstName": text }], "extra": text,
        });
        let items = [
            doi::normalise(&work),
            crossref::registered(&work).map(|found| found.item),
            openalex::work(&work).map(|found| found.source.item),
            semantic_scholar::paper(&work).map(|found| found.source.item),
            zotero::item::from_zotero(&work).map(|source| source.item),
        ];
        assert!(items.into_iter().all(|item| item.unwrap().plain_title() == wanted));
    });
}

#[test]
fn a_source_comes_back_from_zotero() {
    check_few((item(FIELDS), word(), text(FIELDS)), |(item, key, name)| {
        let source = Source { item, key: key.clone(), tags: vec![key], ..Source::default() };
        let back = zotero::item::from_zotero(&zotero::item::to_zotero(&source, None)).unwrap();
        assert_eq!(back.item.text("title"), source.item.text("title"));
        assert_eq!((back.key, back.tags), (source.key, source.tags));

        assert_eq!(zotero::key_for(&zotero::id_for(&name)), name);
        assert_eq!(zotero::key_for(&name).len(), 8);
        assert_ne!(fingerprint(&name), fingerprint(&format!("{name}é")));
        assert!(zotero::titled(&name, "").matches('<').count() <= 2);
        assert_eq!(zotero::web::paths(&[json!({ "key": name, "name": name })])[&name], name);
    });
}

#[test]
fn text_in_an_address_is_ascii_and_reads_back() {
    check(text(ADDRESSES), |text| {
        let clip = Clip { title: text.clone(), markdown: text.clone(), ..Clip::default() };
        assert!(clip.as_obsidian_note().ends_with(&text));
        let addresses = [
            encode_path(&text),
            Request::get("https://fen.example/").query("q", &text).url,
            google_docs::sign_in_address(&text, &text, &text),
            google_docs::address_of(&text),
            clip.obsidian_uri(&text, &text, Some(&text)),
        ];
        assert!(addresses.iter().all(|url| url.is_ascii() && percent_decoded(url).contains(&text)));
    });
}

#[test]
fn parts_of_an_address_are_cut_from_it() {
    check(text(ADDRESSES), |text| {
        let document = format!("https://docs.google.com/document/{text}");
        assert!(google_docs::id_in(&document).is_none_or(|id| text.contains(id)));
        let model = Model { server: Some(text.clone()), key: String::new(), name: String::new() };
        assert!(text.contains(model.host()) && !is_on_this_machine(model.host()));
        let id = arxiv::id_of(&arxiv::identified(Item::default(), &format!("1{text}")));
        assert!(id.is_some_and(|id| id.starts_with('1')));

        let response = Response { headers: vec![("Link".into(), text)], ..Response::default() };
        assert!(Request::get("https://fen.example/a").next_page(&response).is_none());
    });
}

#[test]
fn notion_gets_every_letter_in_runs_that_it_accepts() {
    let content = |run: &Value| run["text"]["content"].as_str().unwrap().to_owned();
    check_few(long_text(&["*", "`", "\n", "# ", "- ", "> "], 8000), |text| {
        let runs: Vec<_> = blocks::runs(&text).iter().map(content).collect();
        assert!(runs.iter().all(|run| run.encode_utf16().count() <= 2000));
        assert_eq!(runs.concat(), text);
        assert!(!blocks::is_link(&format!("https://{text}")));

        let blocks = blocks::from_markdown(&text);
        let runs = blocks::next_batch(&blocks)
            .iter()
            .filter_map(|block| block[block["type"].as_str()?]["rich_text"].as_array());
        assert_eq!(letters(&runs.flatten().map(content).collect::<String>()), letters(&text));
    });
}

#[test]
fn google_docs_places_are_in_utf16_units() {
    check((text(&["\n", "{"]), word()), |(before, cited)| {
        let content = format!("{before}{{cite}}{{bibliography}}\n");
        let units = |text: &str| text.encode_utf16().count();
        let run = json!({ "startIndex": 1, "textRun": { "content": content } });
        let part = json!({ "endIndex": 1 + units(&content), "paragraph": { "elements": [run] } });
        let tab = json!({ "documentTab": { "body": { "content": [part] } } });
        let document = Document(json!({ "tabs": [tab] }));
        assert_eq!(document.written_text(), content);

        let spans = [Span { text: cited.clone(), ..Span::default() }];
        let plans = [
            edits::citation(&document, &cited, &spans),
            edits::bibliography(&document, &spans, true),
        ];
        for (requests, start) in plans.iter().zip([1, 7].map(|skipped| skipped + units(&before))) {
            let range = &requests.last().unwrap()["createNamedRange"]["range"];
            assert_eq!([&range["startIndex"], &range["endIndex"]], [start, start + units(&cited)]);
        }
    });
}

#[test]
fn a_models_answer_counts_only_with_a_quote_from_the_page() {
    check((text(FIELDS), word()), |(page, value)| {
        let fields = ["title", "author", "issued"].map(String::from);
        let claim = json!({ "value": value, "quote": value });
        let reply = json!({ "title": claim, "author": claim, "issued": claim }).to_string();
        let (item, _) = proposals::supported(&reply, &fields, &format!("{page} {value}"));
        assert_eq!(item.text("title"), Some(value));
        assert_eq!(proposals::supported(&reply, &fields, "").1, []);
        assert_eq!(proposals::supported(&page, &fields, &page).1, []);
    });
}
