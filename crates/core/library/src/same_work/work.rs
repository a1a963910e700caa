//! What a source says about which work it is, in the forms that are compared.

use std::hash::{DefaultHasher, Hash, Hasher};

use sidenote_model::item::without_markup;
use sidenote_model::{Date, Item, Name, Source, identifier};

use super::title::{Title, words};
use crate::address::page_key;
use crate::lookup;

const MOST_AUTHORS: usize = 4;

#[derive(Clone, Debug, Default)]
pub struct Work {
    /// Of the whole item. It is never stored.
    pub(super) fingerprint: u64,
    pub(super) doi: Option<String>,
    pub(super) pmid: Option<String>,
    pub(super) isbns: Vec<String>,
    pub(super) zotero_key: Option<String>,
    pub(super) key: String,
    pub(super) pages: Vec<String>,
    pub(super) kind: Kind,
    /// The type, where the kind is `Other`.
    pub(super) other_type: Option<String>,
    pub(super) title: Title,
    pub(super) authors: Vec<Author>,
    pub(super) translator: Option<Author>,
    pub(super) date: Option<Date>,
    /// Or else the event.
    pub(super) container: Option<String>,
    /// Of a book.
    pub(super) publisher: Option<String>,
    pub(super) volume: Option<String>,
    pub(super) issue: Option<String>,
    pub(super) first_page: Option<String>,
    pub(super) last_page: Option<String>,
    /// `None` for the first edition too.
    pub(super) edition: Option<String>,
    pub(super) part: Option<String>,
    pub(super) number: Option<String>,
    pub(super) is_preprint: bool,
    /// A column or a programme can have one title every day.
    pub(super) is_dated_by_day: bool,
    pub(super) is_page: bool,
    pub(super) has_edited_title: bool,
    pub(super) has_edited_doi: bool,
}

/// Types that files and pages commonly take for each other are one kind.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Kind {
    /// A web page or a plain document, which may be anything.
    #[default]
    Any,
    Article,
    Preprint,
    Book,
    Part,
    Thesis,
    Report,
    Other,
}

#[derive(Clone, Debug)]
pub(super) struct Author {
    /// The last word of the family name, as files split names differently.
    family: String,
    given: String,
    whole: String,
}

impl Work {
    pub fn of(source: &Source) -> Self {
        let mut work = Self::of_item(&source.item);
        work.pages.extend(source.addresses.iter().filter_map(|url| page_key(url)));
        Self {
            zotero_key: source.zotero_key.clone(),
            key: source.key.to_lowercase(),
            has_edited_title: source.edited.iter().any(|field| field == "title"),
            has_edited_doi: source.edited.iter().any(|field| field == "DOI"),
            ..work
        }
    }

    /// For what was read from the work's own page.
    pub fn of_page(source: &Source) -> Self {
        Self { is_page: true, ..Self::of(source) }
    }

    pub fn of_item(item: &Item) -> Self {
        let mut hasher = DefaultHasher::new();
        item.0.hash(&mut hasher);
        let (kind, url) = (Kind::of(item.csl_type()), item.text("URL"));
        let stated_doi = item.text("DOI").and_then(|doi| identifier::doi(&doi));
        let pmid = item.text("PMID").map(|pmid| pmid.trim().to_owned());
        let doi = stated_doi.or_else(|| arxiv_doi(url.as_ref()?, kind));
        let doi = doi.map(|doi| doi.to_lowercase());
        let number = |field| item.text(field).and_then(|text| numbering(&text));
        let volume = number("volume");
        // Until an article has its volume, its pages count from 1.
        let is_placed = |page: &String| page != "1" || volume.is_some() || kind != Kind::Article;
        let first_page = item
            .text("page")
            .and_then(|page| numbering(page.split(['-', '–', '—', ',']).next()?).filter(is_placed));
        let last_page =
            item.text("page").and_then(|page| numbering(page.rsplit_once(['-', '–', '—'])?.1));
        let name =
            |field| Some(words(&without_markup(&item.text(field)?))).filter(|it| !it.is_empty());
        Self {
            fingerprint: hasher.finish(),
            is_preprint: kind == Kind::Preprint || doi.as_deref().is_some_and(is_of_preprint),
            isbns: lookup::isbns(item).collect(),
            pages: url.as_deref().and_then(page_key).into_iter().collect(),
            title: Title::new(&item.plain_title()),
            authors: item.creators().iter().take(MOST_AUTHORS).filter_map(Author::new).collect(),
            date: item.date("issued"),
            translator: item.names("translator").first().and_then(Author::new),
            container: ["container-title", "event-title", "event"].into_iter().find_map(name),
            publisher: name("publisher").filter(|_| kind == Kind::Book),
            other_type: (kind == Kind::Other).then(|| item.csl_type().into()),
            issue: number("issue"),
            edition: number("edition").filter(|edition| edition != "1").or(number("version")),
            part: ["part-number", "part", "chapter-number"].into_iter().find_map(number),
            number: number("number").filter(|_| !matches!(kind, Kind::Article | Kind::Preprint)),
            is_dated_by_day: !matches!(
                item.csl_type(),
                "article" | "article-journal" | "paper-conference" | "book" | "chapter" | "thesis"
            ),
            first_page: first_page.filter(|_| !matches!(kind, Kind::Book | Kind::Thesis)),
            last_page,
            doi,
            pmid,
            kind,
            volume,
            ..Self::default()
        }
    }

