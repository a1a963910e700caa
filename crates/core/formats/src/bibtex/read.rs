//! Entries to sources.

use std::collections::BTreeMap;

use sidenote_model::date::month_number;
use sidenote_model::{Date, Item, Name, Source, identifier};

use super::syntax::{self, RawEntry};
use super::{groups, unescape};
use crate::fields;
use crate::import::Import;

#[rustfmt::skip]
const FIELDS: [(&str, &[&str]); 21] = [
    ("title", &["title"]), ("subtitle", &["subtitle"]),
    ("title-short", &["shorttitle"]), ("container-title", &["journaltitle", "journal", "booktitle"]),
    ("container-title-short", &["shortjournal"]), ("collection-title", &["series"]), ("volume", &["volume"]),
    ("page", &["pages", "eid"]), ("publisher", &["publisher", "school", "institution"]), ("publisher-place", &["location", "address"]),
    ("edition", &["edition"]), ("chapter-number", &["chapter"]), ("event-title", &["eventtitle"]), ("version", &["version"]),
    ("number-of-pages", &["pagetotal"]), ("ISBN", &["isbn"]), ("ISSN", &["issn"]), ("PMID", &["pmid"]), ("PMCID", &["pmcid"]),
    ("language", &["language", "langid"]), ("abstract", &["abstract"]),
];

/// What an entry does not take from its `crossref`.
const OWN: [&str; 10] = [
    "title",
    "subtitle",
    "shorttitle",
    "doi",
    "url",
    "abstract",
    "keywords",
    "groups",
    "annotation",
    "annote",
];
/// Nor does it take a long value, of which many children would each hold a copy.
const LONGEST_INHERITED: usize = 4096;

pub fn read(text: &str) -> Import {
    let mut import = Import::new("BibTeX");
    let entries = syntax::entries(text, &mut import);
    let by_key: BTreeMap<String, &RawEntry> =
        entries.iter().rev().map(|entry| (entry.key.to_lowercase(), entry)).collect();
    let mut old_groups = groups::by_key(text);
    for raw in &entries {
        let parent = |entry: &&RawEntry| {
            by_key
                .get(&entry.fields.get("crossref").or(entry.fields.get("xdata"))?.to_lowercase())
                .copied()
        };
        let entry =
            Entry { raw, parents: std::iter::successors(parent(&raw), parent).take(3).collect() };
        if let Some(missing) = raw.fields.get("crossref").filter(|_| entry.parents.is_empty()) {
            import.warn(
                raw.line,
                format!("Entry “{}” refers to “{missing}”, which is not in the file.", raw.key),
            );
        }
        let mut groups = fields::keywords(&entry.text(&["groups"]));
        groups.extend(old_groups.remove(&raw.key).unwrap_or_default());
        let tags = fields::keywords(&entry.text(&["keywords", "keyword", "author_keywords"]));
        import.add(
            Source { item: entry.item(), key: raw.key.clone(), tags, ..Source::default() },
            groups,
        );
    }
    import
}

struct Entry<'a> {
    raw: &'a RawEntry,
    parents: Vec<&'a RawEntry>,
}

