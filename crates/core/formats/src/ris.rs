//! RIS records, in and out.

use sidenote_model::markup::{collapse, from_html};
use sidenote_model::{Date, Item, Name, Source, identifier};

use crate::fields;
use crate::tagged::Tags;

/// The first code for a CSL type is the one written.
#[rustfmt::skip]
const TYPES: [(&str, &str); 31] = [
    ("JOUR", "article-journal"), ("EJOUR", "article-journal"), ("JFULL", "article-journal"), ("INPR", "article-journal"),
    ("ABST", "article-journal"), ("BOOK", "book"), ("EBOOK", "book"), ("EDBOOK", "book"), ("CHAP", "chapter"), ("ECHAP", "chapter"),
    ("CPAPER", "paper-conference"), ("CONF", "paper-conference"), ("THES", "thesis"), ("RPRT", "report"), ("NEWS", "article-newspaper"),
    ("MGZN", "article-magazine"), ("BLOG", "post-weblog"), ("ELEC", "webpage"), ("WEB", "webpage"), ("DATA", "dataset"),
    ("COMP", "software"), ("VIDEO", "motion_picture"), ("MPCT", "motion_picture"), ("PAT", "patent"), ("CASE", "legal_case"),
    ("STAT", "legislation"), ("ENCYC", "entry-encyclopedia"), ("DICT", "entry-dictionary"), ("MANSCPT", "manuscript"),
    ("UNPB", "article"), ("STAND", "standard"),
];

/// The first tag for a field is the one written.
#[rustfmt::skip]
const FIELDS: [(&str, &[&str]); 15] = [
    ("title", &["TI", "T1", "CT"]), ("title-short", &["ST"]), ("container-title", &["T2", "JF", "JO", "BT", "JA", "J2"]),
    ("container-title-short", &["J2", "JA"]), ("collection-title", &["T3"]), ("volume", &["VL"]), ("issue", &["IS"]),
    ("number", &["M1"]), ("edition", &["ET"]), ("publisher", &["PB"]), ("publisher-place", &["CY", "PP"]), ("genre", &["M3"]),
    ("DOI", &["DO", "DOI", "DI"]), ("language", &["LA"]), ("abstract", &["AB", "N2"]),
];

pub fn source(tags: &Tags) -> Source {
    let code = tags.first(&["TY"]).unwrap_or_default();
    let kind = TYPES
        .iter()
        .find(|(known, _)| known.eq_ignore_ascii_case(&code))
        .map_or_else(|| fields::type_named(&code), |(_, kind)| kind);
    let mut item = Item::new(kind);
    for (field, names) in FIELDS {
        item.set_text(field, &from_html(&tags.first(names).unwrap_or_default()));
    }
    if kind == "article-journal" {
        // Databases put "Article", the online date and record numbers here, which styles would print.
        ["genre", "edition", "number"].into_iter().for_each(|field| item.set(field, None));
    } else if kind == "book" {
        let field = if item.text("title").is_none() { "title" } else { "collection-title" };
        let container = item.0.remove("container-title");
        item.0.extend(container.map(|title| (field.into(), title)));
    }
    let names = |codes: &[&str]| {
        tags.all(codes)
            .flat_map(|names| names.split(['\n', ';']))
            .filter_map(name)
            .collect::<Vec<_>>()
    };
    item.set_names("author", &names(&["AU", "A1"]));
    item.set_names("editor", &names(&["ED", "A2"]));
    item.set_names("translator", &names(&["A4"]));
    let (first, last) = (tags.first(&["SP"]), tags.first(&["EP"]));
    let pages = first.map(|first| {
        last.filter(|last| *last != first && !first.contains('-'))
            .map_or(first.clone(), |last| format!("{first}-{last}"))
    });
    item.set_text(
        if kind == "book" { "number-of-pages" } else { "page" },
        &pages.unwrap_or_default(),
    );
    let serial = tags.first(&["SN"]).unwrap_or_default();
    let is_isbn = ["book", "chapter"].contains(&kind)
        || serial.split([' ', ';']).any(|number| identifier::isbn(number).is_some());
    item.set_text(if is_isbn { "ISBN" } else { "ISSN" }, &serial);
    item.set_text(
        "URL",
        tags.first(&["UR", "L2", "LK"])
            .unwrap_or_default()
            .split([' '])
            .next()
            .unwrap_or_default()
            .trim_end_matches(';'),
    );
    if item.text("DOI").is_none() {
        item.set_text(
            "DOI",
            &tags.all(&["L3", "M3"]).find_map(identifier::doi).unwrap_or_default(),
        );
    }
    item.set_text("note", &tags.all(&["N1"]).collect::<Vec<_>>().join("\n"));
    fields::set_date(&mut item, "issued", &issued(tags));
    item.set_date("accessed", tags.first(&["Y2"]).and_then(|date| Date::parse(&date)));
    let keywords =
        tags.all(&["KW"]).flat_map(|text| text.split(['\n', ';'])).map(collapse).collect();
    let key = tags.first(&["ID"]).filter(|id| id.contains(char::is_alphabetic)).unwrap_or_default();
    let pdf_url = tags.first(&["L1"]).filter(|url| sidenote_library::address::is_web(url));
    Source { item, key, tags: keywords, pdf_url, ..Source::default() }
}

