//! Sources as BibTeX or BibLaTeX entries.

use sidenote_model::{Date, Item, Name, Source, identifier};

use super::{Dialect, MONTHS, escape};
use crate::keys::Keys;

/// A whole file, in which no key repeats.
pub fn write<'a>(sources: impl IntoIterator<Item = &'a Source>, dialect: Dialect) -> String {
    let mut keys = Keys::default();
    let entries =
        sources.into_iter().map(|source| entry_with_key(source, &keys.take(source), dialect));
    entries.collect::<Vec<_>>().join("\n")
}

/// One entry, ending in a line break. A source without a key gets the suggested one.
pub fn entry(source: &Source, dialect: Dialect) -> String {
    write([source], dialect)
}

struct Entry<'a> {
    item: &'a Item,
    dialect: Dialect,
    out: String,
}

fn entry_with_key(source: &Source, key: &str, dialect: Dialect) -> String {
    let item = &source.item;
    let kind = entry_type(item, dialect);
    let modern = dialect == Dialect::BibLaTex;
    let either = |classic, biblatex| if modern { biblatex } else { classic };
    let mut entry = Entry { item, dialect, out: format!("@{kind}{{{key},\n") };
    for role in ["author", "editor", "translator"] {
        entry.names(role);
    }
    for field in ["title", "subtitle"] {
        entry.braced(field, item.text(field).map(|title| escape::title(&title, dialect)));
    }
    entry.text("shorttitle", "title-short");
    let container = match kind {
        "article" => either("journal", "journaltitle"),
        "incollection" | "inproceedings" | "inreference" => "booktitle",
        "online" => "organization",
        _ => "howpublished",
    };
    entry.text(container, "container-title");
    entry.text("shortjournal", "container-title-short");
    entry.date();
    entry.text("volume", "volume");
    let arxiv =
        item.text("number").filter(|n| n.starts_with("arXiv:")).and_then(|n| identifier::arxiv(&n));
    let has_issue = item.text("issue").is_some() || arxiv.is_some();
    entry.text("number", if has_issue { "issue" } else { "number" });
    let pages = item.text("page").map(|pages| pages.replace("--", "-").replace(['-', '–'], "--"));
    entry.braced("pages", pages.map(|pages| escape::text(&pages, dialect)));
    let publisher = match kind {
        "phdthesis" | "mastersthesis" => "school",
        "techreport" | "report" | "thesis" => "institution",
        _ => "publisher",
    };
    for (name, field) in
        [(publisher, "publisher"), (either("address", "location"), "publisher-place")]
    {
        // In BibLaTeX these are lists, which a bare "and" would split.
        let value = item.text(field).map(|text| escape::text(&text, dialect));
        entry.braced(
            name,
            value.map(|text| if modern { text.replace(" and ", " {and} ") } else { text }),
        );
    }
    #[rustfmt::skip]
    let plain = [
        ("edition", "edition"), ("series", "collection-title"), ("chapter", "chapter-number"),
        ("type", "genre"), ("eventtitle", "event-title"), ("version", "version"),
        ("pagetotal", "number-of-pages"), ("isbn", "ISBN"), ("issn", "ISSN"), ("pmid", "PMID"),
        ("pmcid", "PMCID"), ("language", "language"),
    ];
    plain.into_iter().for_each(|(name, field)| entry.text(name, field));
    entry.braced(either("archiveprefix", "eprinttype"), arxiv.as_ref().map(|_| "arXiv".into()));
    entry.braced("eprint", arxiv);
    entry.braced("doi", item.text("DOI").map(|doi| escape::verbatim(&doi)));
    entry.braced("url", item.text("URL").map(|url| escape::verbatim(&url)));
    entry.braced("urldate", item.date("accessed").map(|date| date.to_string()));
    entry.text("abstract", "abstract");
    // Styles print `note`, and a reader's remarks do not belong in a bibliography.
    entry.text(either("annote", "annotation"), "note");
    let separator = if source.tags.iter().any(|tag| tag.contains(',')) { "; " } else { ", " };
    entry.braced("keywords", Some(escape::text(&source.tags.join(separator), dialect)));
    entry.out + "}\n"
}

