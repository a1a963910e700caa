//! Any bytes are read or refused, as a whole file and as the content of a page.

#![no_main]

const START: &[u8] = b"%PDF-1.5
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R]>> endobj
3 0 obj <</Type/Page/Contents 4 0 R/Resources<</Font<</F<</Subtype/Type1>>>>>>>> endobj
4 0 obj <<>> stream
BT /F 12 Tf 14 TL 50 700 Td ";
const END: &[u8] = b"\nendstream endobj\ntrailer <</Root 1 0 R>>";

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for file in [bytes, &[START, bytes, END].concat()] {
        if let Ok(clues) = sidenote_pdf::read(file) {
            assert_eq!(clues.title.is_some(), clues.item.text("title").is_some());
            assert!(clues.doi.is_none_or(|doi| doi.starts_with("10.")));
        }
    }
});
