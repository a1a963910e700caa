//! The entry of the reference list that a citation's link points at.

use sidenote_library::reference_list::without_number;

use crate::joining::Vocabulary;
use crate::margins::{is_in_rows, running_rows};
use crate::page::{Line, Page};

const MOST_LINES: usize = 12;
/// A link's target lies this close to its line.
const REACH: f64 = 60.0;
const OTHER_TARGETS: [&str; 8] =
    ["fig", "table", "theorem", "lemma", "algorithm", "definition", "appendix", "section"];

/// `pages` are the target's page and the next. A link may give no `x`.
/// `None` if the link leads to something else, such as a figure or a section.
pub fn reference_at(pages: &[Page], x: Option<f64>, y: f64) -> Option<String> {
    let page = pages.first()?;
    let distance = |line: &Line| {
        let aside = x.map_or(0.0, |x| ((line.left - x).abs() - REACH).max(0.0));
        line.baseline - y + aside
    };
    let below = page.lines.iter().enumerate().filter(|(_, line)| line.baseline > y);
    let (start, first) = below.min_by(|a, b| distance(a.1).total_cmp(&distance(b.1)))?;
    if distance(first) > REACH {
        return None;
    }
    let mut entry = vec![first];
    let following = pages.iter().zip([start + 1, 0]).flat_map(|(page, from)| {
        let running = running_rows(page, pages);
        page.lines.iter().skip(from).filter(move |it| !it.is_sideways && !is_in_rows(it, &running))
    });
    for line in following.take(MOST_LINES) {
        if !continues(&entry, line) {
            break;
        }
        entry.push(line);
    }
    let text = Vocabulary::of(pages).join(entry.iter().map(|line| (*line, line.text.as_str())));
    Some(text.replace('\n', " ")).filter(|text| is_reference(text))
}

fn continues(entry: &[&Line], line: &Line) -> bool {
    let (first, above) = (entry[0], entry[entry.len() - 1]);
    let drop = line.baseline - above.baseline;
    let is_same_row = drop.abs() < 0.5 * line.size;
    let is_same_column = drop > 0.0 && (line.left - first.left).abs() < REACH;
    let is_finished = above.text.trim_end().ends_with(['.', '。', '．']);
    if is_same_row {
        true
    } else if (line.size - above.size).abs() > 1.0 || is_same_column && drop > 2.6 * line.size {
        false
    } else if has_number(first) {
        let is_indented = is_same_column && line.left > first.left + 1.5 * line.size;
        // The list may end at the foot of a column.
        is_indented || !has_number(line) && (is_same_column || !is_finished)
    } else if is_same_column && line.left > first.left + 2.0 {
        true
    } else {
        // With a hanging indent, a line at the margin is the next entry.
        let hangs = above.left > first.left + 2.0;
        !(is_finished || is_same_column && hangs)
    }
}

fn has_number(line: &Line) -> bool {
    let text = format!("{} ", line.text.trim_start());
    let is_label = text.starts_with('[') && text.find(']').is_some_and(|end| end < 12);
    is_label || without_number(&text).len() < text.len()
}

fn is_reference(text: &str) -> bool {
    let is_year = |digits: &str| digits.parse().is_ok_and(|year: u32| (1500..2100).contains(&year));
    let lower = text.to_lowercase();
    text.split(|c: char| !c.is_ascii_digit()).any(is_year)
        && text.chars().filter(|c| c.is_alphabetic()).count() >= 10
        && text.contains([',', '，', '(', '.'])
        && !OTHER_TARGETS.iter().any(|word| {
            lower
                .strip_prefix(word)
                .is_some_and(|rest| rest.starts_with([' ', '.']) || rest.starts_with("ure "))
        })
}