impl Entry<'_> {
    fn tex(&self, name: &str) -> Option<&str> {
        let parents = self.parents.iter().filter(|_| !OWN.contains(&name));
        let inherited = parents.filter_map(|parent| {
            parent
                .fields
                .get(name)
                .or_else(|| parent.fields.get("title").filter(|_| name == "booktitle"))
        });
        let own = self.raw.fields.get(name).into_iter();
        own.chain(inherited.filter(|tex| tex.len() <= LONGEST_INHERITED))
            .map(|tex| tex.trim())
            .find(|tex| !tex.is_empty())
    }

    fn text(&self, names: &[&str]) -> String {
        names.iter().find_map(|name| self.tex(name)).map(unescape::text).unwrap_or_default()
    }

    fn verbatim(&self, name: &str) -> String {
        self.tex(name)
            .unwrap_or_default()
            .replace("\\url", "")
            .replace("\\textunderscore", "_")
            .replace(['{', '}', '\\'], "")
    }

    fn item(&self) -> Item {
        let mut item = Item::new(self.csl_type());
        FIELDS.iter().for_each(|(field, names)| item.set_text(field, &self.text(names)));
        for (role, name) in [
            ("author", "author"),
            ("editor", "editor"),
            ("translator", "translator"),
            ("container-author", "bookauthor"),
        ] {
            item.set_names(role, &names(self.tex(name).unwrap_or_default()));
        }
        let is_periodical = item.csl_type().starts_with("article-");
        item.set_text(
            if is_periodical { "issue" } else { "number" },
            &self.text(&["number", "issue"]),
        );
        item.set_text("genre", &self.genre().filter(|_| !is_periodical).unwrap_or_default());
        let published = self.verbatim("howpublished");
        let is_link = published.starts_with("http");
        item.set_text(
            "URL",
            &if is_link && self.tex("url").is_none() { published } else { self.verbatim("url") },
        );
        let outlet = if ["webpage", "document"].contains(&item.csl_type()) {
            "container-title"
        } else {
            "publisher"
        };
        if item.text(outlet).is_none() && !is_periodical {
            item.set_text(
                outlet,
                &self.text(if is_link {
                    &["organization"]
                } else {
                    &["organization", "howpublished"]
                }),
            );
        }
        if item.csl_type() == "book" {
            item.set("container-title", None);
        }
        item.set_text("DOI", &self.verbatim("doi"));
        if let Some(id) = self.arxiv_id().filter(|_| item.csl_type() == "article") {
            item.set_text("number", &format!("arXiv:{id}"));
            item.set_text("publisher", "arXiv");
        }
        let notes = [self.text(&["note"]), self.text(&["annotation", "annote", "comment"])];
        item.set_text("note", &notes.join("\n"));
        fields::set_date(&mut item, "issued", &self.issued());
        item.set_date("accessed", Date::parse(&self.text(&["urldate"])));
        item
    }

    fn issued(&self) -> String {
        let has_own_year =
            self.raw.fields.contains_key("year") && !self.raw.fields.contains_key("date");
        let written = self.text(if has_own_year { &["year"] } else { &["date", "year"] });
        let Some(date) =
            Date::parse(&written).filter(|date| date.month.is_none() && !written.contains('/'))
        else {
            return written;
        };
        let month = self.text(&["month"]);
        let mut words = month.split(|c: char| !c.is_alphanumeric());
        let named = words.clone().find_map(month_number);
        let number = words.find_map(|word| word.parse().ok());
        Date::new(
            date.year,
            named.or(number),
            self.text(&["day"]).parse().ok().or(named.and(number)),
        )
        .to_string()
    }

    fn arxiv_id(&self) -> Option<String> {
        identifier::arxiv(&self.verbatim("eprint"))
            .filter(|_| self.text(&["eprinttype", "archiveprefix"]).eq_ignore_ascii_case("arxiv"))
    }

    fn genre(&self) -> Option<String> {
        let written = self.text(&["type"]);
        Some(match if written.is_empty() { &self.raw.kind } else { &written }.as_str() {
            "phdthesis" => "PhD thesis".into(),
            "mastersthesis" | "mathesis" => "Master’s thesis".into(),
            "techreport" | "resreport" => return None,
            _ => written,
        })
    }

    fn csl_type(&self) -> &'static str {
        match self.raw.kind.as_str() {
            "article" | "misc" | "online" | "unpublished"
                if self.arxiv_id().is_some()
                    && self.text(&["journal", "journaltitle"]).is_empty() =>
            {
                "article"
            }
            "article" | "periodical" => "article-journal",
            "book" | "mvbook" | "collection" | "mvcollection" | "proceedings" | "reference"
            | "manual" => "book",
            "inbook" | "incollection" | "bookinbook" | "suppbook" => "chapter",
            "inreference" => "entry-encyclopedia",
            "online" | "electronic" | "www" => "webpage",
            "booklet" => "pamphlet",
            "misc" if self.tex("url").is_some() && self.tex("publisher").is_none() => "webpage",
            other => fields::type_named(other),
        }
    }
}

fn names(tex: &str) -> Vec<Name> {
    let words = split_outside_braces(tex, char::is_whitespace);
    let name = |words: &[&str]| {
        let tex = words.join(" ");
        let is_braced_whole = words.len() == 1
            && tex.starts_with('{')
            && tex.ends_with('}')
            && !tex.starts_with("{\\")
            && split_outside_braces(&tex, |c| c == ',').len() == 1;
        if is_braced_whole || tex.starts_with("{{\\") && words.len() == 1 && tex.contains(' ') {
            return Name::organisation(&unescape::text(&tex));
        }
        // Braces hold a family name of several words together.
        let held = words
            .split_last()
            .filter(|(last, _)| last.starts_with('{') && last.contains(' ') && !tex.contains(','));
        match held {
            Some((family, given)) => {
                Name::from_parts(&unescape::text(family), &unescape::text(&given.join(" ")))
            }
            None => Name::parse_person(&unescape::text(&tex)),
        }
    };
    let lists =
        words.split(|word| word.eq_ignore_ascii_case("and")).filter(|words| *words != ["others"]);
    lists.map(name).filter(|name| *name != Name::default()).collect()
}

fn split_outside_braces(tex: &str, is_gap: fn(char) -> bool) -> Vec<&str> {
    let mut depth = 0usize;
    let is_split = |c: char| {
        depth = (depth + usize::from(c == '{')).saturating_sub(usize::from(c == '}'));
        depth == 0 && is_gap(c)
    };
    tex.split(is_split).filter(|part| !part.is_empty()).collect()
}
