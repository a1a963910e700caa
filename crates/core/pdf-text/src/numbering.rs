//! The page numbers that a file itself gives: in its labels, or printed on its pages.

use std::collections::{BTreeMap, BTreeSet};

use sidenote_library::fold::fold;
use sidenote_library::page_number::PageNumber;

use crate::margins::edge_lines;
use crate::page::{Page, PdfText};

/// A number counts as a page's only if pages at most this far off continue it.
const REACH: u32 = 3;

/// For each page its number, or an empty string. Empty if no page has one.
pub fn page_labels(text: &PdfText) -> Vec<String> {
    let printed = printed_numbers(text);
    let labels: Vec<_> = text.labels.iter().map(|label| citable(label)).collect();
    // Programs write 1, 2, 3 when they know nothing better.
    let is_default =
        (1..).zip(&labels).all(|(number, label): (u32, _)| *label == number.to_string());
    let agrees = |(index, number): &(&u32, &PageNumber)| {
        labels.get(**index as usize).is_some_and(|label| label.ends_with(&number.to_string()))
    };
    let is_contradicted = printed.iter().filter(agrees).count() * 2 < printed.len();
    if !is_default && !is_contradicted && labels.iter().any(|label| !label.is_empty()) {
        return labels;
    }
    let count = printed.keys().next_back().map_or(0, |last| last + 1);
    (0..count)
        .map(|index| printed.get(&index).map(PageNumber::to_string).unwrap_or_default())
        .collect()
}

/// The numbers that stand where a page number would: at either end of a head or a foot.
pub fn numbers_in(line: &str) -> Vec<PageNumber> {
    let line = fold(line);
    let words =
        line.split([' ', '|', '·', '•', '/']).map(|word| word.trim_matches(['-', '–', '—']));
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    // As in "Page 3 of 12" and "3 / 12".
    let before_total = match words[..] {
        [.., number, "of" | "von" | "de" | "sur", _] | ["page", number, ..] => Some(number),
        [.., number, _] if line.contains('/') => Some(number),
        _ => None,
    };
    // Some journals space the digits out, and some put the article's number first, as in 033312-3.
    let is_digit = |word: &&&str| word.len() == 1 && word.starts_with(|c: char| c.is_ascii_digit());
    let spaced: String = words.iter().take_while(is_digit).copied().collect();
    let after_article =
        words.last().and_then(|word| word.split_once('-')).filter(|(article, _)| {
            article.len() >= 6 && article.bytes().all(|byte| byte.is_ascii_digit())
        });
    let ends = match spaced.len() {
        2.. if spaced.len() == words.len() => vec![spaced.as_str()],
        _ => words.first().into_iter().chain(words.last()).copied().collect(),
    };
    let ends = ends.into_iter().chain(after_article.map(|(_, page)| page));
    ends.chain(before_total).filter_map(PageNumber::parse).collect()
}

/// A label such as "Cover" or "scan_04.tif" is no page number.
fn citable(label: &str) -> String {
    let label = label.trim();
    let is_plain =
        label.len() <= 12 && label.chars().all(|c| c.is_alphanumeric() || "-.".contains(c));
    let is_number =
        label.ends_with(|c: char| c.is_ascii_digit()) || PageNumber::parse(&fold(label)).is_some();
    if is_plain && is_number { label.into() } else { String::new() }
}

fn printed_numbers(text: &PdfText) -> BTreeMap<u32, PageNumber> {
    // A series is named by the number that it would give to the file's first page.
    let mut series = BTreeMap::<PageNumber, BTreeSet<u32>>::new();
    for page in text.pages.iter().filter(|page| page.index < text.page_count) {
        for number in edge_lines(page).iter().flat_map(|line| numbers_in(&line.text)) {
            series.entry(number.plus(-i64::from(page.index))).or_default().insert(page.index);
        }
    }
    let mut runs = Vec::new();
    for (start, pages) in series {
        let pages = Vec::from_iter(pages);
        let chunks = pages.chunk_by(|a, b| b - a <= REACH);
        runs.extend(chunks.map(|run| (run.len(), start, run[0], run[run.len() - 1])));
    }
    let shortest = if text.page_count <= 4 { 2 } else { 3 };
    runs.retain(|(length, ..)| *length >= shortest);
    // Footnotes can count up page by page too, but not for as long.
    runs.sort_by_key(|(length, ..)| std::cmp::Reverse(*length));

    let mut printed = BTreeMap::new();
    for (_, start, first, last) in runs {
        if printed.range(first..=last).next().is_some() {
            continue;
        }
        printed.extend((first..=last).map(|index| (index, start.plus(index.into()))));
        if let Some(page) = text.pages.iter().find(|page| page.index.checked_add(1) == Some(first))
        {
            let number = start.plus(page.index.into());
            if opens_with(page, number) {
                printed.entry(page.index).or_insert(number);
            }
        }
    }
    printed
}

/// An opening page often has no number of its own, or has it in a range. A cover page has neither.
fn opens_with(page: &Page, number: PageNumber) -> bool {
    let starts_range = |text: &str| {
        ['-', '–']
            .iter()
            .any(|dash| fold(text).replace(' ', "").contains(&format!("{number}{dash}")))
    };
    number.value == 1
        || number.value > 1 && edge_lines(page).iter().any(|line| starts_range(&line.text))
}
