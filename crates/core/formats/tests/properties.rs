mod unicode;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use sidenote_formats::{Format, read, write};
use sidenote_model::{Item, Name, Source};

#[rustfmt::skip]
const STARTS: [&str; 7] = ["@book{k,title={", "TY  - JOUR\n", "PMID- 1\n", "%0 Book\n", "<records><record>", "[{\"title\":", "Title,Authors,Year\n"];
#[rustfmt::skip]
const PIECES: [&str; 36] = [
    "{", "}", "\"", "\\", "$", "_", "#", ",", ";", "=", "\n", " ", "@a{", "},author={", " and ", "\\\"", "\\url", "\\emph", "é", "鰻", "%",
    "\nAU  - ", "\nPY  - ", "\nER  -", "\n%A ", "2020", "/", "-", "10.5555/", "<title>", "</title>", "</record>", "&", "[", "]", "Jr",
];
const FORMATS: [Format; 5] =
    [Format::BibTex, Format::BibLaTex, Format::Ris, Format::CslJson, Format::Csv];

proptest! {
    #![proptest_config(ProptestConfig { cases: 300, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_mixture_of_syntax_is_read_or_refused(start in prop::sample::select(&STARTS[..]), pieces in prop::collection::vec(prop::sample::select(&PIECES[..]), 0..40)) {
        let file = start.to_owned() + &pieces.concat() + "}}";
        if let Ok(import) = read(file.as_bytes()) {
            prop_assert!(import.warnings.iter().all(|warning| (1..=file.lines().count()).contains(&warning.line)));
            let sources: Vec<_> = import.entries.into_iter().map(|entry| entry.source).collect();
            let again = read(write(&sources, Format::BibTex).as_bytes()).map_or(0, |import| import.entries.len());
            prop_assert_eq!(again, sources.len());
        }
    }

    #[test]
    fn any_bytes_are_refused_in_words(bytes in prop::collection::vec(any::<u8>(), 0..100)) {
        prop_assert!(read(&bytes).err().is_none_or(|error| error.to_string().ends_with('.')));
    }

    #[test]
    fn titles_and_names_survive_every_format(title in "[A-Za-z=éßłβ鰻&%$#_{}\\\\~^\",;@]{1,12}( [a-zA-Z{}]{1,8}){0,3}", family in "[A-ZÖ][a-zé]{2,8}") {
        let mut item = Item::new("book");
        item.set_text("title", &title);
        item.set_names("author", &[Name::person(&family, "Bisi"), Name::organisation("Gates and Locks Board")]);
        let sources = [Source { item: item.clone(), ..Source::default() }];
        for format in FORMATS {
            prop_assert_eq!(&read(write(&sources, format).as_bytes()).unwrap().entries[0].source.item, &item, "{:?}", format);
        }
    }
}
