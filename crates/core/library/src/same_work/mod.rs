//! Whether two descriptions are of one work. Capture, imports and Duplicates all ask here.
//!
//! No field decides alone: chapters carry their book's DOI and address, volumes share a title and
//! an ISBN, and a site may give every page one canonical link.

mod catalogue;
mod title;
mod work;

pub use catalogue::Catalogue;
use sidenote_model::{Item, Source};
pub use work::Work;
pub(crate) use work::title_key;

use self::title::Likeness;
use self::work::Kind;
use crate::address::page_key;

/// Only `Same` may act without asking the user.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sameness {
    Different,
    Perhaps,
    Same,
}

use Sameness::{Different, Perhaps, Same};

pub fn compare(a: &Source, b: &Source) -> Sameness {
    Work::of(a).compare(&Work::of(b))
}

/// Whether this address of an item may well be that of its book, its proceedings or its publisher.
pub(crate) fn may_borrow_address(item: &Item, url: &str) -> bool {
    let is_home_page = page_key(url).is_some_and(|page| !page.contains(['/', '?', '#']));
    let kind = Kind::of(item.csl_type());
    kind == Kind::Part || is_home_page && !matches!(kind, Kind::Any | Kind::Other)
}

impl Work {
    pub fn compare(&self, other: &Self) -> Sameness {
        let pair = Pair::new(self, other);
        if self.is_identified_as(other) {
            Same
        } else if pair.have_other_identifiers() {
            perhaps_if(pair.are_preprint_and_article())
        } else if pair.share_an_identifier() {
            pair.by_identifier()
        } else if pair.have_other_numbers() {
            Different
        } else {
            pair.by_isbn().max(pair.by_address()).max(pair.by_description())
        }
    }

    pub(crate) fn has_other_identifier(&self, other: &Self) -> bool {
        Pair::new(self, other).have_other_identifiers()
    }

    /// The very same description, or one that came from the same Zotero item.
    pub(crate) fn is_identified_as(&self, other: &Self) -> bool {
        self.fingerprint == other.fingerprint
            || self.zotero_key.is_some() && self.zotero_key == other.zotero_key
    }
}

struct Pair<'a> {
    a: &'a Work,
    b: &'a Work,
    titles: Likeness,
    /// Here and below, `None` means that one of the two does not say.
    same_author: Option<bool>,
    same_container: Option<bool>,
    year_gap: Option<u32>,
    /// One is what a page says of itself. Its identifiers are surer than its wording.
    has_page: bool,
}

impl<'a> Pair<'a> {
    fn new(a: &'a Work, b: &'a Work) -> Self {
        let has_page = a.is_page || b.is_page;
        let same_key = !a.key.is_empty() && a.key == b.key;
        let was_retitled = (a.has_edited_title || b.has_edited_title) && (has_page || same_key);
        let titles = match a.title.likeness(&b.title) {
            Likeness::Unlike if was_retitled => Likeness::Similar,
            likeness => likeness,
        };
        let containers = a.container.as_ref().zip(b.container.as_ref());
        Self {
            same_author: a.authors.first().zip(b.authors.first()).map(|(a, b)| a.matches(b)),
            same_container: containers.map(|(a, b)| title::is_same_container(a, b)),
            year_gap: a.date.zip(b.date).map(|(a, b)| a.year.abs_diff(b.year)),
            a,
            b,
            titles,
            has_page,
        }
    }

    fn by_identifier(&self) -> Sameness {
        let both_parts = self.both(|work| work.kind == Kind::Part);
        let same_place = self.same_author == Some(true) && self.agree(|work| &work.first_page);
        let other_place = self.differ(|work| &work.first_page);
        let other_author = self.same_author == Some(false);
        if self.are_part_and_whole() {
            // A collection may be named after one of its essays.
            return match self.titles {
                Likeness::Equal => same_if(self.has_page && !other_author),
                _ => Different,
            };
        }
        if self.have_other_volumes() {
            return perhaps_if(self.titles == Likeness::Equal);
        }
        // A supplement has one DOI, and several abstracts on a page.
        let has_other_title =
            self.titles == Likeness::Unlike && self.a.title.is_latin() == self.b.title.is_latin();
        let is_other_part = both_parts && !same_place && (has_other_title || other_place);
        if same_place && !has_other_title || self.has_page && !other_author && !is_other_part {
            return Same;
        }
        match self.titles {
            Likeness::Unlike => perhaps_if(!(both_parts || other_place && other_author)),
            Likeness::Equal | Likeness::Unknown => {
                same_if(!(both_parts && (other_place || other_author)))
            }
            _ if both_parts => perhaps_if(!other_place),
            _ => same_if(!other_author),
        }
    }

