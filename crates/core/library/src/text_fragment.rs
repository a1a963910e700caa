//! Addresses that scroll to a passage, by a `#:~:text=` fragment.

use sidenote_model::escape;
use sidenote_model::note::Highlight;

const WORDS: usize = 5;

pub fn passage_link(url: &str, passage: &Highlight) -> String {
    let url = &crate::address::without_secrets(url);
    // Browsers match whole words only, so a word that the passage cuts is completed.
    let mut prefix = passage.prefix.as_str();
    let mut suffix = passage.suffix.as_str();
    if passage.exact.starts_with(is_in_word) {
        prefix = prefix.trim_end_matches(is_in_word);
    }
    if passage.exact.ends_with(is_in_word) {
        suffix = suffix.trim_start_matches(is_in_word);
    }
    let head = &passage.prefix[prefix.len()..];
    let tail = &passage.suffix[..passage.suffix.len() - suffix.len()];
    let whole = format!("{head}{}{tail}", passage.exact);

    // No term may cross from one block into the next, so a longer passage is given by its ends.
    let mut text = match &lines(&whole)[..] {
        [] => return url.into(),
        [line] if line.len() <= 2 * WORDS => encode(&line.join(" ")),
        [start @ end] | [start, .., end] => format!("{},{}", first(start), last(end)),
    };
    // Context breaks more easily than the passage, so it is there only to choose an occurrence.
    if passage.recurs {
        // The outermost word of the context may have been cut.
        let before = prefix.trim_start_matches(is_in_word);
        let after = suffix.trim_end_matches(is_in_word);
        if let Some(line) = lines(before).last() {
            text = format!("{}-,{text}", last(line));
        }
        if let Some(line) = lines(after).first() {
            text = format!("{text},-{}", first(line));
        }
    }
    let page = url.split(":~:").next().unwrap_or(url);
    format!("{page}{}:~:text={text}", if page.contains('#') { "" } else { "#" })
}

/// In a script that puts spaces between its words.
fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() && c < '\u{e00}'
}

fn lines(text: &str) -> Vec<Vec<&str>> {
    let lines = text.lines().map(|line| line.split_whitespace().collect::<Vec<_>>());
    lines.filter(|words| !words.is_empty()).collect()
}

fn first(words: &[&str]) -> String {
    encode(&words[..words.len().min(WORDS)].join(" "))
}

fn last(words: &[&str]) -> String {
    encode(&words[words.len().saturating_sub(WORDS)..].join(" "))
}

/// A hyphen would mark a prefix or a suffix.
fn encode(words: &str) -> String {
    escape::encode(words).replace('-', "%2D")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fragment(prefix: &str, exact: &str, suffix: &str, recurs: bool) -> String {
        let [prefix, exact, suffix] = [prefix, exact, suffix].map(String::from);
        let passage = Highlight { exact, prefix, suffix, recurs, ..Highlight::default() };
        passage_link("https://a.example/", &passage).replace("https://a.example/#:~:text=", "")
    }

    #[test]
    fn cut_words_are_completed() {
        assert_eq!(fragment("at sl", "ack wat", "er, then", false), "slack%20water");
    }

    #[test]
    fn a_passage_that_recurs_has_context_from_the_nearest_blocks() {
        assert_eq!(
            fragment("tle\nPart two\n", "Eels wait.", " So do we.\nNe", true),
            "Part%20two-,Eels%20wait.,-So%20do%20we."
        );
    }
}
