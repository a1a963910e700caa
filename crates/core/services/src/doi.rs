//! Any agency's DOI, by content negotiation at doi.org.

use serde_json::Value;
use sidenote_model::{Date, Item, Name, markup};

use crate::http::encode_path;
use crate::{Client, Failure, Request, Result, Service, Transport};

/// Most DOIs lead to Crossref, which takes five requests a second.
const SERVICE: Service = Service { name: "doi.org", interval: 220 };

pub async fn look_up(client: &Client<impl Transport>, doi: &str) -> Result<Item> {
    let request = Request::get(format!("https://doi.org/{}", encode_path(doi)))
        .header("Accept", "application/vnd.citationstyles.csl+json");
    let response = client.exchange(SERVICE, &request).await?;
    let no_metadata = || {
        Failure::Other("This DOI’s agency gives no metadata. Open its page and save that.".into())
    };
    if response.status == 406 {
        return Err(no_metadata());
    }
    let work: Value =
        response.checked(SERVICE, &request)?.json(SERVICE).map_err(|_| no_metadata())?;
    let mut item = normalise(&work).ok_or_else(no_metadata)?;
    // DataCite shouts its DOIs.
    if work["DOI"].as_str().is_none_or(|given| given.eq_ignore_ascii_case(doi)) {
        item.set_text("DOI", doi);
    }
    Ok(item)
}

/// Valid CSL-JSON from what Crossref and DataCite call so. `None` without a title.
pub fn normalise(work: &Value) -> Option<Item> {
    #[rustfmt::skip]
    const FIELDS: [&str; 13] = ["container-title", "container-title-short", "volume", "issue", "page", "publisher", "DOI", "URL", "ISSN", "ISBN", "language", "version", "abstract"];
    let mut item = Item::new(csl_type(work));
    FIELDS.iter().for_each(|field| item.set_text(field, &text(&work[field]).unwrap_or_default()));
    let title = text(&work["title"])?;
    let subtitle = text(&work["subtitle"]).filter(|subtitle| !title.contains(subtitle));
    item.set_text(
        "title",
        &subtitle.map_or(title.clone(), |subtitle| {
            format!("{}: {subtitle}", title.trim_end_matches(':'))
        }),
    );
    let mut set = |field, value: Option<String>| {
        value.into_iter().for_each(|value| item.set_text(field, &value))
    };
    set(
        "abstract",
        text(&work["abstract"]).map(|text| text.trim_start_matches("Abstract ").into()),
    );
    set("page", text(&work["article-number"]).filter(|_| work["page"].is_null()));
    set("publisher", text(&work["institution"][0]["name"]));
    set("publisher-place", text(&work["publisher-location"]));
    set("genre", (work["subtype"] == "preprint").then(|| "Preprint".into()));
    // A chapter has its series first and its book second.
    set("container-title", text(&work["container-title"][1]));
    for role in ["author", "editor", "translator"] {
        item.set_names(
            role,
            &work[role].as_array().into_iter().flatten().filter_map(name).collect::<Vec<_>>(),
        );
    }
    let dates = [&work["published-print"], &work["issued"], &work["posted"], &work["approved"]];
    item.set_date("issued", dates.into_iter().find_map(Date::from_csl));
    Some(item)
}

fn csl_type(work: &Value) -> &str {
    match work["type"].as_str().unwrap_or_default() {
        "journal-article" => "article-journal",
        "proceedings-article" => "paper-conference",
        "book-chapter" | "book-section" | "book-part" => "chapter",
        "dissertation" => "thesis",
        "posted-content" => "article",
        "monograph" | "edited-book" | "reference-book" | "proceedings" => "book",
        "reference-entry" => "entry-encyclopedia",
        "peer-review" => "review",
        kind @ ("article" | "article-journal" | "book" | "chapter" | "dataset" | "graphic"
        | "motion_picture" | "paper-conference" | "post-weblog" | "report" | "software"
        | "speech" | "standard" | "thesis" | "webpage") => kind,
        _ => "document",
    }
}

fn name(name: &Value) -> Option<Name> {
    match (text(&name["family"]), text(&name["literal"]).or_else(|| text(&name["name"]))) {
        (Some(family), _) => {
            let parts = Name::from_parts(&family, &text(&name["given"]).unwrap_or_default());
            Some(Name { suffix: text(&name["suffix"]).unwrap_or(parts.suffix.clone()), ..parts })
        }
        (None, whole) => whole.map(|whole| Name::organisation(&whole)),
    }
}

fn text(value: &Value) -> Option<String> {
    let text = match value.get(0).unwrap_or(value) {
        Value::Number(number) => number.to_string(),
        other => sidenote_model::escape::from_html(&markup::from_html(other.as_str()?)),
    };
    Some(text).filter(|text| !text.is_empty())
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;
    use crate::http::tests::{client, run};

    #[test]
    fn crossrefs_dialect_becomes_csl() {
        let work = json!({ "type": "posted-content", "subtype": "preprint", "title": "Eels &amp; <em>gates</em>", "subtitle": ["a survey"], "container-title": [], "institution": [{ "name": "fenRxiv" }], "issued": { "date-parts": [[null]] }, "author": [{ "name": "Eel Group", "sequence": "first" }], "reference": [] });
        let client = client(&[(200, "", &work.to_string())]);
        let item = run(look_up(&client, "10.5555/a<1>#2")).unwrap();
        assert_eq!(
            json!(item),
            json!({ "type": "article", "genre": "Preprint", "title": "Eels & <i>gates</i>: a survey", "publisher": "fenRxiv", "author": [{ "literal": "Eel Group" }], "DOI": "10.5555/a<1>#2" })
        );
        assert_eq!(client.transport.sent.borrow()[0].1, "https://doi.org/10.5555/a%3C1%3E%232");
    }

    #[test]
    fn a_landing_page_or_an_empty_list_is_not_a_record() {
        for body in ["[]", "<html>"] {
            assert!(matches!(
                run(look_up(&client(&[(200, "", body)]), "10.5555/a")),
                Err(Failure::Other(_))
            ));
        }
    }
}
