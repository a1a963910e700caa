//! PubMed's records.

use sidenote_model::markup::collapse;
use sidenote_model::{Item, Name, Source};

use super::Tags;
use crate::fields;

#[rustfmt::skip]
const FIELDS: [(&str, &[&str]); 10] = [
    ("container-title-short", &["TA"]), ("volume", &["VI"]), ("issue", &["IP"]), ("page", &["PG"]), ("abstract", &["AB"]),
    ("PMID", &["PMID"]), ("PMCID", &["PMC"]), ("language", &["LA"]), ("publisher", &["PB"]), ("ISBN", &["ISBN"]),
];

pub fn source(tags: &Tags) -> Source {
    let (title, book) = (tags.first(&["TI"]), tags.first(&["BTI"]));
    let mut item = Item::new(match (&title, &book) {
        (_, None) => "article-journal",
        (Some(_), _) => "chapter",
        (None, _) => "book",
    });
    for (field, names) in FIELDS {
        item.set_text(field, &tags.first(names).unwrap_or_default());
    }
    let container = title.as_ref().and_then(|_| tags.first(&["BTI", "JT", "TA"]));
    item.set_text("container-title", &container.unwrap_or_default());
    // PubMed ends every title with a full stop.
    item.set_text("title", title.or(book).unwrap_or_default().trim_end_matches('.'));
    item.set_text(
        "ISSN",
        tags.first(&["IS"]).unwrap_or_default().split(' ').next().unwrap_or_default(),
    );
    item.set_text(
        "DOI",
        tags.all(&["LID", "AID"]).find_map(|id| id.strip_suffix("[doi]")).unwrap_or_default(),
    );
    fields::set_date(&mut item, "issued", &tags.first(&["DP"]).unwrap_or_default());
    for (role, full, short) in [("author", "FAU", "AU"), ("editor", "FED", "ED")] {
        let wanted = if tags.first(&[full]).is_some() { full } else { short };
        let names = tags.0.iter().filter_map(|(tag, name)| match *tag {
            "CN" if role == "author" => Some(Name::organisation(&collapse(name))),
            tag if tag == wanted && name.contains(',') => Some(Name::parse_person(name)),
            tag if tag == wanted => Name::parse_medline(name),
            _ => None,
        });
        item.set_names(role, &names.collect::<Vec<_>>());
    }
    let keywords = tags
        .all(&["OT", "MH"])
        .map(|term| collapse(term.split('/').next().unwrap_or_default().trim_start_matches('*')));
    Source { item, tags: keywords.collect(), ..Source::default() }
}
