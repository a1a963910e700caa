//! The names in a byline, without the "By", job titles, dates and addresses around them.

use sidenote_model::Name;
use sidenote_model::date::month_number;
use sidenote_model::name::{is_cjk, is_initials, is_organisation, is_particle, is_suffix};

#[rustfmt::skip]
const LEAD_INS: [&str; 24] = [
    "by", "von", "par", "por", "door", "av", "af", "di", "przez", "author", "authors", "author(s)", "autor",
    "autorin", "autoren", "autora", "auteur", "autore", "text", "texte", "words", "from", "作者", "автор",
];

const ROLES: &str = "\
    writer writers reporter reporters correspondent editor columnist contributor contributing producer \
    journalist analyst director manager engineer professor president officer founder co-founder ceo cto \
    fellow specialist critic intern advocate senior chief freelance redakteur redakteurin";

const NOT_NAMES: &str = "\
    admin administrator webmaster unknown anonymous author authors staff editor guest null undefined none \
    no user root share follow comments comment email twitter facebook linkedin print more profile home \
    published updated posted written subscribe contact about by phd md msc mph ph.d m.d rn dr read";

const SEPARATORS: [&str; 16] = [
    ";", "|", " / ", "•", "·", "、", "，", " - ", " – ", " — ", " & ", " and ", " AND ", " und ",
    " et ", " with ",
];

pub fn parse(byline: &str) -> Vec<Name> {
    if byline.len() > 2000 || byline.starts_with("http") {
        return Vec::new();
    }
    let text = without_asides(byline);
    let text = without_lead_in(&text);
    // "Centers for Disease Control and Prevention" is one name.
    let halves = text.split_once(" and ").filter(|_| !text.contains([',', ';', '|']));
    let is_one_body = |(left, right): (&str, &str)| {
        is_organisation(text)
            && (!left.contains(' ')
                || !right.contains(' ')
                || left.contains(" of ") && is_organisation(left))
    };
    if halves.is_some_and(is_one_body) {
        return vec![Name::organisation(text)];
    }
    let marked = SEPARATORS.iter().fold(text.to_owned(), |text, mark| text.replace(mark, "\n"));
    let mut names: Vec<Name> = Vec::new();
    for name in marked.lines().flat_map(split_at_commas).filter_map(|part| one_name(&part)) {
        // After a person, an organisation is where they work.
        let is_employer =
            !name.literal.is_empty() && names.first().is_some_and(|first| first.literal.is_empty());
        if !is_employer && !names.contains(&name) {
            names.push(name);
        }
    }
    names
}

/// Whether `text` is "By", "Posted by" or the like, with the name still to come.
pub fn ends_with_lead_in(text: &str) -> bool {
    let words: Vec<&str> = text.split_whitespace().collect();
    words.len() <= 3 && words.last().is_some_and(|word| is_lead_in(word))
}

/// The text after "By" or "Posted on 2 June by".
pub fn after_lead_in(text: &str) -> Option<&str> {
    let is_other_credit = [
        "photo",
        "image",
        "illustrat",
        "edited",
        "reviewed",
        "powered",
        "sponsored",
        "translated",
        "foto",
        "hosted",
        "sort",
    ]
    .iter()
    .any(|credit| text.to_lowercase().starts_with(credit));
    let rest = without_lead_in(text);
    (rest.len() < text.trim().len() && !is_other_credit).then_some(rest)
}

fn is_lead_in(word: &str) -> bool {
    LEAD_INS.contains(&word.trim_end_matches([':', '：']).to_lowercase().as_str())
}

fn without_lead_in(text: &str) -> &str {
    let text = text.trim().trim_start_matches(['-', '–', '—', '|', '·', ' ']);
    if let Some((word, rest)) = text.split_once([' ', ':', '：'])
        && is_lead_in(word)
    {
        return rest.trim_start_matches([':', ' ']).trim_start_matches("by ");
    }
    let by = [" by ", " By ", " by: ", " BY "].iter().find_map(|by| text.split_once(by));
    let is_preamble = |before: &str| {
        let ends_a_credit =
            ["photo", "photos", "photographs", "edited", "reviewed", "illustration"]
                .iter()
                .any(|credit| before.to_lowercase().ends_with(credit));
        before.len() < 60 && !ends_a_credit
    };
    let von = text.split_once(" von ").filter(|(before, _)| {
        before.contains(|c: char| c.is_ascii_digit())
            || ["Geschrieben", "Verfasst", "Veröffentlicht", "Ein ", "Eine "]
                .iter()
                .any(|start| before.starts_with(start))
    });
    by.filter(|(before, _)| is_preamble(before)).or(von).map_or(text, |(_, rest)| rest)
}

/// Drops what is in brackets, and addresses.
fn without_asides(text: &str) -> String {
    let mut depth = 0usize;
    let outside = text
        .replace("(s)", "")
        .chars()
        .filter(|c| {
            let was_inside = depth > 0;
            depth = if "([<".contains(*c) {
                depth + 1
            } else {
                depth.saturating_sub(usize::from(")]>".contains(*c)))
            };
            !was_inside && depth == 0
        })
        .collect::<String>();
    let words =
        outside.split_whitespace().filter(|word| !word.contains('@') && !word.contains("://"));
    words.collect::<Vec<_>>().join(" ")
}

