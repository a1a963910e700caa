//! Between CSL-JSON and Zotero's items.

use serde_json::{Value, json};
use sidenote_model::{Date, Item, Name, Source, identifier};

use crate::found::{each, string};

/// (CSL type, Zotero's, its field for the container, its field for the publisher).
#[rustfmt::skip]
const TYPES: [(&str, &str, &str, &str); 21] = [
    ("document", "document", "", "publisher"),
    ("article-journal", "journalArticle", "publicationTitle", "publisher"),
    ("article-magazine", "magazineArticle", "publicationTitle", "publisher"),
    ("article-newspaper", "newspaperArticle", "publicationTitle", "publisher"),
    ("article", "preprint", "", "repository"),
    ("book", "book", "", "publisher"),
    ("chapter", "bookSection", "bookTitle", "publisher"),
    ("paper-conference", "conferencePaper", "proceedingsTitle", "publisher"),
    ("thesis", "thesis", "", "university"),
    ("report", "report", "", "institution"),
    ("webpage", "webpage", "websiteTitle", "publisher"),
    ("post-weblog", "blogPost", "blogTitle", "publisher"),
    ("post", "forumPost", "forumTitle", "publisher"),
    ("entry-encyclopedia", "encyclopediaArticle", "encyclopediaTitle", "publisher"),
    ("entry-dictionary", "dictionaryEntry", "dictionaryTitle", "publisher"),
    ("dataset", "dataset", "", "repository"),
    ("software", "computerProgram", "", "company"),
    ("motion_picture", "videoRecording", "", "studio"),
    ("speech", "presentation", "meetingName", "publisher"),
    ("manuscript", "manuscript", "", "publisher"),
    ("standard", "standard", "", "publisher"),
];

#[rustfmt::skip]
const FIELDS: [(&str, &str); 16] = [
    ("title", "title"), ("title-short", "shortTitle"), ("abstract", "abstractNote"), ("volume", "volume"), ("issue", "issue"),
    ("page", "pages"), ("edition", "edition"), ("publisher-place", "place"), ("collection-title", "series"), ("DOI", "DOI"),
    ("ISBN", "ISBN"), ("ISSN", "ISSN"), ("URL", "url"), ("language", "language"), ("container-title-short", "journalAbbreviation"),
    ("number-of-pages", "numPages"),
];

/// (Zotero's type, CSL variable, Zotero's field).
#[rustfmt::skip]
const OWN_FIELDS: [(&str, &str, &str); 8] = [
    ("thesis", "genre", "thesisType"), ("report", "genre", "reportType"), ("report", "number", "reportNumber"),
    ("preprint", "genre", "genre"), ("preprint", "number", "archiveID"), ("computerProgram", "version", "versionNumber"),
    ("conferencePaper", "event-title", "conferenceName"), ("standard", "number", "number"),
];

const WITH_EDITORS: [&str; 7] = [
    "journalArticle",
    "book",
    "bookSection",
    "conferencePaper",
    "encyclopediaArticle",
    "preprint",
    "document",
];

pub fn item_type(item: &Item) -> &'static str {
    TYPES.iter().find(|(csl, ..)| *csl == item.csl_type()).unwrap_or(&TYPES[0]).1
}

/// With a `template` from the Web API, a field that the type lacks goes to Extra, as Zotero does it.
pub fn to_zotero(source: &Source, template: Option<&Value>) -> Value {
    let (item, kind) = (&source.item, item_type(&source.item));
    let mut zotero = json!({ "itemType": kind });
    let mut extra = Vec::from_iter(item.text("note"));
    let texts = fields(kind).map(|(csl, field)| (csl, field, item.text(csl)));
    let dates = [("issued", "date"), ("accessed", "accessDate")].map(|(csl, field)| {
        // An access date must be whole.
        let date = item.date(csl).filter(|date| csl == "issued" || date.day.is_some());
        (csl, field, date.map(|date| date.to_string()))
    });
    for (csl, field, text) in texts.chain(dates).chain([("PMID", "", item.text("PMID"))]) {
        let Some(text) = text else { continue };
        match !field.is_empty() && template.is_none_or(|template| template.get(field).is_some()) {
            true => zotero[field] = text.into(),
            false => extra.push(format!("{csl}: {text}")),
        }
    }
    extra.extend((!source.key.is_empty()).then(|| format!("Citation Key: {}", source.key)));
    zotero["extra"] = extra.join("\n").into();
    let main = template
        .and_then(|template| template["creators"][0]["creatorType"].as_str())
        .unwrap_or("author");
    let other = |role| if WITH_EDITORS.contains(&kind) { role } else { "contributor" };
    let roles =
        [("author", main), ("editor", other("editor")), ("translator", other("translator"))];
    let creator = |name: Name, role: &str| match name.literal.is_empty() {
        true => json!({ "creatorType": role, "firstName": name.given, "lastName": name.short() }),
        false if template.is_some() => json!({ "creatorType": role, "name": name.literal }),
        false => json!({ "creatorType": role, "lastName": name.literal, "fieldMode": 1 }),
    };
    zotero["creators"] = (roles.into_iter())
        .flat_map(|(csl, role)| item.names(csl).into_iter().map(move |name| creator(name, role)))
        .collect();
    zotero["tags"] = source
        .tags
        .iter()
        .map(|tag| json!({ "tag": tag.chars().take(255).collect::<String>() }))
        .collect();
    zotero
}