    fn by_isbn(&self) -> Sameness {
        if !self.a.isbns.iter().any(|isbn| self.b.isbns.contains(isbn)) {
            return Different;
        }
        let titles_agree = !matches!(self.titles, Likeness::Unlike | Likeness::Similar);
        // A set of volumes has one ISBN.
        let may_be_a_set = self.titles != Likeness::Unknown && self.only_one_has(|w| &w.volume);
        same_if(titles_agree && !may_be_a_set)
    }

    /// A shared citation key counts as a shared address does: it supports a title, and no more.
    fn by_address(&self) -> Sameness {
        let same_key = !self.a.key.is_empty() && self.a.key == self.b.key;
        if !self.share_an_address() && !same_key || self.are_part_and_whole() {
            return Different;
        }
        let nothing_disagrees = self.same_author != Some(false)
            && self.year_gap.is_none_or(|gap| gap == 0)
            && !self.differ(|work| &work.first_page)
            && !self.may_be_instalments()
            && !self.have_other_days()
            && !self.have_other_kinds()
            && !self.is_one_a_volume();
        let was_retitled = self.a.has_edited_title || self.b.has_edited_title;
        match self.titles {
            Likeness::Equal if self.has_page => {
                same_if(!self.have_other_days() && self.same_author != Some(false))
            }
            Likeness::Equal => same_if(
                nothing_disagrees
                    && (self.share_an_address() || self.same_container != Some(false)),
            ),
            Likeness::Shortened => same_if(self.has_page && nothing_disagrees),
            Likeness::Similar if same_key && was_retitled => {
                same_if(nothing_disagrees && self.same_author == Some(true))
            }
            Likeness::Unknown if self.share_an_address() => {
                same_if(nothing_disagrees && self.both(|work| work.kind != Kind::Part))
            }
            _ => Different,
        }
    }

    fn by_description(&self) -> Sameness {
        if !matches!(self.titles, Likeness::Equal | Likeness::Shortened)
            || self.same_author == Some(false)
            || self.year_gap.is_some_and(|gap| gap > 2)
            || self.are_part_and_whole()
            || self.have_other_days() && self.both(|work| work.is_dated_by_day)
        {
            return Different;
        }
        let same_place = self.same_container == Some(true)
            && self.agree(|work| &work.first_page)
            && (self.year_gap == Some(0) || self.agree(|work| &work.volume));
        let is_telling = self.a.title.is_distinctive() || self.both(|work| work.kind == Kind::Book);
        if !is_telling && self.differ(|work| &work.issue) {
            return Different;
        }
        if same_place {
            return same_if(!self.may_be_instalments());
        }
        if self.same_author.is_none() {
            return perhaps_if(is_telling && self.titles == Likeness::Equal);
        }
        if !is_telling {
            return perhaps_if(self.year_gap == Some(0) && self.same_container != Some(false));
        }
        let are_other_pages = self
            .both(|work| matches!(work.kind, Kind::Any | Kind::Other) && !work.pages.is_empty())
            && !self.share_an_address();
        same_if(
            self.titles == Likeness::Equal
                && self.year_gap == Some(0)
                && self.a.authors.iter().zip(&self.b.authors).all(|(a, b)| a.matches(b))
                && self.same_container != Some(false)
                && !self.both(|work| !work.isbns.is_empty())
                && !self.differ(|work| &work.first_page)
                && !self.have_other_kinds()
                && !self.have_other_days()
                && !self.may_be_instalments()
                && !self.is_one_a_volume()
                && !self.may_be_other_editions()
                && !are_other_pages,
        )
    }

    fn share_an_identifier(&self) -> bool {
        self.agree(|work| &work.doi) || self.agree(|work| &work.pmid)
    }

