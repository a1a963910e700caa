//! The parsers against recorded responses, which are kept beside the repository.

use serde_json::Value;
use sidenote_model::Item;

use crate::http::tests::{Scripted, client, run};
use crate::*;

fn body(name: &str) -> String {
    let path =
        format!("{}/../../../../shared/services/responses/{name}", env!("CARGO_MANIFEST_DIR"));
    std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{path}: {error}"))
}

fn json(name: &str) -> Value {
    serde_json::from_str(&body(name)).unwrap()
}

fn answering(status: u16, name: &str) -> Client<Scripted> {
    client(&[(status, "", &body(name))])
}

fn with_doi() -> Item {
    let mut item = Item::default();
    item.set_text("DOI", "10.5555/a");
    item
}

#[test]
#[ignore = "needs the recorded responses"]
fn corpus_semantic_scholar() {
    let paper = semantic_scholar::paper(&json("semantic-scholar/paper.json")).unwrap();
    assert_eq!(paper.cited_by, Some(5));
    assert_eq!(paper.source.item.text("container-title").unwrap(), "Cell Genomics");
    let none = run(semantic_scholar::search(
        &answering(200, "semantic-scholar/search-empty.json"),
        "",
        "x",
        0,
    ))
    .unwrap();
    assert!(none.works.is_empty() && !none.has_more);
    let references = run(semantic_scholar::related(
        &answering(200, "semantic-scholar/references.json"),
        "",
        &with_doi(),
        false,
        0,
    ))
    .unwrap();
    assert_eq!((references.works.len(), references.has_more), (50, true));
}

#[test]
#[ignore = "needs the recorded responses"]
fn corpus_crossref() {
    let is_retracted = |work: &Value| crossref::registered(work).unwrap().is_retracted();
    assert!(is_retracted(&json("crossref/work-retracted.json")["message"]));
    assert!(!is_retracted(&json("crossref/list-retraction-notice.json")["message"]["items"][0]));
    let found =
        run(crossref::find(&answering(200, "crossref/search-no-true-match.json"), "x", 0)).unwrap();
    assert_eq!((found.works.len(), found.has_more), (5, true));
}

#[test]
#[ignore = "needs the recorded responses"]
fn corpus_arxiv() {
    let found = run(arxiv::search(&answering(200, "arxiv/entry.xml"), "x", 0)).unwrap();
    assert_eq!(arxiv::id_of(&found.works[0].source.item).unwrap(), "1605.08386");
    assert!(
        run(arxiv::search(&answering(200, "arxiv/empty.xml"), "x", 0)).unwrap().works.is_empty()
    );
    assert!(run(arxiv::search(&answering(400, "arxiv/error-400.xml"), "x", 0)).is_err());
    assert!(
        run(arxiv::search(&answering(200, "arxiv/error-400.xml"), "x", 0))
            .unwrap()
            .works
            .is_empty()
    );
}

#[test]
#[ignore = "needs the recorded responses"]
fn corpus_pubmed() {
    let articles = body("pubmed/efetch-two-articles.xml");
    let ids: Vec<_> = xml::Element::parse(&articles)
        .unwrap()
        .all("PubmedArticleSet/PubmedArticle/MedlineCitation/PMID")
        .iter()
        .map(|id| id.text())
        .collect();
    let listing =
        serde_json::json!({ "esearchresult": { "count": "2", "idlist": ids } }).to_string();
    let found =
        run(pubmed::search(&client(&[(200, "", &listing), (200, "", &articles)]), "", "x", 0))
            .unwrap();
    assert_eq!(found.works.iter().filter(|work| work.source.item.year().is_some()).count(), 2);
}

#[test]
#[ignore = "needs the recorded responses"]
fn corpus_openalex() {
    let recorded = json("openalex/work.json");
    let item = openalex::work(&recorded).unwrap().source.item;
    assert_eq!(format!("https://doi.org/{}", item.text("DOI").unwrap()), recorded["doi"]);
    assert_eq!(item.names("author").len(), recorded["authorships"].as_array().unwrap().len());
    let found = run(openalex::search(&answering(200, "openalex/list.json"), "", "x", 0)).unwrap();
    assert_eq!(found.works.len(), json("openalex/list.json")["results"].as_array().unwrap().len());
    let missing =
        run(openalex::look_up(&answering(404, "openalex/not-found-404.html"), "", &with_doi()));
    assert_eq!(missing, Err(Failure::NotFound("OpenAlex")));
}

#[test]
#[ignore = "needs the recorded responses"]
fn corpus_unpaywall() {
    let copy = |name| {
        run(unpaywall::free_copy(&answering(200, name), "a@fen.example", "10.5555/a")).unwrap()
    };
    let page = Some("https://doi.org/10.1016/j.xgen.2025.100814".into());
    assert_eq!(copy("unpaywall/open.json"), unpaywall::FreeCopy { pdf: None, page });
    assert_eq!(copy("unpaywall/closed.json"), unpaywall::FreeCopy::default());
}

#[test]
#[ignore = "needs the recorded responses"]
fn corpus_doi() {
    let read = |name, doi| {
        let item = run(doi::look_up(&answering(200, name), doi)).unwrap();
        assert_eq!(item.text("DOI").unwrap(), doi);
        (item.csl_type().to_owned(), item.year().unwrap(), item.names("author").len())
    };
    assert_eq!(
        read("doi-csl/crossref-journal-article.json", "10.1126/science.169.3946.635"),
        ("article-journal".into(), 1970, 1)
    );
    assert_eq!(
        read("doi-csl/crossref-preprint.json", "10.1101/2021.08.15.21262067"),
        ("article".into(), 2021, 17)
    );
    assert_eq!(
        read("doi-csl/datacite-zenodo.json", "10.5281/zenodo.8242099"),
        ("article".into(), 2023, 2)
    );
    let preprint = crossref::registered(&json("doi-csl/crossref-preprint.json")).unwrap();
    assert_eq!(preprint.published_as.unwrap(), "10.1093/cid/ciab963");
}

#[test]
#[ignore = "needs the recorded responses"]
fn corpus_open_library() {
    let book = run(open_library::look_up(
        &answering(200, "open-library/api-books-data.json"),
        "9780316030571",
    ))
    .unwrap();
    assert_eq!(
        (book.plain_title(), book.creators()[0].short()),
        ("Use of Weapons".into(), "Banks".into())
    );
}

#[test]
#[ignore = "needs the recorded responses"]
fn corpus_zotero() {
    let data =
        |name| found::each(&json(name)).map(|object| object["data"].clone()).collect::<Vec<_>>();
    let items = data("zotero/items.json");
    let works: Vec<_> =
        items.iter().filter_map(|data| Some((data, zotero::item::from_zotero(data)?))).collect();
    assert!(!works.is_empty());
    assert!(works.iter().all(|(data, source)| source.item.text("title").unwrap_or_default()
        == found::string(&data["title"]).trim()));
    assert!(
        !zotero::item::from_zotero(&json("zotero/item.json")["data"])
            .unwrap()
            .item
            .creators()
            .is_empty()
    );
    let collections = data("zotero/collections.json");
    assert_eq!(zotero::web::paths(&collections).len(), collections.len());
}
