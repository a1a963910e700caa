//! Advice on an item: the fields that a style misses, and a title in the wrong case.

use serde_json::json;
use sidenote_model::Item;

use crate::Processor;
use crate::output::case::{capitalise, is_stop_word};

impl Processor {
    /// The variables that this kind of work normally has, that the item lacks,
    /// and that would change its entry in this style.
    pub fn missing_fields(&self, item: &Item) -> Vec<&'static str> {
        let entry = |item: &Item| {
            self.bibliography(std::slice::from_ref(item)).entries.pop().map(|entry| entry.output)
        };
        let current = entry(item);
        let matters = |field: &&str| {
            let value = match *field {
                "author" => json!([{ "family": "Probe", "given": "A" }]),
                "issued" | "accessed" => json!({ "date-parts": [[2001, 2, 3]] }),
                _ => json!("7"),
            };
            let mut filled = item.clone();
            filled.set(field, Some(value));
            entry(&filled) != current
        };
        let expected = ["author", "title", "issued"].iter().chain(usual_fields(item.csl_type()));
        expected.copied().filter(|field| lacks(item, field)).filter(matters).collect()
    }
}

fn usual_fields(csl_type: &str) -> &'static [&'static str] {
    match csl_type {
        "article-journal" => &["container-title", "volume", "page"],
        "article-magazine" | "article-newspaper" | "paper-conference" => &["container-title"],
        "book" | "report" => &["publisher", "publisher-place"],
        "chapter" => &["container-title", "publisher", "page"],
        "thesis" => &["publisher", "genre"],
        "webpage" | "post" | "post-weblog" => &["container-title", "URL", "accessed"],
        _ => &[],
    }
}

fn lacks(item: &Item, field: &str) -> bool {
    match field {
        "author" => item.creators().is_empty(),
        "issued" | "accessed" => !item.0.contains_key(field),
        // An article number takes the place of pages.
        "page" if item.text("number").is_some() => false,
        _ => item.text(field).is_none(),
    }
}

/// `None` unless the title looks to be in title case or in capitals. Acronyms, words such as
/// `iPhone` and marked-up text keep their case; other proper nouns cannot be told from words.
pub fn sentence_case(title: &str) -> Option<String> {
    let is_shouted = !title.contains(char::is_lowercase) && title.split(' ').count() > 2;
    let (mut changed, mut lowered, mut lower_already) = (String::new(), 0, 0);
    let (mut starts_sentence, mut open_tags) = (true, 0);
    for word in title.split_inclusive([' ', '-', '–', '—']) {
        let bare = word.trim_matches(|c: char| !c.is_alphanumeric());
        let is_marked = open_tags > 0 || word.contains('<');
        open_tags += word.matches('<').count() as i32 - 2 * word.matches("</").count() as i32;
        let is_capitalised = bare.starts_with(char::is_uppercase)
            && !bare.chars().skip(1).any(|c| c.is_uppercase() || c.is_numeric());
        let is_letter = bare.chars().count() == 1 && bare != "A";
        if is_marked || !(is_shouted || (is_capitalised && !is_letter)) {
            lower_already += usize::from(
                bare.starts_with(char::is_lowercase) && !is_stop_word(bare) && !is_marked,
            );
            changed += word;
        } else if starts_sentence {
            changed += &capitalise(&word.to_lowercase());
        } else {
            lowered += 1;
            changed += &word.to_lowercase();
        }
        starts_sentence =
            word.trim_end().ends_with([':', '?', '!', '.']) || (starts_sentence && bare.is_empty());
    }
    (lowered > 1 && lowered > 3 * lower_already).then_some(changed)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn title_case_is_lowered_but_for_acronyms_markup_and_subtitles() {
        let title = "DNA Traces of <i>Anguilla Anguilla</i> in Salt-Marsh Creeks: A Survey";
        let lowered = "DNA traces of <i>Anguilla Anguilla</i> in salt-marsh creeks: A survey";
        assert_eq!(sentence_case(title).unwrap(), lowered);
        assert_eq!(sentence_case("EELS AT TIDAL GATES").unwrap(), "Eels at tidal gates");
    }

    #[test]
    fn a_sentence_with_proper_nouns_is_left_alone() {
        assert_eq!(sentence_case("Eel passage in the River Severn"), None);
    }
}
