//! PDFs whose metadata and pages hold text of every script.

use sidenote_test_text::{Syntax, check, check_few, letters, long_text, text};

use crate::sample::{Sample, hex, stream};

const CLUES: Syntax = &["10.5555/", "arXiv:", "2101.00001v2", "doi:", "(", ")", "\\", ".pdf", "</"];

#[test]
fn metadata_keeps_its_letters() {
    check(text(CLUES), |metadata| {
        let xmp = stream("", format!("<prism:doi>{metadata}").as_bytes());
        let found = Sample {
            info: format!("/Title<FEFF{0}>/Author<FEFF{0}>", hex(&metadata)),
            catalog: "/Metadata 6 0 R".into(),
            ..Sample::drawing("", vec![xmp])
        }
        .read();
        assert_eq!(letters(&found.author.unwrap_or_default()), letters(&metadata));
        assert!(found.doi.is_none_or(|doi| doi.starts_with("10.5555/")));
    });
}

#[test]
fn the_opening_is_the_start_of_the_page() {
    check_few(long_text(CLUES, 9000), |shown| {
        let characters: Vec<char> = shown.chars().collect();
        let line = |line: &[char]| format!("<{}> '", hex(&String::from_iter(line)));
        let lines: String = characters.chunks(60).map(line).collect();
        let content = format!("BT /F 4 Tf 5 TL 9 790 Td <{}> Tj {lines} ET", hex("Eels"));
        let opening = Sample::drawing(&content, vec![]).read().opening;
        assert!(opening.starts_with("Eels") && opening.chars().count() <= 3000);
    });
}
