//! Given names as initials.

use unicode_normalization::char::is_combining_mark;

/// `with` follows each initial. Unless `shortens`, only what is an initial already is touched.
pub fn initialise(given: &str, with: &str, shortens: bool, keeps_hyphen: bool) -> String {
    let (mark, gap) = with.split_at(with.trim_end().len());
    let mut initials = String::new();
    let (mut after_initial, mut after_hyphen) = (false, false);
    for part in given.split_inclusive([' ', '.', '-', '\u{a0}', '‐']) {
        let word = part.trim_end_matches([' ', '.', '-', '\u{a0}', '‐']);
        let is_hyphenated = std::mem::replace(&mut after_hyphen, part.ends_with(['-', '‐']));
        if word.is_empty() {
            after_hyphen |= is_hyphenated;
            continue;
        }
        let (before, bare, after) = split_tags(word);
        let is_lower = bare.starts_with(char::is_lowercase);
        let initial = match bare {
            _ if part.ends_with('.') => Some(bare.into()),
            _ if is_lower && is_hyphenated && shortens => continue,
            _ if is_lower => None,
            _ if shortens || bare.chars().nth(1).is_none() => initial_of(bare),
            _ => None,
        };
        initials += match (is_hyphenated, after_initial && initial.is_some()) {
            _ if initials.is_empty() => "",
            (true, both_initials) if keeps_hyphen || !both_initials => "-",
            (_, true) => gap,
            (_, false) => " ",
        };
        after_initial = initial.is_some();
        match initial {
            Some(initial) => initials.extend([before, &initial, mark, after]),
            None => initials += word,
        }
    }
    initials
}

/// `TSerendorj` marks a digraph with its second capital, and gives `Ts`.
fn initial_of(word: &str) -> Option<String> {
    let mut letters = word.chars().skip_while(|c| !c.is_alphabetic()).peekable();
    let mut initial = String::from(letters.next().filter(|c| *c < '\u{2e80}')?);
    initial.extend(std::iter::from_fn(|| letters.next_if(|c| is_combining_mark(*c))));
    if let (Some(second), Some(third)) = (letters.next(), letters.next())
        && second.is_uppercase()
        && third.is_lowercase()
    {
        initial.extend(second.to_lowercase());
    }
    Some(initial)
}

/// `<b>Ana</b>` is `<b>`, `Ana` and `</b>`.
fn split_tags(word: &str) -> (&str, &str, &str) {
    let start = if word.starts_with('<') { word.find('>').map_or(0, |end| end + 1) } else { 0 };
    let (before, rest) = word.split_at(start);
    let (bare, after) = rest.split_at(rest.find("</").unwrap_or(rest.len()));
    (before, bare, after)
}
