//! Finds the authors near the title.

use sidenote_model::Name;

use super::furniture::is_institution;
use super::names;
use super::title::Title;
use super::words::{has_phrase, has_word, key, starts_with_phrase, years};
use crate::file::Metadata;
use crate::text::{Line, Page};

const BODY_HEADINGS: &str = "abstract|a b s t r|summary|resum|résumé|zusammenfassung|аннотация|摘|keywords|1 intro|1. intro|introduction";
/// The people named after these words are not authors.
const OTHER_ROLES: &str = "supervis|advisor|adviser|committee|edited by|editor:|reviewed by|\
                           directeur|dirigée|betreuer|gutachter|orientador|руководитель|导师";
const MOST_LINES: usize = 80;

pub fn authors(page: &Page, title: &Title, metadata: &Metadata) -> Vec<Name> {
    let lines = page.top_down();
    let printed = [below(&lines, title, page), above(&lines, title)];
    let embedded = confirmed(metadata, page);
    let has_embedded = |names: &&Vec<Name>| {
        let family = embedded.first().map(|name| key(&name.family));
        family.is_some_and(|family| names.iter().any(|name| key(&name.full()).contains(&family)))
    };
    // The page outranks the metadata, which often names only one of the authors.
    let agreed = printed.iter().find(has_embedded).cloned();
    let [below, above] = printed;
    let several = Some(below.clone()).filter(|names| names.len() > 1);
    let choices = agreed.into_iter().chain(several).chain([embedded, below, above]);
    choices.into_iter().find(|names| !names.is_empty()).unwrap_or_default()
}

fn below(lines: &[&Line], title: &Title, page: &Page) -> Vec<Name> {
    let left = title.lines.iter().map(|line| line.left).fold(f32::MAX, f32::min);
    // A narrow column beside the title holds dates and editors.
    let is_in_sidebar = |line: &Line| line.right < left && line.size < 0.95 * page.body_size;
    let is_prose = |line: &Line| {
        line.text.split(' ').filter(|word| word.starts_with(char::is_lowercase)).count() > 6
    };
    let mut prose_lines = 0;
    let window: Vec<&Line> = (lines.iter().copied())
        .filter(|line| line.y > title.last().y + 1.0 && !is_in_sidebar(line))
        .take_while(|line| {
            prose_lines += usize::from(is_prose(line));
            let is_body = starts_with_phrase(&line.text, BODY_HEADINGS) && line.right > left;
            prose_lines < 5 && !is_body && !has_phrase(&line.text, OTHER_ROLES)
        })
        .take(MOST_LINES)
        .collect();
    let has_names = |line: &&Line| !names::in_line(line).is_empty();
    let Some(mut start) = window.iter().take(16).position(has_names) else { return Vec::new() };
    // A subtitle in title case can pass for a name. The real byline follows it.
    if let [first, second, rest @ ..] = &window[start..] {
        let is_by = ["by", "par", "von", "por"].contains(&key(&second.text).as_str());
        let is_subtitle = second.size < 0.95 * first.size && !names::is_certain_byline(first);
        if is_by && rest.first().is_some_and(has_names) {
            start += 2;
        } else if is_subtitle && second.y > first.y + 1.0 && names::is_certain_byline(second) {
            start += 1;
        }
    }
    names_from(&window[start..])
}

/// The names in the first line, and in the lines that are set like it.
fn names_from(lines: &[&Line]) -> Vec<Name> {
    let first = lines[0];
    let alike: Vec<&Line> = lines.iter().copied().filter(|line| line.has_style_of(first)).collect();
    // Where affiliations are set like names, a town could pass for a person.
    let is_ambiguous =
        alike.iter().any(|line| names::in_line(line).is_empty() && is_institution(&line.text));
    let (mut text, mut previous) = (String::new(), first);
    let mut found = Vec::new();
    for line in alike {
        let drop = (line.y - previous.y) / line.size;
        let is_same_row = drop < 0.5;
        let is_list = previous.text.contains(',') && line.text.contains([',', '&'])
            || has_word(&line.text, "and");
        let is_dated = !is_same_row && years(&line.text).next().is_some();
        if drop > 12.0
            || is_dated
            || is_ambiguous && !is_same_row && names::in_line(line).is_empty()
        {
            break;
        }
        // A long list can wrap in the middle of a name.
        if is_same_row || drop > 1.8 || !is_list || is_institution(&previous.text) {
            found.extend(names::in_text(&std::mem::take(&mut text)));
        }
        text = format!("{text} {}", line.marked);
        previous = line;
    }
    found.extend(names::in_text(&text));
    if found.is_empty() { names::in_line(first) } else { found }
}

fn above(lines: &[&Line], title: &Title) -> Vec<Name> {
    let top = title.lines[0];
    let near = lines.iter().rev().filter(|line| (1.0..7.0 * top.size).contains(&(top.y - line.y)));
    near.take(2)
        .map(|line| names::in_line(line))
        .find(|names| !names.is_empty())
        .unwrap_or_default()
}

/// The embedded authors, if the first is printed on the page.
fn confirmed(metadata: &Metadata, page: &Page) -> Vec<Name> {
    let names = names::in_text(metadata.author.as_deref().unwrap_or_default());
    let is_printed =
        names.first().is_some_and(|name| key(&page.text()).contains(&key(&name.full())));
    if is_printed { names } else { Vec::new() }
}
