//! The page of a PDF that a citation names.

use std::fmt;

use sidenote_model::Item;
use sidenote_model::file::{Area, Attachment, PageCorrection};

const ROMAN: [(i64, &str); 9] = [
    (100, "c"),
    (90, "xc"),
    (50, "l"),
    (40, "xl"),
    (10, "x"),
    (9, "ix"),
    (5, "v"),
    (4, "iv"),
    (1, "i"),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct PageNumber {
    pub value: i64,
    pub is_roman: bool,
}

/// Each page's number, or an empty string where that is unknown.
///
/// The user's correction comes first, then what the file says, then the source's page range.
pub fn printed_pages(file: &Attachment, item: &Item) -> Vec<String> {
    // No file has more, and a synced record may claim anything.
    const MOST_PAGES: u32 = 100_000;
    let start_of_range = first_page_in_range(file, item);
    let is_preprint = item.csl_type() == "article";
    let fits_range = start_of_range.is_some() && !file.labels.is_empty();
    let may_be_other_version = file.is_free_copy && !is_preprint && !fits_range;
    let label = |page: u32| {
        let own = file.labels.get(page as usize).filter(|label| !label.is_empty());
        if let Some(correction) = &file.correction {
            return corrected(correction, page, own);
        }
        if may_be_other_version {
            return None;
        }
        let (start, first, last) = start_of_range.unwrap_or((0, 1, 0));
        let counted =
            Some(start + i64::from(page)).filter(|number| (first..=last).contains(number));
        own.cloned().or(counted.map(|number| number.to_string()))
    };
    (0..file.pages.min(MOST_PAGES)).map(|page| label(page).unwrap_or_default()).collect()
}

/// `104`, or `104–105` for a passage that runs on. `None` if either end is unknown.
pub fn locator(printed_pages: &[String], areas: &[Area]) -> Option<String> {
    let label = |area: &Area| printed_pages.get(area.page as usize).filter(|it| !it.is_empty());
    let (first, last) = (label(areas.first()?)?, label(areas.last()?)?);
    Some(if first == last { first.clone() } else { format!("{first}–{last}") })
}

/// A label is empty, a number, or a number after a prefix, as in `S12`.
pub fn is_valid_correction(label: &str) -> bool {
    label.is_empty() || split_prefix(label).is_some()
}

fn corrected(correction: &PageCorrection, page: u32, own: Option<&String>) -> Option<String> {
    let (prefix, number) = split_prefix(&correction.label)?;
    let number = number.plus(i64::from(page) - i64::from(correction.page));
    // Front matter and the body count apart, and a correction is about one of them.
    let own_number = own.and_then(|label| PageNumber::parse(&label.to_lowercase()));
    let is_other_part = own_number.is_some_and(|own| own.is_roman != number.is_roman);
    if is_other_part && page != correction.page {
        return own.cloned();
    }
    (number.value >= 1).then(|| format!("{prefix}{number}"))
}

fn split_prefix(label: &str) -> Option<(&str, PageNumber)> {
    if let Some(number) = PageNumber::parse(&label.to_lowercase()) {
        return Some(("", number));
    }
    let prefix = label.trim_end_matches(|c: char| c.is_ascii_digit());
    let is_plain = prefix.chars().all(|c| c.is_alphanumeric() || "-.".contains(c));
    Some((prefix, PageNumber::parse(&label[prefix.len()..])?)).filter(|_| is_plain)
}

/// The number that the source's range gives the file's first page, and the range itself.
fn first_page_in_range(file: &Attachment, item: &Item) -> Option<(i64, i64, i64)> {
    let range = item.text("page")?;
    let (first, last) = range.split_once(['-', '–', '—'])?;
    let (first, last) = (first.trim(), last.trim_matches(['-', ' ']));
    // MEDLINE writes 1234-8.
    let shared = first.get(..first.len().saturating_sub(last.len()))?;
    let (first, last) =
        (first.parse::<u32>().ok()?, format!("{shared}{last}").parse::<u32>().ok()?);
    let (first, last) = (i64::from(first), i64::from(last));
    let mut known = (0..).zip(&file.labels).filter(|(_, label)| !label.is_empty());
    let start = match known.next() {
        Some((page, label)) => label.parse().ok().filter(|it| (first..=last).contains(it))? - page,
        // With one page more, a cover could be at either end.
        None => (last - first + 1 == i64::from(file.pages)).then_some(first)?,
    };
    known.all(|(page, label)| *label == (start + page).to_string()).then_some((start, first, last))
}

impl PageNumber {
    /// Digits, or a Roman numeral in lower case.
    pub fn parse(text: &str) -> Option<Self> {
        if (1..=6).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit()) {
            let value = text.parse().ok().filter(|value| *value > 0)?;
            return Some(Self { value, is_roman: false });
        }
        let mut rest = text;
        let mut value = 0;
        for (worth, digits) in ROMAN {
            while let Some(after) = rest.strip_prefix(digits) {
                (rest, value) = (after, value + worth);
            }
        }
        Some(Self { value, is_roman: true }).filter(|it| value > 0 && it.to_string() == text)
    }

    pub fn plus(self, pages: i64) -> Self {
        Self { value: self.value + pages, ..self }
    }
}

impl fmt::Display for PageNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.is_roman {
            return write!(f, "{}", self.value);
        }
        let mut left = self.value;
        for (worth, digits) in ROMAN {
            while left >= worth {
                f.write_str(digits)?;
                left -= worth;
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn a_page_is_numbered_by_the_surest_evidence_or_not_at_all() {
        for (file, range, expected) in [
            (json!({}), "", ["", "", ""]),
            (json!({}), "1234–6", ["1234", "1235", "1236"]),
            (json!({ "is_free_copy": true, "labels": ["1", "2", "3"] }), "101-103", ["", "", ""]),
            (json!({ "is_free_copy": true, "labels": ["101"] }), "101-103", ["101", "102", "103"]),
            (json!({}), "101-102", ["", "", ""]),
            (json!({ "labels": ["", "", "102"] }), "101-118", ["", "101", "102"]),
            (json!({ "labels": ["1", "2"] }), "101-103", ["1", "2", ""]),
            (json!({ "correction": { "page": 1, "label": "S1" } }), "1-3", ["", "S1", "S2"]),
            (
                json!({ "labels": ["iv", "2", "3"], "correction": { "page": 2, "label": "9" } }),
                "",
                ["iv", "8", "9"],
            ),
            (
                json!({ "labels": ["1", "2", "3"], "correction": { "page": 0, "label": "" } }),
                "",
                ["", "", ""],
            ),
        ] {
            let file = Attachment { pages: 3, ..serde_json::from_value(file).unwrap() };
            let item = serde_json::from_value(json!({ "page": range })).unwrap();
            assert_eq!(printed_pages(&file, &item), expected, "{file:?}");
        }
    }
}
