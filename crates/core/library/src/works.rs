//! Telling whether two descriptions, or a description and a written reference, are one work.

use sidenote_model::{Item, Listed, Source};

use crate::fold::fold;
use crate::recapture::{add_address, add_missing};
use crate::reference_list::without_number;
use crate::same_work::{Sameness, Work};

/// What a written reference and a registry's record have in common.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Agreement {
    pub title: bool,
    pub author: bool,
    pub year: bool,
}

impl Agreement {
    pub fn between(reference: &str, item: &Item) -> Self {
        let text = words(reference);
        let has = |part: &str| !part.trim().is_empty() && text.contains(part);
        let title = item.plain_title();
        let main = words(title.split(':').next().unwrap_or_default());
        // A short title may be a mere phrase of a longer one, so it must stand between punctuation.
        let stands_alone = |part: &str| {
            reference
                .split(['.', ',', ':', '"', '“', '”', '?', '(', ')'])
                .any(|run| words(run) == part)
        };
        let whole = words(&title);
        let is_long = |part: &str| part.split_whitespace().count() >= 4;
        let spans_runs = title.contains(['.', ',', ':', '?', '(']);
        let year = item.year().map(|year| year.to_string());
        Self {
            title: has(&whole) && (is_long(&whole) || spans_runs || stands_alone(&whole))
                || is_long(&main) && stands_alone(&main),
            author: item.creators().first().is_some_and(|name| {
                has(&words(if name.family.is_empty() { &name.literal } else { &name.family }))
            }),
            // `2021a` is a year too.
            year: year.is_some_and(|year| {
                text.split(' ').any(|word| word.trim_end_matches(char::is_alphabetic) == year)
            }),
        }
    }

    pub fn is_whole(self) -> bool {
        self.title && self.author && self.year
    }

    /// Enough to believe an identifier that the reference itself states. Some styles print no title.
    pub fn matches_reference(self) -> bool {
        self.title || self.author && self.year
    }

    #[deprecated(note = "renamed to `matches_reference`")]
    pub fn bears_out(self) -> bool {
        self.matches_reference()
    }
}

/// Whether a reference is an identifier and no more, and so has nothing to compare.
pub fn is_bare(reference: &str) -> bool {
    without_number(reference).split_whitespace().count() <= 2
}

/// An item as a reference, to search by and to compare with.
pub fn as_reference(item: &Item) -> String {
    let names: Vec<_> = item.creators().iter().take(3).map(|name| name.short()).collect();
    let year = item.year().map(|year| year.to_string()).unwrap_or_default();
    format!("{} ({year}). {}.", names.join(", "), item.plain_title())
}

/// The same title and first author, in a journal or a book, and no earlier.
pub fn is_published_version(preprint: &Item, other: &Item) -> bool {
    ["article-journal", "paper-conference", "chapter"].contains(&other.csl_type())
        && words(&preprint.plain_title()) == words(&other.plain_title())
        && family(preprint).is_some()
        && family(preprint) == family(other)
        && preprint.year() <= other.year()
}

/// Makes a preprint's record that of its published version. Its key, notes and filing stay.
pub fn publish(source: &mut Source, published: Item) {
    const OF_THE_PREPRINT: [&str; 9] = [
        "genre",
        "number",
        "publisher",
        "container-title",
        "archive",
        "archive_location",
        "version",
        "URL",
        "DOI",
    ];
    let address = source.item.text("URL");
    // As edits, so that saving the preprint's page again does not undo them.
    add_missing(&mut source.edited, &OF_THE_PREPRINT.map(String::from));
    add_missing(&mut source.edited, &published.0.keys().cloned().collect::<Vec<_>>());
    source.item.0.retain(|field, _| !OF_THE_PREPRINT.contains(&field.as_str()));
    source.item.0.extend(published.0);
    address.inspect(|url| add_address(source, url));
}

/// Folded words, with one space between and around them, so that `contains` matches whole words.
pub fn words(text: &str) -> String {
    let folded = fold(text).to_lowercase();
    let words = folded.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.fold(" ".into(), |all: String, word| all + word + " ")
}