/// A final comma marks a name that is not to be split, as in EndNote.
fn name(text: &str) -> Option<Name> {
    match text.trim().strip_suffix(',').filter(|name| !name.is_empty()) {
        Some(whole) if whole.contains(' ') => Some(Name::organisation(whole)),
        _ if text.contains(',') && text.split(' ').count() < 5 => {
            Some(Name::parse_person(text)).filter(|name| *name != Name::default())
        }
        _ => Name::parse_medline(text),
    }
}

/// `PY` has the year. `DA` adds the month and the day, unless it is about another year.
fn issued(tags: &Tags) -> String {
    let year = tags.first(&["PY", "Y1"]).unwrap_or_default();
    let Some(known) = Date::parse(&year) else { return tags.first(&["DA"]).unwrap_or(year) };
    let fuller = tags.all(&["DA", "Y1"]).filter_map(|text| {
        Date::parse(text).or_else(|| Date::parse(&format!("{} {text}", known.year)))
    });
    fuller
        .filter(|date| date.year == known.year)
        .chain([known])
        .max_by_key(|date| (date.month.is_some(), date.day.is_some()))
        .unwrap_or(known)
        .to_string()
}

pub fn write(sources: &[Source]) -> String {
    let mut out = String::new();
    for source in sources {
        let item = &source.item;
        let mut line = |tag: &str, value: Option<String>| {
            out.extend(
                value
                    .filter(|value| !value.is_empty())
                    .map(|value| format!("{tag}  - {}\r\n", collapse(&value))),
            )
        };
        line(
            "TY",
            Some(
                TYPES
                    .iter()
                    .find(|(_, kind)| *kind == item.csl_type())
                    .map_or("GEN", |(code, _)| code)
                    .into(),
            ),
        );
        line("ID", Some(source.key.clone()));
        for (tag, role) in [("AU", "author"), ("A2", "editor"), ("A4", "translator")] {
            for name in item.names(role) {
                line(
                    tag,
                    Some(
                        name.inverted().replace(';', ",")
                            + if name.given.is_empty() && name.full().contains(' ') {
                                ","
                            } else {
                                ""
                            },
                    ),
                );
            }
        }
        FIELDS.iter().for_each(|(field, tags)| line(tags[0], item.text(field)));
        let slashed = |date: Date| date.to_string().replace('-', "/");
        let literal = || Some(item.0.get("issued")?.get("literal")?.as_str()?.to_owned());
        line("PY", item.year().map(|year| year.to_string()).or_else(literal));
        line("DA", item.date("issued").filter(|date| date.month.is_some()).map(slashed));
        line("Y2", item.date("accessed").map(slashed));
        let pages = item.text("page").or(item.text("number-of-pages")).unwrap_or_default();
        let (first, last) =
            pages.split_once(['-', '–']).filter(|_| !pages.contains(',')).unwrap_or((&pages, ""));
        line("SP", Some(first.into()));
        line("EP", Some(last.into()));
        line("SN", item.text("ISBN").or(item.text("ISSN")));
        line("UR", item.text("URL"));
        line("L1", source.pdf_url.clone());
        source.tags.iter().for_each(|tag| line("KW", Some(tag.clone())));
        item.text("note")
            .unwrap_or_default()
            .lines()
            .for_each(|text| line("N1", Some(text.into())));
        out.push_str("ER  - \r\n\r\n");
    }
    out
}
