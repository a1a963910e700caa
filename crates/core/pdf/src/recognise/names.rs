//! Reads the names of people in a line, and refuses a line of anything else.

use sidenote_model::Name;
use sidenote_model::markup::collapse;
use sidenote_model::name::{is_cjk, is_initials, is_organisation, is_particle, is_suffix};

use super::furniture::{is_institution, is_label};
use super::words::{has_word, key};
use crate::text::{GAP, Line, RAISED_END, RAISED_START};

/// Capitalised words that are common near a title, and are not names.
const OTHER_WORDS: &str = "\
    abstract introduction keywords received accepted published article volume edited reviewed \
    with from in on using via at its into towards und fur zur im et pour sur les en para con is are \
    science sciences engineering technology mathematics physics chemistry biology medicine computer \
    data learning model models theory analysis approach evidence method methods review report \
    journal conference thesis dissertation school dept division google microsoft ibm usa uk united \
    street road avenue email corresponding author authors january february september october \
    november december supplementary information access open new languages design effects";
/// Words that come before or after a name in a byline.
const TITLES: &str = "\
    by par por author authors dr prof professor phd md ms msc mph mba bsc rn frcp mbbs pharmd ieee \
    member fellow senior student life graduate vorgelegt presentee presente soutenue";
const CONJUNCTIONS: [&str; 7] = ["and", "AND", "And", "&", "und", "et", "и"];

pub fn in_line(line: &Line) -> Vec<Name> {
    in_text(&line.marked)
}

/// A list of several people with initials or footnote marks, which no title looks like.
pub fn is_certain_byline(line: &Line) -> bool {
    let has_initial = line.text.split(' ').any(|word| word.ends_with('.') && is_initials(word));
    let has_marks = line.marked.matches(RAISED_START).count() > 1;
    (has_initial || has_marks) && !in_line(line).is_empty()
}

/// The names that `text` starts with, up to an affiliation.
pub fn in_text(text: &str) -> Vec<Name> {
    let list = with_commas(text);
    let mut names = Vec::new();
    for part in list.split(',').map(without_titles).filter(|part| part.chars().nth(1).is_some()) {
        match person(&part) {
            Some(name) => names.push(name),
            None if !names.is_empty() && !part.contains(' ') => {}
            None => break,
        }
    }
    names
}

/// Replaces with a comma everything that can stand between two names.
fn with_commas(text: &str) -> String {
    let (mut list, mut depth) = (String::new(), 0_usize);
    for c in text.chars() {
        match c {
            RAISED_START | '(' | '（' | '[' | '<' => depth += 1,
            RAISED_END | ')' | '）' | ']' | '>' => {
                depth = depth.saturating_sub(1);
                list.push(',');
            }
            _ if depth > 0 => {}
            GAP if list.ends_with(is_cjk) => list.push(' '),
            '．' => list.push('.'),
            _ if c.is_alphabetic() || " .-'’\u{A0}\u{3000}&@".contains(c) => list.push(c),
            _ => list.push(','),
        }
    }
    if list.contains(is_cjk) {
        return list.split(',').map(separate_cjk).collect::<Vec<_>>().join(",");
    }
    let words = list.replace("''", ",").replace(',', " , ").replace('.', ". ").replace(". -", ".-");
    let words =
        words.split_whitespace().map(|word| if CONJUNCTIONS.contains(&word) { "," } else { word });
    words.collect::<Vec<_>>().join(" ")
}

/// A space separates Chinese names, but also pads a name of two characters, and splits a
/// Japanese one.
fn separate_cjk(part: &str) -> String {
    let words: Vec<&str> = part.split_whitespace().collect();
    let length = |word: &str| word.chars().count();
    if !part.contains(is_cjk) || words.len() == 2 && words.iter().all(|word| length(word) <= 2) {
        return collapse(part);
    }
    let mut names: Vec<String> = Vec::new();
    for word in words {
        match names.last_mut().filter(|name| length(name) == 1) {
            Some(name) => name.push_str(word),
            None => names.push(word.to_owned()),
        }
    }
    names.join(",")
}

fn without_titles(part: &str) -> String {
    let mut words: Vec<&str> = part.split_whitespace().collect();
    // "Md." starts many Bangladeshi names.
    let is_title = |word: &str| word != "Md." && TITLES.split(' ').any(|title| title == key(word));
    if is_title(&words.concat()) {
        return String::new();
    }
    let start = words.iter().take_while(|word| is_title(word) || **word == "von").count();
    words.drain(..start);
    while words.pop_if(|word| is_title(word) || *word == "." || *word == "-").is_some() {}
    words.join(" ")
}

fn person(text: &str) -> Option<Name> {
    if text.contains('@') || is_organisation(text) || is_institution(text) || is_label(text) {
        return None;
    }
    if text.contains(is_cjk) {
        let length = text.matches(is_cjk).count();
        let is_name = (2..=4).contains(&length) && text.chars().all(|c| is_cjk(c) || c == ' ');
        return is_name.then(|| Name::parse_person(text));
    }
    let words: Vec<&str> = text.split(' ').collect();
    let is_capitalised =
        |word: &&str| word.split(['’', '\'', '-']).any(|part| part.starts_with(char::is_uppercase));
    let is_name_word = |word: &&str| {
        is_capitalised(word) || is_particle(word) || ["e", "y", "das", "dos"].contains(word)
    };
    let full_words = words.iter().filter(|word| {
        is_capitalised(word) && key(word).chars().nth(1).is_some() && !is_suffix(word)
    });
    let is_name = (2..=7).contains(&words.len())
        && (1..=5).contains(&full_words.count())
        && words.iter().all(is_name_word)
        && words.last().is_some_and(is_capitalised)
        && !has_word(text, OTHER_WORDS);
    is_name.then(|| Name::parse_person(&without_capitals(&words)))
}

/// Bylines are often set in capitals, or have the family name in capitals.
fn without_capitals(words: &[&str]) -> String {
    let is_all_capitals = !words.iter().any(|word| word.contains(char::is_lowercase));
    let recase = |word: &&str| {
        let is_short = word.chars().count() < 3 && !is_all_capitals;
        if word.contains(char::is_lowercase) || word.contains('.') || is_short {
            return (*word).to_owned();
        }
        let parts = word.split_inclusive(['-', '\'', '’']).flat_map(|part| {
            part.chars().take(1).chain(part.chars().skip(1).flat_map(char::to_lowercase))
        });
        parts.collect()
    };
    words.iter().map(recase).collect::<Vec<String>>().join(" ")
}