/// The same work, or a preprint and its published version: one row in a list of results.
pub fn is_same(a: &Item, b: &Item) -> bool {
    let grew_from = |preprint: &Item, other| {
        preprint.csl_type() == "article" && is_published_version(preprint, other)
    };
    Work::of_item(a).compare(&Work::of_item(b)) == Sameness::Same
        || grew_from(a, b)
        || grew_from(b, a)
}

/// Adds `found` to a list of results. What is listed keeps its place, and gains what it lacked.
pub fn merge(list: &mut Vec<Listed>, found: Vec<Listed>) {
    for mut work in found {
        let Some(known) =
            list.iter_mut().find(|known| is_same(&known.source.item, &work.source.item))
        else {
            list.push(work);
            continue;
        };
        // The published version stands for its preprint.
        let is_preprint = |work: &Listed| work.source.item.csl_type() == "article";
        if is_preprint(known) && !is_preprint(&work) && work.source.item.text("DOI").is_some() {
            std::mem::swap(known, &mut work);
        }
        if is_preprint(known) != is_preprint(&work) {
            work.source.item.0.retain(|field, _| field == "abstract");
        }
        known.source.item.fill_from(work.source.item);
        known.source.pdf_url = known.source.pdf_url.take().or(work.source.pdf_url);
        known.source.is_retracted |= work.source.is_retracted;
        known.cited_by = known.cited_by.max(work.cited_by);
    }
}

/// The last word of the first author's name, as services split names differently.
fn family(item: &Item) -> Option<String> {
    Some(words(&item.creators().first()?.short()).split_whitespace().last()?.to_owned())
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    fn item(title: &str, more: Value) -> Item {
        let mut item: Item = serde_json::from_value(more).unwrap();
        let usual = json!({ "type": "article-journal", "title": title, "author": [{ "family": "Möller" }], "issued": { "date-parts": [[2020]] } });
        item.fill_from(serde_json::from_value(usual).unwrap());
        item
    }

    fn listed(item: Item, cited_by: Option<u32>) -> Listed {
        Listed { source: Source { item, ..Source::default() }, cited_by }
    }

    #[test]
    fn a_match_needs_title_author_and_year() {
        let work = item("Tidal gates", json!({}));
        let matches = |text| Agreement::between(text, &work).is_whole();
        assert!(matches("Moller, B. (2020a). Tidal Gates. Fen Letters."));
        assert!(!matches("Moller, B. (2019). Tidal gates. Fen Letters."));
        assert!(!matches("Mollerup, B. (2020). Tidal gates. Fen Letters."));
        assert!(!matches("Moller, B. (2020). Tidal gates on the moon. Fen Letters."));
    }

    #[test]
    fn a_preprint_merges_into_its_article_but_two_articles_stay_apart() {
        let preprint = json!({ "type": "article", "DOI": "10.48550/arXiv.1", "abstract": "Eels.", "publisher": "arXiv" });
        let mut list = vec![listed(item("Gates", preprint), None)];
        let [first, second] =
            ["10.5555/a", "10.5555/b"].map(|doi| item("GATES", json!({ "DOI": doi })));
        merge(&mut list, vec![listed(first, Some(7)), listed(second, None)]);
        assert_eq!(list.len(), 2);
        assert_eq!(
            list[0].source.item,
            item("GATES", json!({ "DOI": "10.5555/a", "abstract": "Eels." }))
        );
        assert_eq!(list[0].cited_by, Some(7));
    }

    #[test]
    fn a_published_version_keeps_the_key_and_sheds_the_preprints_fields() {
        let preprint = item(
            "Gates",
            json!({ "type": "article", "publisher": "arXiv", "URL": "https://arxiv.org/abs/1" }),
        );
        let published = item("GATES", json!({ "DOI": "10.5555/a" }));
        assert!(is_published_version(&preprint, &published));
        assert!(!is_published_version(
            &preprint,
            &item("Gates", json!({ "author": [{ "family": "Wen" }] }))
        ));
        let mut source = Source { item: preprint, key: "gates".into(), ..Source::default() };
        publish(&mut source, published.clone());
        assert_eq!((source.item, source.key.as_str()), (published, "gates"));
        assert_eq!(source.addresses, ["https://arxiv.org/abs/1"]);
    }
}
