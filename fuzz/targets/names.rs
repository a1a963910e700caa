//! Splitting a name loses no letter.

#![no_main]

use sidenote_model::Name;

fn sorted_letters(text: &str) -> Vec<char> {
    let mut letters: Vec<_> = text.chars().filter(|c| c.is_alphanumeric()).collect();
    letters.sort_unstable();
    letters
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (family, given) = text.split_once('|').unwrap_or((text, ""));
    let names = [
        Name::parse(text).unwrap_or_default(),
        Name::parse_medline(text).unwrap_or_default(),
        Name::parse_person(text),
        Name::from_parts(family, given),
    ];
    let letters = sorted_letters(text);
    for name in names {
        assert_eq!(sorted_letters(&name.inverted()), letters, "{name:?}");
    }
});
