//! PubMed, through NCBI's E-utilities.

use serde_json::Value;
use sidenote_model::listed::Found;
use sidenote_model::{Date, Item, Name};

use crate::found::{PAGE, each, has_more, listed, string};
use crate::xml::Element;
use crate::{Client, Failure, Request, Result, Service, Transport};

const SERVICE: Service = Service { name: "PubMed", interval: 350 };

/// An answer for each PMID, from one request.
pub async fn look_up(client: &Client<impl Transport>, ids: &[&str]) -> Vec<Result<Item>> {
    let url = "https://eutils.ncbi.nlm.nih.gov/entrez/eutils/efetch.fcgi?db=pubmed&retmode=xml&tool=sidenote";
    let response = client.send(SERVICE, &Request::get(url).query("id", &ids.join(","))).await;
    let set = response.and_then(|response| {
        Element::parse(&response.text()).ok_or(Failure::Unreadable(SERVICE.name))
    });
    let find = |id: &&str| {
        let set = set.as_ref().map_err(Clone::clone)?;
        let articles = set.all("PubmedArticleSet/PubmedArticle").into_iter().map(article);
        let mut items = articles.chain(
            set.all("PubmedArticleSet/PubmedBookArticle/BookDocument").into_iter().map(book),
        );
        items
            .find(|item| item.text("PMID").as_deref() == Some(id))
            .ok_or(Failure::NotFound(SERVICE.name))
    };
    ids.iter().map(find).collect()
}

/// The key may be empty.
pub async fn search(
    client: &Client<impl Transport>,
    key: &str,
    query: &str,
    page: usize,
) -> Result<Found> {
    let url = "https://eutils.ncbi.nlm.nih.gov/entrez/eutils/esearch.fcgi?db=pubmed&retmode=json&tool=sidenote&sort=relevance";
    let request = Request::get(url)
        .query("term", query)
        .query("retstart", &(page * PAGE).to_string())
        .query("retmax", &PAGE.to_string());
    let request = if key.is_empty() { request } else { request.query("api_key", key) };
    let answer: Value = client.send(SERVICE, &request).await?.json(SERVICE)?;
    let total = string(&answer["esearchresult"]["count"])
        .parse::<u64>()
        .map_err(|_| Failure::Unreadable(SERVICE.name))?;
    let ids: Vec<_> = each(&answer["esearchresult"]["idlist"]).map(string).collect();
    let mut found = Found { works: Vec::new(), has_more: has_more(Some(total.min(9980)), page) };
    for item in if ids.is_empty() { Vec::new() } else { look_up(client, &ids).await } {
        match item {
            Err(Failure::NotFound(_)) => {}
            item => found.works.push(listed(item?, &Value::Null, &Value::Null)),
        }
    }
    Ok(found)
}

fn article(record: &Element) -> Item {
    let mut item = Item::new("article-journal");
    item.set_text("PMID", &record.text_at("MedlineCitation/PMID"));
    for article in record.all("MedlineCitation/Article") {
        #[rustfmt::skip]
        let paths = [
            ("container-title", "Journal/Title"), ("container-title-short", "Journal/ISOAbbreviation"), ("ISSN", "Journal/ISSN"),
            ("volume", "Journal/JournalIssue/Volume"), ("issue", "Journal/JournalIssue/Issue"), ("page", "Pagination/MedlinePgn"),
        ];
        paths.into_iter().for_each(|(field, path)| item.set_text(field, &article.text_at(path)));
        describe(&mut item, article, "Journal/JournalIssue/PubDate");
    }
    // The reference list holds other papers' ids, at another path.
    for (field, kind) in [("DOI", "\"doi\""), ("PMCID", "\"pmc\"")] {
        let mut ids = ["PubmedData/ArticleIdList/ArticleId", "MedlineCitation/Article/ELocationID"]
            .into_iter()
            .flat_map(|path| record.all(path));
        item.set_text(
            field,
            &ids.find(|id| id.attributes.contains(kind)).map(Element::text).unwrap_or_default(),
        );
    }
    let url =
        format!("https://pubmed.ncbi.nlm.nih.gov/{}/", record.text_at("MedlineCitation/PMID"));
    item.set_text("URL", &url);
    item
}

fn book(document: &Element) -> Item {
    let is_chapter = !document.all("ArticleTitle").is_empty();
    let mut item = Item::new(if is_chapter { "chapter" } else { "book" });
    describe(&mut item, document, "Book/PubDate");
    let paths = [
        ("PMID", "PMID"),
        ("publisher", "Book/Publisher/PublisherName"),
        (if is_chapter { "container-title" } else { "title" }, "Book/BookTitle"),
    ];
    paths.into_iter().for_each(|(field, path)| item.set_text(field, &document.text_at(path)));
    item
}

fn describe(item: &mut Item, work: &Element, date_path: &str) {
    item.set_text("title", work.text_at("ArticleTitle").trim_end_matches('.'));
    item.set_text(
        "abstract",
        &work
            .all("Abstract/AbstractText")
            .iter()
            .map(|part| part.text())
            .collect::<Vec<_>>()
            .join(" "),
    );
    let name = |author: &Element| match author.text_at("CollectiveName") {
        group if !group.is_empty() => Name::organisation(&group),
        _ => Name {
            suffix: author.text_at("Suffix"),
            ..Name::from_parts(&author.text_at("LastName"), &author.text_at("ForeName"))
        },
    };
    item.set_names(
        "author",
        &work.all("AuthorList/Author").into_iter().map(name).collect::<Vec<_>>(),
    );
    let parts: Vec<String> =
        work.all(date_path).iter().flat_map(|date| &date.children).map(Element::text).collect();
    item.set_date("issued", Date::parse(&parts.join("-")));
}
