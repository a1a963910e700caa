//! Tells the work's own DOI from the others in the file. In doubt, there is none.

use sidenote_model::identifier;

use super::doi_text::{self, Printed, is_of_a_work};
use super::furniture::is_references_heading;
use super::words::{has_phrase, has_word, key, years};
use super::{Heading, cover};
use crate::file::Metadata;
use crate::text::{Line, Page, RAISED_START};

const OTHER_WORK: &str = "\
    original article:|the original article|doi of original|companion|erratum|corrigendum|correction to|comment on|\
    commentary on|reply to|refers to|related article|linked article|see also|data set|dataset|\
    data availab|data are|data is|data deposit|source code|software|artifact|supplementa|supporting \
    info|funder|earlier version|preliminary version|conference version|extended version|book doi";
/// Springer's note on supplements gives the article's own DOI.
const ONLINE_VERSION: &str = "online version of this article|online version contains";
const CITE_THIS: &str = "\
    cite this|cite as|to cite|citation:|citation for|citer ce|pour citer|como citar|cómo citar|\
    zitier|для цитирования|引用格式|reference format|link to this article|this version posted|\
    digital object identifier|article doi";
/// The share of the page's height, at the top and at the bottom, that holds running heads.
const MARGIN: f32 = 0.11;
const MOST_MENTIONS: usize = 60;

struct Mention {
    doi: String,
    /// Positive for signs that it is the work's own, and negative for signs of another work.
    weight: i32,
}

pub fn own(metadata: &Metadata, pages: &[Page], heading: &Heading) -> Option<String> {
    let own_pages = heading.page + usize::from(pages.first().is_some_and(cover::is_possible));
    let mentions: Vec<Mention> = (pages.iter().enumerate())
        .flat_map(|(index, page)| mentions(page, heading, index <= own_pages))
        .collect();
    let total = |doi: &str| -> i32 {
        let same = || mentions.iter().filter(|other| other.doi.eq_ignore_ascii_case(doi));
        let best = same().map(|mention| mention.weight).max().unwrap_or(0);
        best + i32::from(best > 0 && same().filter(|mention| mention.weight > 0).count() > 1)
    };
    // One that starts another is a broken copy of it, or the DOI of its book or its issue.
    let is_partial = |doi: &str| {
        mentions.iter().any(|other| {
            other.weight >= total(doi).max(1)
                && other.doi.len() > doi.len()
                && other.doi.starts_with(doi)
        })
    };
    let mut ranked: Vec<(i32, &str)> = (mentions.iter())
        .map(|mention| (total(&mention.doi), mention.doi.as_str()))
        .filter(|(total, doi)| *total > 0 && !is_partial(doi))
        .collect();
    ranked.sort_by_key(|(total, _)| -total);
    // Metadata that the page contradicts was left over from another file.
    let declared = metadata.doi.as_deref().filter(|doi| is_of_a_work(doi) && !is_partial(doi));
    if let Some(doi) = declared.filter(|doi| total(doi) > 0 || total(doi) == 0 && ranked.is_empty())
    {
        return Some(doi.to_owned());
    }
    let (weight, best) = *ranked.first()?;
    let is_tied =
        ranked.iter().any(|other| other.0 == weight && !other.1.eq_ignore_ascii_case(best));
    (!is_tied).then(|| best.to_owned())
}

/// Some journals print the DOI only on the last page, above the way to cite the article.
pub fn at_end(page: &Page, heading: &Heading) -> Option<String> {
    let title: String = key(heading.title.as_ref()?).chars().take(30).collect();
    let at = page.lines.iter().position(|line| has_phrase(&line.text, "cite this article"))?;
    let near = &page.lines[at.saturating_sub(1)..page.lines.len().min(at + 4)];
    if !near.iter().map(|line| key(&line.text)).collect::<String>().contains(&title) {
        return None;
    }
    let is_alone = |printed: &Printed| key(&printed.before) == "doi" && printed.after.is_empty();
    let mut printed = near.iter().flat_map(|line| doi_text::in_line(&line.text, None));
    printed.find(is_alone).map(|printed| printed.doi).filter(|doi| is_of_a_work(doi))
}

