//! Reads DOIs as they are printed: spaced out, in full-width characters, or over two lines.

use sidenote_model::identifier;
use unicode_normalization::UnicodeNormalization;

use super::words::{has_phrase, starts_with_phrase};

/// The DOIs that ACM's templates come with.
const TEMPLATE_DOIS: [&str; 4] =
    ["10.1145/1122445.1122456", "10.475/123_4", "10.1145/1235", "10.1000/182"];
/// Funders, Dryad, figshare, PANGAEA, Dataverse, Mendeley Data and GBIF.
const NOT_PUBLICATIONS: &str = "10.13039/|10.5061/|10.6084/|10.1594/|10.7910/|10.17632/|10.15468/";

pub struct Printed {
    pub doi: String,
    /// The rest of the line, on each side.
    pub before: String,
    pub after: String,
}

/// The DOIs that start in `line`. `next` is the line that continues it, if one does.
pub fn in_line(line: &str, next: Option<&str>) -> Vec<Printed> {
    if !line.contains("10") {
        return Vec::new();
    }
    let mut text = repaired(line);
    let length = text.len();
    if let Some(next) = next.map(repaired).filter(|next| is_broken(&text, next)) {
        text.push_str(next.split(' ').next().unwrap_or_default());
    }
    let (mut found, mut offset) = (Vec::new(), 0);
    while let Some(doi) = identifier::doi(&text[offset..])
        && let Some(start) = text[offset..].find(&doi).map(|at| offset + at)
        && start < length
    {
        offset = start + doi.len();
        // In a publisher's address, a view such as "/full" may follow the DOI.
        let in_address = text[..start].ends_with('/').then(|| identifier::doi_in_url(&doi));
        let doi = of_whole_work(&in_address.flatten().unwrap_or(doi)).to_owned();
        found.push(Printed { doi, before: text[..start].into(), after: text[offset..].into() });
    }
    found
}

/// False for a placeholder, and for the DOI of a journal, a funder or a data set.
pub fn is_of_a_work(doi: &str) -> bool {
    let suffix = doi.split_once('/').map_or("", |(_, suffix)| suffix).to_lowercase();
    let is_issn = |text: &str| {
        text.len() == 9 && text.find('-') == Some(4) && text.matches(char::is_numeric).count() >= 7
    };
    let last_part = suffix.rsplit_once("issn").map_or(suffix.as_str(), |(_, rest)| rest);
    // The large publishers, whose prefixes are the oldest, number their articles. There, a bare word
    // is a journal's code.
    let is_named = suffix.chars().all(char::is_alphabetic) && doi >= "10.4";
    (suffix.contains(|c| ('1'..='9').contains(&c))
        || is_named
        || doi.starts_with("10.1103/") && suffix.contains('-'))
        && !suffix.ends_with(['-', '/', '_'])
        && suffix.matches('(').count() == suffix.matches(')').count()
        && !has_phrase(&suffix, "xxx|nnnn|0000000|1234567.1234567|.doi|?|...|…")
        && !is_issn(last_part.trim_start_matches([')', '.']))
        && !TEMPLATE_DOIS.contains(&doi)
        && !starts_with_phrase(doi, NOT_PUBLICATIONS)
}

/// Narrows full-width punctuation, and closes the spaces that typesetting left inside a DOI.
fn repaired(line: &str) -> String {
    let line = line.replace("． ", ".").replace(" ．", ".").replace(" －", "-").replace("－ ", "-");
    let line: String = line.nfkc().map(|c| if "–−‐".contains(c) { '-' } else { c }).collect();
    let mut text = String::new();
    for word in line.split_whitespace() {
        let last = text.rsplit(' ').next().unwrap_or_default();
        let tail = last.rfind("10.").map(|at| &last[at + 3..]);
        let is_inside = match (identifier::doi(last), tail) {
            (Some(doi), _) => {
                let has_digits = doi
                    .split_once('/')
                    .is_some_and(|(_, suffix)| suffix.contains(char::is_numeric));
                last.ends_with(['-', '/']) && !word.starts_with(char::is_uppercase)
                    || last.ends_with('.') && !has_digits
            }
            (None, Some("")) => word.len() >= 4 && word.starts_with(char::is_numeric),
            (None, Some(registrant)) => {
                let digits = registrant.trim_end_matches('/');
                digits.len() >= 4
                    && digits.chars().all(char::is_numeric)
                    && (registrant.ends_with('/') || word.starts_with('/'))
            }
            (None, None) => false,
        };
        if !text.is_empty() && !is_inside {
            text.push(' ');
        }
        text.push_str(word);
    }
    text
}

fn is_broken(line: &str, next: &str) -> bool {
    let end = line.rsplit(' ').next().unwrap_or_default();
    let start = next.split(' ').next().unwrap_or_default();
    if !end.contains("10.") || starts_with_phrase(start, "http|www|©|doi") || start.contains('©')
    {
        return false;
    }
    let is_incomplete = !identifier::doi(end).is_some_and(|doi| is_of_a_work(&doi));
    // A full stop may also end the sentence, and a year or an ISSN may start the next line.
    let is_rest = start.contains(char::is_numeric)
        && !start.starts_with(['(', '['])
        && (start == next || start.trim_end_matches(['.', ',']).contains('.'));
    end.ends_with(['-', '/', '_'])
        || is_incomplete && start.contains(char::is_numeric)
        || end.ends_with('.') && is_rest
}

/// Without the ending that picks out a figure, a table or a supplement.
fn of_whole_work(doi: &str) -> &str {
    let doi = ["/-/", "/fig-", "/table-", "/supp-", "&", "?", "|"]
        .iter()
        .fold(doi, |doi, mark| doi.split(mark).next().unwrap_or(doi));
    let is_part = |ending: &str| {
        doi.starts_with("10.1371/") && ending.len() == 4 && ending.starts_with(['g', 't', 's'])
            || doi.starts_with("10.7554/") && ending.len() == 3 && ending.starts_with('0')
    };
    doi.rsplit_once('.').filter(|(_, ending)| is_part(ending)).map_or(doi, |(work, _)| work)
}