impl Entry<'_> {
    fn braced(&mut self, name: &str, tex: Option<String>) {
        if let Some(tex) = tex.filter(|tex| !tex.is_empty()) {
            self.out.extend(["  ", name, " = {", &tex, "},\n"]);
        }
    }

    fn text(&mut self, name: &str, field: &str) {
        self.braced(name, self.item.text(field).map(|text| escape::text(&text, self.dialect)));
    }

    fn names(&mut self, role: &str) {
        let names: Vec<_> = self.item.names(role).iter().map(|name| self.name(name)).collect();
        self.braced(role, Some(names.join(" and ")));
    }

    fn name(&self, name: &Name) -> String {
        let part = |words: &[&str]| {
            let text = words.join(" ");
            let tex = escape::text(text.trim(), self.dialect);
            let would_split =
                text.contains(',') || text.split(' ').any(|word| word.eq_ignore_ascii_case("and"));
            if would_split { format!("{{{tex}}}") } else { tex }
        };
        let has_one_part = name.given.is_empty() || name.family.is_empty();
        if !name.literal.is_empty() || has_one_part && name.full().contains([' ', ',']) {
            return format!("{{{}}}", escape::text(&name.full(), self.dialect));
        }
        let family = part(&[&name.non_dropping_particle, &name.family]);
        let parts = [family, part(&[&name.suffix]), part(&[&name.given, &name.dropping_particle])];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
    }

    fn date(&mut self) {
        let Some(date) = self.item.date("issued") else {
            let literal = self.item.0.get("issued").and_then(|date| date.get("literal")?.as_str());
            return self.braced("year", literal.map(|text| escape::text(text, self.dialect)));
        };
        if self.dialect == Dialect::BibLaTex {
            let end = self.item.0.get("issued").and_then(|issued| issued.pointer("/date-parts/1"));
            let end =
                end.and_then(|end| Date::from_csl(&serde_json::json!({ "date-parts": [end] })));
            return self
                .braced("date", Some(end.map_or(date.to_string(), |end| format!("{date}/{end}"))));
        }
        self.braced("year", Some(date.year.to_string()));
        if let Some(month) = date.month.and_then(|month| MONTHS.get(usize::from(month) - 1)) {
            self.out.extend(["  month = ", month, ",\n"]);
        }
        self.braced("day", date.day.map(|day| day.to_string()));
    }
}

fn entry_type(item: &Item, dialect: Dialect) -> &'static str {
    let is_masters =
        item.text("genre").is_some_and(|genre| genre.to_lowercase().contains("master"));
    let (classic, modern) = match item.csl_type() {
        "article-journal" | "article-magazine" | "article-newspaper" | "review" | "review-book" => {
            ("article", "article")
        }
        "book" if item.names("author").is_empty() && !item.names("editor").is_empty() => {
            ("book", "collection")
        }
        "book" => ("book", "book"),
        "chapter" => ("incollection", "incollection"),
        "entry" | "entry-dictionary" | "entry-encyclopedia" => ("incollection", "inreference"),
        "paper-conference" => ("inproceedings", "inproceedings"),
        "thesis" if is_masters => ("mastersthesis", "thesis"),
        "thesis" => ("phdthesis", "thesis"),
        "report" => ("techreport", "report"),
        "manuscript" => ("unpublished", "unpublished"),
        "pamphlet" => ("booklet", "booklet"),
        "webpage" | "post" | "post-weblog" | "article" => ("misc", "online"),
        "dataset" => ("misc", "dataset"),
        "software" => ("misc", "software"),
        "patent" => ("misc", "patent"),
        "motion_picture" => ("misc", "video"),
        _ => ("misc", "misc"),
    };
    if dialect == Dialect::BibLaTex { modern } else { classic }
}
