//! BibTeX and BibLaTeX, in and out.

#![no_main]

use sidenote_formats::Format;
use sidenote_fuzz::check_import;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let format = if bytes.len().is_multiple_of(2) { Format::BibTex } else { Format::BibLaTex };
    // The first line decides which parser reads the rest.
    check_import(&[b"@comment{}\n", bytes].concat(), format);
});