    fn have_other_identifiers(&self) -> bool {
        // The user may have corrected what the page says.
        let was_corrected = self.has_page && (self.a.has_edited_doi || self.b.has_edited_doi);
        self.differ(|work| &work.doi) && !was_corrected || self.differ(|work| &work.pmid)
    }

    fn are_preprint_and_article(&self) -> bool {
        self.a.is_preprint != self.b.is_preprint
            && self.titles == Likeness::Equal
            && self.same_author == Some(true)
    }

    fn share_an_address(&self) -> bool {
        self.a.pages.iter().any(|page| self.b.pages.contains(page))
    }

    /// Volumes, editions, report numbers, or places in one journal or book.
    fn have_other_numbers(&self) -> bool {
        let other_issue = self.differ(|work| &work.issue) && !self.agree(|work| &work.first_page);
        let other_pages =
            self.differ(|work| &work.first_page) && !self.agree(|work| &work.last_page);
        let other_place = self.differ(|work| &work.volume) || other_pages || other_issue;
        self.have_other_volumes()
            || self.differ(|work| &work.number) && !self.have_other_kinds()
            || other_place && self.same_container != Some(false) && !self.have_other_kinds()
    }

    fn have_other_volumes(&self) -> bool {
        self.differ(|work| &work.edition)
            || self.differ(|work| &work.part)
            || self.both(|work| work.kind == Kind::Book) && self.differ(|work| &work.volume)
    }

    /// One names a volume or a later edition, and the other may be any.
    fn is_one_a_volume(&self) -> bool {
        let is_book = self.a.kind == Kind::Book || self.b.kind == Kind::Book;
        is_book && self.only_one_has(|work| &work.volume)
            || self.only_one_has(|work| &work.edition)
            || self.only_one_has(|work| &work.part)
    }

    /// A column keeps its title, its author and often its page from issue to issue.
    fn may_be_instalments(&self) -> bool {
        let months = self.a.date.zip(self.b.date).and_then(|(a, b)| a.month.zip(b.month));
        // A journal's article has one month online and another in print.
        let is_one_article = self.both(|work| !work.is_dated_by_day)
            && self.agree(|work| &work.volume)
            && self.agree(|work| &work.first_page);
        self.differ(|work| &work.issue) || months.is_some_and(|(a, b)| a != b) && !is_one_article
    }

    /// A classic can come out twice in one year.
    fn may_be_other_editions(&self) -> bool {
        let publishers = self.a.publisher.as_ref().zip(self.b.publisher.as_ref());
        let translators = self.a.translator.as_ref().zip(self.b.translator.as_ref());
        publishers.is_some_and(|(a, b)| !title::is_same_container(a, b))
            || translators.is_some_and(|(a, b)| !a.matches(b))
    }

    fn have_other_days(&self) -> bool {
        let dates = self.a.date.zip(self.b.date);
        dates.is_some_and(|(a, b)| a.day.is_some() && b.day.is_some() && a != b)
    }

    fn have_other_kinds(&self) -> bool {
        self.a.kind != self.b.kind && self.both(|work| work.kind != Kind::Any)
            || self.differ(|work| &work.other_type)
    }

    fn are_part_and_whole(&self) -> bool {
        matches!((self.a.kind, self.b.kind), (Kind::Part, Kind::Book) | (Kind::Book, Kind::Part))
    }

    fn both(&self, holds: impl Fn(&Work) -> bool) -> bool {
        holds(self.a) && holds(self.b)
    }

    fn agree(&self, field: impl Fn(&Work) -> &Option<String>) -> bool {
        field(self.a).is_some() && field(self.a) == field(self.b)
    }

    fn differ(&self, field: impl Fn(&Work) -> &Option<String>) -> bool {
        self.both(|work| field(work).is_some()) && field(self.a) != field(self.b)
    }

    fn only_one_has(&self, field: impl Fn(&Work) -> &Option<String>) -> bool {
        field(self.a).is_some() != field(self.b).is_some()
    }
}

fn same_if(is_certain: bool) -> Sameness {
    if is_certain { Same } else { Perhaps }
}

fn perhaps_if(is_possible: bool) -> Sameness {
    if is_possible { Perhaps } else { Different }
}
