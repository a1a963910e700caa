//! What every importer does to the values it has read.

use std::collections::BTreeSet;

use sidenote_model::{Date, Item, Source, identifier};

pub fn tidy(source: &mut Source) {
    let item = &mut source.item;
    let written = item.text("DOI");
    let in_url =
        || identifier::doi_in_url(&item.text("URL").filter(|url| url.contains("doi.org/"))?);
    let doi = written.as_ref().and_then(|doi| {
        if doi.contains("://") { identifier::doi_in_url(doi) } else { identifier::doi(doi) }
    });
    item.set_text("DOI", &doi.or(written).or_else(in_url).unwrap_or_default());
    if let Some(pages) = item.text("page") {
        item.set_text("page", &pages.replace("--", "-").replace('–', "-").replace(" - ", "-"));
    }
    let mut seen = BTreeSet::new();
    source.tags.retain(|tag| !tag.is_empty() && seen.insert(tag.to_lowercase()));
}

/// Keywords are parted by semicolons or line breaks, or by commas where there are neither.
pub fn keywords(text: &str) -> Vec<String> {
    let marks: &[char] = if text.contains([';', '\n']) { &[';', '\n'] } else { &[','] };
    text.split(marks).map(str::trim).filter(|word| !word.is_empty()).map(Into::into).collect()
}

/// Keeps words such as "in press" as they are, and both ends of an ISO range.
pub fn set_date(item: &mut Item, field: &str, text: &str) {
    let text = text.trim();
    let range = text.split_once('/').filter(|(_, end)| end.len() > 3).and_then(|(start, end)| {
        Date::from_iso(start).filter(|_| start.len() > 3).zip(Date::from_iso(end))
    });
    let value = match (range, Date::parse(text).or_else(|| Date::from_iso(text))) {
        (Some((start, end)), _) => {
            serde_json::json!({ "date-parts": [start.to_csl()["date-parts"][0], end.to_csl()["date-parts"][0]] })
        }
        (_, Some(date)) => date.to_csl(),
        _ if text.contains(char::is_alphanumeric) => serde_json::json!({ "literal": text }),
        _ => return,
    };
    item.set(field, Some(value));
}

/// The CSL type for the names that EndNote, Zotero, Scopus, PubMed and CSL itself use.
pub fn type_named(name: &str) -> &'static str {
    #[rustfmt::skip]
    const WORDS: [(&str, &str); 29] = [
        ("section", "chapter"), ("chapter", "chapter"), ("conference", "paper-conference"), ("proceedings", "paper-conference"),
        ("thesis", "thesis"), ("dissertation", "thesis"), ("newspaper", "article-newspaper"), ("magazine", "article-magazine"),
        ("encyclopedia", "entry-encyclopedia"), ("dictionary", "entry-dictionary"), ("preprint", "article"), ("journal", "article-journal"),
        ("article", "article-journal"), ("review", "article-journal"), ("book", "book"), ("report", "report"), ("blog", "post-weblog"),
        ("post", "post"), ("web", "webpage"), ("data", "dataset"), ("program", "software"), ("software", "software"), ("patent", "patent"),
        ("film", "motion_picture"), ("video", "motion_picture"), ("motion", "motion_picture"), ("case", "legal_case"),
        ("manuscript", "manuscript"), ("unpublished", "manuscript"),
    ];
    let name = name.to_lowercase();
    WORDS.iter().find(|(word, _)| name.contains(word)).map_or("document", |(_, kind)| kind)
}
