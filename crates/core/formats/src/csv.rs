//! Spreadsheets: our own, and those of Zotero, Scopus, PubMed and IEEE Xplore.

use sidenote_model::item::without_markup;
use sidenote_model::{Date, Item, Name, Source};

use crate::fields;
use crate::import::Import;

/// Each field with the header that is written, then others that are read.
#[rustfmt::skip]
const COLUMNS: [(&str, &[&str]); 20] = [
    ("key", &["Key", "citation key", "bibtex key"]), ("type", &["Type", "item type", "document type", "content type", "reference type"]),
    ("title", &["Title", "article title", "document title", "item title"]), ("author", &["Authors", "author", "author full names", "creator"]),
    ("editor", &["Editors", "editor"]), ("year", &["Year", "publication year"]), ("date", &["Date", "publication date", "issued"]),
    ("container-title", &["Published in", "publication title", "source title", "journal", "journal book", "container title", "publication"]),
    ("volume", &["Volume", "journal volume"]), ("issue", &["Issue", "journal issue", "number"]), ("page", &["Pages", "page", "page start", "start page"]),
    ("publisher", &["Publisher"]), ("DOI", &["DOI", "item doi"]), ("ISBN", &["ISBN"]), ("ISSN", &["ISSN"]), ("PMID", &["PMID", "pubmed id"]),
    ("URL", &["URL", "link"]), ("tags", &["Tags", "keywords", "author keywords", "manual tags"]), ("abstract", &["Abstract", "abstract note"]),
    ("note", &["Note", "notes"]),
];

/// Rows as a file that spreadsheets open with accents intact, and in which no cell is a formula.
pub fn table<R: IntoIterator<Item = String>>(rows: impl IntoIterator<Item = R>) -> String {
    let cell = |text: String| {
        let text = if is_formula(&text) { format!("'{text}") } else { text };
        if text.contains([',', ';', '"', '\n', '\r', '\t']) {
            format!("\"{}\"", text.replace('"', "\"\""))
        } else {
            text
        }
    };
    let lines = rows
        .into_iter()
        .map(|row| row.into_iter().map(cell).collect::<Vec<_>>().join(",") + "\r\n");
    ["\u{feff}".to_owned()].into_iter().chain(lines).collect()
}

pub fn header() -> Vec<String> {
    COLUMNS.iter().map(|(_, names)| names[0].into()).collect()
}

pub fn row(source: &Source) -> Vec<String> {
    let item = &source.item;
    let value = |(field, _): &(&str, _)| match *field {
        "key" => source.key.clone(),
        "type" if item.csl_type() == "article" => "preprint".into(),
        "author" | "editor" => {
            item.names(field).iter().map(Name::inverted).collect::<Vec<_>>().join("; ")
        }
        "year" => item.year().map(|year| year.to_string()).unwrap_or_default(),
        "date" => item.date("issued").map(|date| date.to_string()).unwrap_or_default(),
        "tags" => source.tags.join("; "),
        _ => without_markup(&item.text(field).unwrap_or_default()),
    };
    COLUMNS.iter().map(value).collect()
}

pub(crate) fn write(sources: &[Source]) -> String {
    table([header()].into_iter().chain(sources.iter().map(row)))
}