/// Beyond the front pages, only running heads count.
fn mentions(page: &Page, heading: &Heading, is_front: bool) -> Vec<Mention> {
    let references = page.lines.iter().position(|line| is_references_heading(&line.text));
    let mut mentions = Vec::new();
    for (index, line) in page.lines.iter().enumerate() {
        let next = page.lines.get(index + 1).filter(|next| follows(line, next));
        let found = doi_text::in_line(&line.text, next.map(|next| next.text.as_str()));
        for printed in found.into_iter().take(MOST_MENTIONS - mentions.len()) {
            let start = (0..index)
                .rev()
                .take(4)
                .take_while(|&at| follows(&page.lines[at], &page.lines[at + 1]));
            let paragraph = &page.lines[start.last().unwrap_or(index)..=index];
            let is_in_margin = !(MARGIN..1.0 - MARGIN).contains(&(line.y / page.height));
            let is_running_head = is_in_margin && paragraph.len() <= 2;
            let is_in_body = !is_front || references.is_some_and(|at| at < index);
            let weight = weigh(&printed, paragraph, heading, is_in_margin);
            let weight = if is_in_body && !is_running_head { weight.min(0) } else { weight };
            mentions.push(Mention { doi: completed(printed, page), weight });
        }
    }
    let sideways = page.sideways.iter().flat_map(|text| doi_text::in_line(text, None));
    mentions.extend(sideways.take(4).map(|printed| Mention { doi: printed.doi, weight: 1 }));
    mentions.retain(|mention| is_of_a_work(&mention.doi));
    mentions
}

fn follows(line: &Line, next: &Line) -> bool {
    (0.5..1.7).contains(&((next.y - line.y) / line.size))
        && next.left < line.right
        && (next.size - line.size).abs() < 0.15 * line.size
}

/// A line can break a DOI anywhere, but the link over it has the whole.
fn completed(printed: Printed, page: &Page) -> String {
    let linked = page.links.iter().filter_map(|link| identifier::doi_in_url(link));
    let linked: Vec<String> = linked.filter(|doi| doi.starts_with(&printed.doi)).collect();
    let shortest = linked.into_iter().min_by_key(String::len);
    let is_printed = |doi: &String| key(&page.text()).contains(&key(doi));
    shortest.filter(|doi| printed.after.is_empty() && is_printed(doi)).unwrap_or(printed.doi)
}

/// `paragraph` ends with the line that the DOI is on.
fn weigh(printed: &Printed, paragraph: &[Line], heading: &Heading, is_in_margin: bool) -> i32 {
    let earlier = &paragraph[..paragraph.len() - 1];
    let lead: String = earlier.iter().map(|line| format!("{} ", line.text)).collect();
    let context = lead + &printed.before;
    let is_label = |word: &str| {
        key(word).is_empty() || has_phrase(word, "doi|http|www.") || has_word(word, "org dx url")
    };
    let is_alone = printed.before.split(' ').all(is_label);
    let previous = earlier.last().map_or("", |line| line.text.as_str());
    // The line above introduces the DOI, unless it is a complete statement.
    let is_introduced = !previous.contains("10.")
        && (previous.ends_with([':', ','])
            || has_word(previous.rsplit(' ').next().unwrap_or_default(), "at in from see doi"));
    let near = if is_introduced {
        format!("{previous} {}", printed.before)
    } else {
        printed.before.clone()
    };
    let title = heading.title.as_deref().map(key).filter(|title| title.len() > 15);
    let has_title = title.is_some_and(|title| key(&context).contains(&title));
    let has_author =
        heading.authors.first().is_some_and(|name| has_word(&context, &key(&name.family)));
    let is_note = paragraph.iter().any(|line| {
        let is_numbered = line
            .text
            .split_once(['.', ' '])
            .is_some_and(|(number, _)| number.len() < 3 && number.parse::<u8>().is_ok());
        line.marked.starts_with([RAISED_START, '[']) || is_numbered
    });
    let is_citation = years(&context).next().is_some()
        && (is_note && !is_alone
            || has_phrase(&context, "et al|“|pp.|., ") && (is_note || !has_author))
        && !has_phrase(&context, "©|copyright|received|accepted|e-mail");
    // A data set or an earlier version can have the same title.
    let own_words = heading.title.as_deref().unwrap_or_default();
    let is_other_work =
        |phrase: &str| has_phrase(&context, phrase) && !has_phrase(own_words, phrase);
    if has_phrase(&context, ONLINE_VERSION) {
        2
    } else if has_title && !OTHER_WORK.split('|').any(is_other_work) {
        4
    } else if has_phrase(&near, OTHER_WORK) && !has_phrase(&near, "ieee trans|journal of") {
        -1
    } else if has_phrase(&context, CITE_THIS) {
        3
    } else if is_citation && (is_note || !is_in_margin || !earlier.is_empty()) {
        0
    } else if is_alone && !is_introduced && printed.after.split(' ').count() < 12 {
        2 + i32::from(is_in_margin)
    } else if is_in_margin && !is_note || has_phrase(&near, "©|copyright|published online") {
        2
    } else {
        // A short line of bibliographic details, and not a sentence.
        let words = near.split(' ').filter(|word| word.starts_with(char::is_lowercase));
        i32::from(
            has_phrase(&near, "doi")
                && !is_note
                && words.filter(|word| !is_label(word)).count() < 3
                && context.len() < 250,
        )
    }
}