    /// Two works that are the same, or perhaps so, have one of these in common.
    pub(super) fn clues(&self) -> Vec<String> {
        let title = self.title.key().unwrap_or_default();
        let mut clues = vec![format!("={}", self.fingerprint)];
        let mut add = |kind: &str, value: &str| clues.push(format!("{kind}:{value}"));
        self.doi.iter().for_each(|doi| add("doi", doi));
        self.pmid.iter().for_each(|pmid| add("pmid", pmid));
        self.zotero_key.iter().for_each(|key| add("zotero", key));
        self.isbns.iter().for_each(|isbn| add("isbn", isbn));
        self.pages.iter().for_each(|page| add("url", page));
        if !self.key.is_empty() {
            add("key", &self.key);
        }
        if !title.is_empty() {
            add("title", &title);
            add("whole title", &self.title.letters());
            // A title that thousands share must not hide the one by this author.
            self.authors.first().inspect(|author| add(&author.family, &title));
        }
        clues
    }
}

pub fn title_key(item: &Item) -> Option<String> {
    Title::new(&item.plain_title()).key()
}

impl Kind {
    pub(super) fn of(csl_type: &str) -> Self {
        match csl_type {
            "document" | "webpage" | "post" | "post-weblog" => Self::Any,
            "article-journal" | "article-magazine" | "article-newspaper" => Self::Article,
            "article" | "manuscript" => Self::Preprint,
            "book" => Self::Book,
            "chapter" | "paper-conference" => Self::Part,
            "entry" | "entry-dictionary" | "entry-encyclopedia" => Self::Part,
            "thesis" => Self::Thesis,
            "report" => Self::Report,
            _ => Self::Other,
        }
    }
}

impl Author {
    fn new(name: &Name) -> Option<Self> {
        let family = words(&name.short()).rsplit(' ').next()?.to_owned();
        let whole = words(&name.full());
        (!family.is_empty()).then(|| Self { family, given: words(&name.given), whole })
    }

    pub fn matches(&self, other: &Self) -> bool {
        let initials = self.given.chars().next().zip(other.given.chars().next());
        if self.family == other.family {
            return initials.is_none_or(|(a, b)| a == b);
        }
        // The parts of a name may have changed places, or be one.
        let has = |name: &Self, word: &str| name.whole.split(' ').any(|part| part == word);
        has(self, &other.family) && has(other, &self.family)
            || [self, other].iter().any(|name| name.given.is_empty())
                && (self.family == other.family.clone() + &other.given
                    || other.family == self.family.clone() + &self.given)
    }
}

/// `2nd ed.`, `Second` and `02` are all `2`.
fn numbering(text: &str) -> Option<String> {
    const LABELS: [&str; 12] =
        ["vol", "volume", "no", "nr", "ed", "edn", "edition", "p", "pp", "v", "aufl", "auflage"];
    const ORDINALS: [&str; 9] =
        ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"];
    let text = words(text);
    let plain = |word: &str| match ORDINALS.iter().position(|ordinal| *ordinal == word) {
        Some(place) => (place + 1).to_string(),
        None => {
            let stem = ["st", "nd", "rd", "th"].iter().find_map(|end| word.strip_suffix(end));
            let number = stem.filter(|stem| stem.ends_with(char::is_numeric)).unwrap_or(word);
            number.trim_start_matches('0').to_owned()
        }
    };
    // A lone `V` is a numeral.
    let is_label = |word: &&str| LABELS.contains(word) && text.contains(' ');
    let parts: Vec<_> = text.split(' ').filter(|word| !is_label(word)).map(plain).collect();
    Some(parts.join(".")).filter(|number| !number.is_empty() && number != "n.a")
}

/// A published article may link to its preprint, and is not that preprint.
fn arxiv_doi(url: &str, kind: Kind) -> Option<String> {
    let is_the_preprint = url.contains("arxiv.org/") && matches!(kind, Kind::Any | Kind::Preprint);
    let id = identifier::arxiv(url).filter(|_| is_the_preprint)?;
    Some(format!("10.48550/arxiv.{}", identifier::without_version(&id)))
}

fn is_of_preprint(doi: &str) -> bool {
    ["10.48550/", "10.2139/", "10.21203/", "10.20944/"].iter().any(|start| doi.starts_with(start))
}
