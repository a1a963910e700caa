//! The types of source, and the fields that a form shows for each.

use sidenote_model::{Entity, Item, Note, Record, Source};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Input {
    Line,
    Paragraph,
    Names,
    Date,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Field {
    /// The CSL variable.
    pub name: String,
    pub label: String,
    pub input: Input,
}

/// (CSL type, label, its own fields as `variable` or `variable=Label`).
#[rustfmt::skip]
const TYPES: [(&str, &str, &[&str]); 18] = [
    ("article-journal", "Journal article", &["container-title=Journal", "volume", "issue", "page", "DOI"]),
    ("article", "Preprint", &["publisher=Repository", "number=Archive id", "DOI"]),
    ("book", "Book", &["editor", "publisher", "publisher-place", "edition", "ISBN", "DOI"]),
    ("chapter", "Book chapter", &["container-title=Book", "editor", "page", "publisher", "publisher-place", "edition", "ISBN", "DOI"]),
    ("paper-conference", "Conference paper", &["container-title=Proceedings", "event-title", "editor", "page", "publisher", "DOI"]),
    ("thesis", "Thesis", &["genre=Degree", "publisher=University", "publisher-place", "DOI"]),
    ("report", "Report", &["publisher=Institution", "number=Report number", "genre", "publisher-place", "DOI"]),
    ("article-newspaper", "News article", &["container-title=Newspaper", "section", "page"]),
    ("article-magazine", "Magazine article", &["container-title=Magazine", "volume", "issue", "page"]),
    ("post-weblog", "Blog post", &["container-title=Blog"]),
    ("post", "Forum post", &["container-title=Forum", "genre"]),
    ("entry-encyclopedia", "Encyclopedia entry", &["container-title=Encyclopedia", "editor", "publisher"]),
    ("motion_picture", "Video", &["publisher=Site or studio", "dimensions=Running time", "medium"]),
    ("software", "Software", &["version", "publisher=Publisher or host", "DOI"]),
    ("dataset", "Dataset", &["publisher=Repository", "version", "DOI"]),
    ("standard", "Standard", &["number", "publisher", "DOI"]),
    ("webpage", "Web page", &["container-title=Website"]),
    ("document", "Document", &["publisher"]),
];

/// Fields that a type does not list can be added from these.
#[rustfmt::skip]
const OTHERS: [&str; 22] = [
    "editor", "translator", "container-title", "container-title-short", "title-short", "collection-title",
    "volume", "issue", "page", "number", "edition", "version", "genre", "publisher", "publisher-place",
    "original-date", "DOI", "ISBN", "ISSN", "PMID", "language", "note",
];

/// Each type a form offers, as (CSL type, label).
pub fn types() -> impl Iterator<Item = (&'static str, &'static str)> {
    TYPES.iter().map(|(name, label, _)| (*name, *label))
}

pub fn type_label(csl_type: &str) -> String {
    types()
        .find(|(name, _)| *name == csl_type)
        .map_or_else(|| readable(csl_type), |(_, label)| label.into())
}

/// The fields of the item's type, then any other that it holds, so that none is hidden.
pub fn of(item: &Item) -> Vec<Field> {
    let own =
        TYPES.iter().find(|(name, ..)| *name == item.csl_type()).map_or(&[][..], |(.., own)| own);
    let listed =
        ["title", "author", "issued"].iter().chain(own).chain(&["URL", "accessed", "abstract"]);
    let mut fields: Vec<_> = listed.map(|spec| field(spec)).collect();
    for (name, value) in &item.0 {
        let mut field = field(name);
        if !item.names(name).is_empty() {
            field.input = Input::Names;
        } else if value.is_object() && item.date(name).is_some() {
            field.input = Input::Date;
        } else if item.text(name).is_none()
            || ["id", "type", "citation-key"].contains(&name.as_str())
        {
            continue;
        }
        if !fields.iter().any(|listed| listed.name == *name) {
            fields.push(field);
        }
    }
    fields
}

pub fn others() -> impl Iterator<Item = Field> {
    OTHERS.into_iter().map(field)
}

/// `Ruiz Soler, Okoro · Fen Letters 2021`.
pub fn byline(item: &Item) -> String {
    let names: Vec<_> = item.creators().iter().map(|name| name.short()).collect();
    let authors = if names.len() > 3 { format!("{} et al.", names[0]) } else { names.join(", ") };
    let container = item.text("container-title").or_else(|| item.text("publisher"));
    let container = container
        .map(|name| sidenote_model::item::without_markup(&name))
        .filter(|name| *name != authors);
    let place: Vec<_> =
        container.into_iter().chain(item.year().map(|year| year.to_string())).collect();
    [authors, place.join(" ")]
        .into_iter()
        .filter(|part| !part.is_empty())
        .collect::<Vec<_>>()
        .join(" · ")
}

/// What a record of any kind is called.
pub fn title_of(record: &Record) -> String {
    let title = match record.kind.as_str() {
        Source::KIND => record.typed::<Source>().ok().map(|source| source.data.display_title()),
        Note::KIND => record.typed::<Note>().ok().map(|note| note.data.display_title()),
        _ => ["name", "title", "date"]
            .into_iter()
            .find_map(|field| record.data[field].as_str())
            .map(String::from),
    };
    title.unwrap_or_else(|| "Untitled".into())
}

fn field(spec: &str) -> Field {
    let (name, label) =
        spec.split_once('=').map_or((spec, None), |(name, label)| (name, Some(label)));
    let (usual, input) = match name {
        "title" => ("Title", Input::Paragraph),
        "abstract" => ("Abstract", Input::Paragraph),
        "note" => ("Extra", Input::Paragraph),
        "author" => ("Authors", Input::Names),
        "editor" => ("Editors", Input::Names),
        "translator" => ("Translators", Input::Names),
        "issued" => ("Date", Input::Date),
        "accessed" => ("Accessed", Input::Date),
        "original-date" => ("Original date", Input::Date),
        "container-title" => ("Published in", Input::Line),
        "container-title-short" => ("Journal abbreviation", Input::Line),
        "title-short" => ("Short title", Input::Line),
        "collection-title" => ("Series", Input::Line),
        "event-title" => ("Conference", Input::Line),
        "publisher-place" => ("Place", Input::Line),
        "page" => ("Pages", Input::Line),
        "genre" => ("Kind", Input::Line),
        _ => (&*readable(name), Input::Line),
    };
    Field { name: name.into(), label: label.unwrap_or(usual).into(), input }
}

fn readable(name: &str) -> String {
    let mut letters = name.chars().map(|c| if "-_".contains(c) { ' ' } else { c });
    letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_form_shows_the_fields_of_the_type_and_whatever_else_is_filled() {
        let item =
            serde_json::from_str(r#"{"type":"webpage","volume":8,"director":[{"family":"Wen"}]}"#)
                .unwrap();
        let labels: Vec<_> = of(&item).into_iter().map(|field| field.label).collect();
        assert_eq!(
            labels,
            [
                "Title", "Authors", "Date", "Website", "URL", "Accessed", "Abstract", "Director",
                "Volume"
            ]
        );
    }
}