/// `None` for notes, attachments and annotations.
pub fn from_zotero(data: &Value) -> Option<Source> {
    let kind = data["itemType"]
        .as_str()
        .filter(|kind| !["note", "attachment", "annotation"].contains(kind))?;
    let mut item = Item::new(TYPES.iter().find(|(_, own, ..)| *own == kind).unwrap_or(&TYPES[0]).0);
    let other_titles = ["caseName", "nameOfAct", "subject"].map(|field| ("title", field));
    for (csl, field) in fields(kind).chain(other_titles) {
        data[field]
            .as_str()
            .filter(|text| !text.is_empty())
            .inspect(|text| item.set_text(csl, text));
    }
    item.set_date("issued", Date::parse(string(&data["date"])));
    item.set_date("accessed", Date::parse(string(&data["accessDate"])));
    for role in
        ["author", "editor", "translator", "contributor", "collection-editor", "container-author"]
    {
        let names = each(&data["creators"])
            .filter(|creator| role_of(string(&creator["creatorType"])) == role)
            .map(|creator| {
                let person = || {
                    Name::from_parts(string(&creator["lastName"]), string(&creator["firstName"]))
                };
                creator["name"].as_str().map_or_else(person, Name::organisation)
            });
        item.set_names(role, &names.collect::<Vec<_>>());
    }
    let (mut key, mut note) = (string(&data["citationKey"]), Vec::new());
    for line in string(&data["extra"]).lines() {
        match line.split_once(": ") {
            Some(("Citation Key", value)) => key = value.trim(),
            Some((field, value))
                if field == "PMID" || fields(kind).any(|(csl, _)| csl == field) =>
            {
                item.set_text(field, value)
            }
            _ => note.push(line),
        }
    }
    item.set_text("note", &note.join("\n"));
    item.text("DOI").and_then(|doi| identifier::doi(&doi)).inspect(|doi| item.set_text("DOI", doi));
    let zotero_key = data["key"].as_str().map(Into::into);
    Some(Source { item, key: key.into(), tags: tags(data), zotero_key, ..Source::default() })
}

pub fn tags(data: &Value) -> Vec<String> {
    each(&data["tags"]).filter_map(|tag| tag["tag"].as_str()).map(Into::into).collect()
}

fn role_of(creator_type: &str) -> &str {
    match creator_type {
        "editor" | "translator" | "contributor" => creator_type,
        "seriesEditor" => "collection-editor",
        "bookAuthor" => "container-author",
        "reviewedAuthor" | "recipient" | "commenter" | "castMember" | "producer" => "contributor",
        _ => "author",
    }
}

/// As (CSL variable, Zotero's field), which is empty where Zotero has none.
fn fields(kind: &str) -> impl Iterator<Item = (&'static str, &'static str)> {
    let (_, _, container, publisher) =
        *TYPES.iter().find(|(_, own, ..)| *own == kind).unwrap_or(&TYPES[0]);
    let own = OWN_FIELDS
        .into_iter()
        .filter(move |(own, ..)| *own == kind)
        .map(|(_, csl, field)| (csl, field));
    FIELDS.into_iter().chain([("container-title", container), ("publisher", publisher)]).chain(own)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_field_that_the_type_lacks_travels_in_extra() {
        let item = json!({ "type": "book", "title": "The fens", "DOI": "10.5555/fens", "author": [{ "literal": "Eel Group" }] });
        let source = Source {
            item: serde_json::from_value(item).unwrap(),
            key: "fens".into(),
            tags: vec!["eels".into()],
            ..Source::default()
        };
        let zotero = to_zotero(&source, Some(&json!({ "title": "" })));
        assert_eq!(zotero["extra"], "DOI: 10.5555/fens\nCitation Key: fens");
        assert_eq!(from_zotero(&zotero), Some(source));
    }
}
