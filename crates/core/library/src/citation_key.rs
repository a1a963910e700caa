//! Citation keys such as `okoro2020eel`: made once, then stable.

use sidenote_model::{Item, Source};

use crate::fold::fold;

/// The first author, the year and the title's first real word.
pub fn suggest(item: &Item) -> String {
    const SMALL_WORDS: [&str; 22] = [
        "a", "an", "the", "on", "of", "in", "to", "for", "and", "is", "are", "do", "at", "der",
        "die", "das", "le", "la", "les", "el", "l", "un",
    ];
    let author = item.creators().first().map(|name| letters(&name.short())).unwrap_or_default();
    let year =
        item.year().filter(|year| *year > 0).map(|year| year.to_string()).unwrap_or_default();
    let title = item.plain_title();
    let mut words = title.split([' ', '-', '\'', '’', '/']).map(|word| letters(first_word(word)));
    let word = words.find(|word| !word.is_empty() && !SMALL_WORDS.contains(&word.as_str()));
    match (author.is_empty(), word) {
        (false, word) => format!("{author}{year}{}", word.unwrap_or_default()),
        (true, word) => format!("{}{year}", word.as_deref().unwrap_or("source")),
    }
}

/// ASCII only, as that is all BibTeX takes in a key. Other scripts are romanised.
fn letters(text: &str) -> String {
    let spelled: String = fold(text).chars().filter(|c| c.is_alphanumeric()).collect();
    let romanised = deunicode::deunicode_with_tofu(&spelled, "").to_ascii_lowercase();
    romanised.chars().filter(char::is_ascii_alphanumeric).take(20).collect()
}

/// Chinese and Japanese have no spaces, and most of their words have two characters.
fn first_word(run: &str) -> &str {
    let run = run.trim_start_matches(|c: char| !c.is_alphanumeric());
    let is_unspaced = |c: &char| matches!(c, '\u{3040}'..='\u{9fff}');
    let (mut unspaced, mut end) = (0, run.len());
    for (at, c) in run.char_indices() {
        unspaced += usize::from(is_unspaced(&c));
        if unspaced > 2 || !c.is_alphanumeric() && unspaced > 0 {
            end = at;
            break;
        }
    }
    &run[..end]
}

/// The source's own key if it is usable, and otherwise a suggestion.
pub fn wanted(source: &Source) -> String {
    if validate(&source.key).is_ok() { source.key.clone() } else { suggest(&source.item) }
}

/// `key`, then `key` with `a` to `z`, `aa` and so on: the order in which to try for a free one.
pub fn candidates(key: &str) -> impl Iterator<Item = String> {
    (0usize..).map(move |number| candidate(key, number))
}

/// One of the [`candidates`], by its place among them.
pub fn candidate(key: &str, mut number: usize) -> String {
    let mut suffix = String::new();
    while number > 0 {
        suffix.insert(0, char::from(b'a' + ((number - 1) % 26) as u8));
        number = (number - 1) / 26;
    }
    format!("{key}{suffix}")
}

/// Accepts the keys that both Pandoc and BibTeX read.
pub fn validate(key: &str) -> Result<(), String> {
    let is_edge = |c: char| c.is_alphanumeric() || c == '_';
    if let Some(bad) = key.chars().find(|c| !is_edge(*c) && !"-:./+".contains(*c)) {
        let name = if bad.is_whitespace() { "a space".into() } else { format!("“{bad}”") };
        return Err(format!("A citation key cannot contain {name}."));
    }
    if !key.starts_with(is_edge) || !key.ends_with(is_edge) {
        return Err("A citation key must start and end with a letter or a digit.".into());
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(item: &str, expected: &str) {
        assert_eq!(suggest(&serde_json::from_str(item).unwrap()), expected);
    }

    #[test]
    fn keys_are_ascii_and_never_empty() {
        let dated = r#""issued":{"date-parts":[[2020]]}"#;
        check(
            &format!(r#"{{"author":[{{"family":"Möller"}}],"title":"The <i>eel</i>",{dated}}}"#),
            "moller2020eel",
        );
        check(&format!(r#"{{"title":"On tides",{dated}}}"#), "tides2020");
        check(r#"{"title":"…"}"#, "source");
    }

    #[test]
    fn other_scripts_are_romanised() {
        check(r#"{"title":"《长江鳗鱼研究》","author":[{"family":"李"}]}"#, "lichangjiang");
        check(r#"{"title":"Угри и шлюзы","author":[{"family":"Иванов"}]}"#, "ivanovugri");
        check(r#"{"title":"Χέλια","author":[{"family":"Παππάς"}]}"#, "pappaskhelia");
        check(r#"{"title":"장어 연구","author":[{"family":"김"}]}"#, "gimjangeo");
    }

    #[test]
    fn suffixes_continue_past_z() {
        let keys: Vec<_> = candidates("k").take(29).collect();
        assert_eq!(
            [&keys[0], &keys[1], &keys[26], &keys[27], &keys[28]],
            ["k", "ka", "kz", "kaa", "kab"]
        );
    }

    #[test]
    fn a_bad_key_is_refused_with_the_cause() {
        assert_eq!(validate("okoro:2020-b"), Ok(()));
        assert!(validate("a b").unwrap_err().contains("space"));
        assert!(validate("").is_err() && validate("end.").is_err());
    }
}