/// A comma parts two people, unless it parts one person's family and given names.
fn split_at_commas(text: &str) -> Vec<String> {
    let parts: Vec<&str> = text.split(',').map(str::trim).filter(|part| !part.is_empty()).collect();
    let mut joined: Vec<String> = Vec::new();
    for (index, part) in parts.iter().enumerate() {
        let is_family = |text: &str| {
            text.split(' ').filter(|word| !is_particle(word)).count() == 1
                && !text.chars().any(is_cjk)
        };
        let is_given =
            part.contains('.') && part.split(' ').all(is_initials) && !is_listed(NOT_NAMES, part)
                || parts.len() == 2
                    && index == 1
                    && is_family(parts[0])
                    && !is_organisation(part)
                    && !has_role(part);
        match joined.last_mut() {
            Some(last) if is_given || is_suffix(part) => *last = format!("{last}, {part}"),
            // A lone word after a full name is a place, a degree or an outlet.
            Some(_) if !part.contains(' ') && !is_family(parts[0]) => {}
            Some(_) if has_role(part) => break,
            _ => joined.push((*part).to_owned()),
        }
    }
    joined
}

fn one_name(part: &str) -> Option<Name> {
    const ENDINGS: [&str; 13] = [
        "on",
        "in",
        "at",
        "for",
        "am",
        "on:",
        "published",
        "updated",
        "posted",
        "last",
        "follow",
        "is",
        "special",
    ];
    let part = without_lead_in(part).trim_matches(|c: char| !c.is_alphanumeric() && c != '.');
    let mut words: Vec<&str> =
        part.split(' ').skip_while(|word| is_listed("dr prof mr mrs ms and", word)).collect();
    let starts_date = |index: usize| {
        words[index].starts_with(|c: char| c.is_ascii_digit())
            || month_number(words[index]).is_some()
                && words
                    .get(index + 1)
                    .is_some_and(|next| next.starts_with(|c: char| c.is_ascii_digit()))
    };
    let is_body = is_organisation(&words[..words.len().min(2)].join(" "));
    let ends_name = |index: usize| {
        starts_date(index)
            || index > 0
                && !is_body
                && ENDINGS.contains(&words[index].to_lowercase().as_str())
                && words[index] != "In"
            || index > 1 && is_listed(ROLES, words[index])
            || index > 1 && words[index].eq_ignore_ascii_case("staff") && words.len() > index + 1
    };
    words.truncate((0..words.len()).find(|index| ends_name(*index)).unwrap_or(words.len()));
    let text = words.join(" ");
    let text = if words.last().is_some_and(|word| word.len() > 3 && !is_initials(word)) {
        text.trim_end_matches('.')
    } else {
        &text
    };
    if words.iter().all(|word| is_listed(NOT_NAMES, word))
        || has_role(text)
        || words.len() > 8
        || text.chars().count() < 2
    {
        return None;
    }
    let is_prose = words
        .iter()
        .filter(|word| word.starts_with(char::is_lowercase) && !is_particle(word))
        .count()
        > 2;
    let name = Name::parse(text)
        .filter(|name| !is_prose && (words.len() <= 5 || !name.literal.is_empty()))?;
    Some(if name.literal.is_empty() { without_all_capitals(name) } else { name })
}

/// `JO PARK` is the page's styling. A lone `JIJI` may be an acronym, and stays.
fn without_all_capitals(name: Name) -> Name {
    let calm = |text: &str| -> String {
        let before = " ".chars().chain(text.chars());
        before
            .zip(text.chars())
            .flat_map(
                |(before, c)| {
                    if before.is_alphabetic() { c.to_lowercase().collect() } else { vec![c] }
                },
            )
            .collect()
    };
    let is_shouted = name.given.contains(['A', 'E', 'I', 'O', 'U', 'Y'])
        && !name.full().chars().any(char::is_lowercase);
    if is_shouted {
        Name { family: calm(&name.family), given: calm(&name.given), ..name }
    } else {
        name
    }
}

fn has_role(text: &str) -> bool {
    text.split(' ').any(|word| is_listed(ROLES, word))
}

fn is_listed(list: &str, word: &str) -> bool {
    let word = word.trim_matches(['.', ':', ',']).to_lowercase();
    word.is_empty() || list.split(' ').any(|listed| listed == word)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(byline: &str, expected: &[&str]) {
        assert_eq!(parse(byline).iter().map(Name::full).collect::<Vec<_>>(), expected, "{byline}");
    }

    #[test]
    fn only_the_people_are_kept() {
        check("By Jo Park and Li Wen, Staff Writers", &["Jo Park", "Li Wen"]);
        check("Posted on 2 June 2024 by JO PARK (@jopark) | Fen News", &["Jo Park"]);
        check("Von Dr. Jan van Berg am 02.06.2024", &["Jan van Berg"]);
        check("Park, Jo; Okoro, B. C.", &["Jo Park", "B. C. Okoro"]);
        check("https://social.example/jo.park", &[]);
        check("admin", &[]);
    }

    #[test]
    fn an_organisation_is_not_split() {
        check("Department of Rivers and Tidal Waters", &["Department of Rivers and Tidal Waters"]);
    }
}