/// `None` unless one of the first lines is a header with a title column.
pub(crate) fn read(text: &str) -> Option<Import> {
    let starts =
        [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at + 1)).take(10).enumerate();
    let (skipped, mut reader, header) = starts.into_iter().find_map(|(skipped, start)| {
        let line = text[start..].lines().next().filter(|line| {
            !line.is_empty()
                && line.len() < 10_000
                && !line.contains(['=', '@', '{'])
                && !line.contains("  - ")
        })?;
        let delimiter = [b'|', b'\t', b';', b',']
            .into_iter()
            .max_by_key(|mark| line.bytes().filter(|byte| byte == mark).count())?;
        let mut reader = ::csv::ReaderBuilder::new()
            .delimiter(delimiter)
            .flexible(true)
            .trim(::csv::Trim::All)
            .from_reader(&text.as_bytes()[start..]);
        let header: Vec<String> = reader.headers().ok()?.iter().map(simplified).collect();
        column(&header, "title").is_some().then_some((skipped, reader, header))
    })?;
    let columns: Vec<_> =
        COLUMNS.iter().filter_map(|(field, _)| Some((*field, column(&header, field)?))).collect();
    let last_page = header.iter().position(|name| name == "pageend" || name == "endpage");
    let mut import = Import::new("CSV");
    for record in
        reader.records().flatten().filter(|record| record.iter().any(|cell| !cell.is_empty()))
    {
        let line = skipped + record.position().map_or(0, |position| position.line() as usize);
        let cell = |index| {
            record
                .get(index)
                .map(|text| text.strip_prefix('\'').filter(|rest| is_formula(rest)).unwrap_or(text))
                .filter(|text| !text.is_empty())
        };
        let mut source =
            source(columns.iter().filter_map(|(field, index)| Some((*field, cell(*index)?))));
        if let Some((first, last)) = source.item.text("page").zip(last_page.and_then(cell)) {
            source.item.set_text("page", &format!("{first}-{last}"));
        }
        if record.iter().skip(header.len()).any(|cell| !cell.is_empty()) {
            import.report_lost_entry(line, format!("This row has {} cells and the header {}. Put quotes around cells that hold the separator.", record.len(), header.len()));
        } else if source.item.text("title").or(source.item.text("DOI")).is_none()
            && source.item.creators().is_empty()
        {
            import.report_lost_entry(line, "This row has no title, author or DOI.");
        } else {
            import.add(source, Vec::new());
        }
    }
    Some(import)
}

fn source<'a>(cells: impl Iterator<Item = (&'a str, &'a str)>) -> Source {
    let mut source = Source { item: Item::new("article-journal"), ..Source::default() };
    for (field, text) in cells {
        let item = &mut source.item;
        match field {
            "key" => source.key = text.into(),
            "tags" => source.tags = fields::keywords(text),
            "type" => item.set_text(field, fields::type_named(text)),
            "author" | "editor" => item.set_names(field, &names(text)),
            "date"
                if item.year().is_some()
                    && Date::parse(text).map(|date| date.year) != item.year() => {}
            "year" | "date" => fields::set_date(item, "issued", text),
            "note" => item.set_text(field, text),
            _ => item.set_text(field, &sidenote_model::markup::collapse(text)),
        }
    }
    source
}

/// `Okoro, B.; Park, Jo`, `Okoro B, Park J` or `Bisi Okoro and Jo Park`.
fn names(text: &str) -> Vec<Name> {
    let parts: Vec<&str> = text.trim_end_matches('.').split(',').map(str::trim).collect();
    let is_inverted = parts.len() == 2
        && !parts[1].split(' ').next_back().is_some_and(|word| {
            parts[0].ends_with(char::is_uppercase) && sidenote_model::name::is_initials(word)
        });
    let names: Vec<&str> = if text.contains(';') {
        text.split(';').collect()
    } else if text.contains(" and ") && !sidenote_model::name::is_organisation(text) {
        text.split(" and ").collect()
    } else if !is_inverted && parts.len() > 1 && parts.iter().all(|part| part.contains(' ')) {
        parts
    } else {
        vec![text]
    };
    names.into_iter().filter_map(Name::parse_medline).collect()
}

fn column(header: &[String], field: &str) -> Option<usize> {
    let (_, names) = COLUMNS.iter().find(|(known, _)| *known == field)?;
    // In Zotero's files "Type" is the genre, and "Item Type" the type.
    let preferred = (field == "type").then_some(&"item type");
    preferred
        .into_iter()
        .chain(*names)
        .find_map(|name| header.iter().position(|found| *found == simplified(name)))
}

fn simplified(header: &str) -> String {
    header.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "")
}

fn is_formula(text: &str) -> bool {
    text.trim_start().starts_with(['=', '+', '-', '@']) || text.starts_with(['\t', '\r'])
}
